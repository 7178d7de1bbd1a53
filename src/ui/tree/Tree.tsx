/* oxlint-disable jsx-a11y/prefer-tag-over-role -- SVG has no such tags. */
import type { CSSProperties, ReactElement } from "react";
import { useInspector } from "../inspector/store.ts";
import { Card } from "./Card.tsx";
import { cardOf, neighbour } from "./focus.ts";
import { HostSection } from "./HostSection.tsx";
import { Diagram, Edge, StrategyMarks, Travelling } from "./Lines.tsx";
import { useTree } from "./store.ts";
import "./tree.css";

/** Room for rings, tags, and lines that go round the outside. */
const MARGIN = { x: 20, y: 14 };

export function Tree(): ReactElement {
  const { scene, plan } = useTree();
  const selected = useInspector(({ key }) => key);
  const [width, height] = [plan.width + 2 * MARGIN.x, plan.height + MARGIN.y];
  return (
    <svg
      className="tree"
      role="group"
      aria-label="Process tree"
      viewBox={`${-MARGIN.x} ${-MARGIN.y} ${width} ${height}`}
      style={{ "--tree-width": width, aspectRatio: width / height } as CSSProperties}
    >
      {plan.sections.map((section) => (
        <HostSection key={section.host.name} section={section} width={plan.width} />
      ))}
      <g aria-hidden>
        {plan.dividers.map((y, index) => (
          <g key={index} className="divider">
            <text y={y + 10}>Not supervised</text>
            <path d={`M92,${y + 6} H${plan.width}`} />
          </g>
        ))}
        {scene.actors.map((actor) => (
          <StrategyMarks key={actor.node.key} actor={actor} actors={scene.actors} plan={plan} />
        ))}
        {plan.trees.map(({ keys, drawing, origin }) => (
          <Diagram key={keys[0]} drawing={drawing} {...origin} />
        ))}
        {scene.edges.map((edge, index) => (
          <Edge key={index} edge={edge} plan={plan} />
        ))}
      </g>
      {scene.actors.map((actor) => {
        const { key } = actor.node;
        const corner = plan.corners.get(key);
        const onArrow = (arrow: string): void => cardOf(corner && neighbour(plan.corners, corner, arrow))?.focus();
        return corner && <Card key={key} actor={actor} corner={corner} selected={key === selected} onArrow={onArrow} />;
      })}
      <g aria-hidden>
        {scene.sparks.map((spark) => (
          <Travelling key={spark.at} spark={spark} plan={plan} />
        ))}
      </g>
    </svg>
  );
}
