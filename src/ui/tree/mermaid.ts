/**
 * Mermaid draws each supervision tree from its shape alone: boxes and the lines between them. No name or state is
 * in its source, so no text can break a diagram, and a restart or a new state needs no new layout.
 */
import type { Mermaid } from "mermaid";
import { branch, CARD, GAP, type Point } from "./geometry.ts";

export interface Drawing {
  readonly svg: SVGSVGElement;
  /** The bounds of the boxes. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Of each node, in the order given. */
  readonly corners: readonly Point[];
}

/** For each node, the index of its parent. The root comes first, and has none. */
export type Parents = readonly (number | undefined)[];

const PADDING = 1;
/** Mermaid pads a label by twice its padding at each side, and by once above and below. */
const BOX = `["<div style='width:${CARD.width - 4 * PADDING}px;height:${CARD.height - 2 * PADDING}px'></div>"]`;
const REMEMBERED_SHAPES = 50;

/** Left to right, so that children read downward in the order of the list that starts them. */
function sourceOf(parents: Parents): string {
  const boxes = parents.map((_, node) => `n${node}${BOX}`);
  const lines = parents.flatMap((parent, node) => (parent === undefined ? [] : [`n${parent} e${node}@--- n${node}`]));
  return ["flowchart LR", ...boxes, ...lines].join("\n");
}

let loading: Promise<Mermaid> | undefined;
let renders = 0;
const remembered = new Map<string, Drawing>();

async function load(): Promise<Mermaid> {
  const { default: mermaid } = await import("mermaid");
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    maxEdges: 5000,
    maxTextSize: 1_000_000,
    flowchart: {
      padding: PADDING,
      diagramPadding: 0,
      nodeSpacing: GAP.down,
      rankSpacing: GAP.across,
      useMaxWidth: false,
    },
  });
  return mermaid;
}

function read(markup: string, parents: Parents): Drawing {
  const template = document.createElement("template");
  template.innerHTML = markup;
  const svg = template.content.querySelector("svg")!;
  const corners = parents.map((_, node): Point => {
    const transform = svg.querySelector(`.node[id*="-n${node}-"]`)!.getAttribute("transform")!;
    const [x = 0, y = 0] = transform.match(/-?[\d.]+/g)!.map(Number);
    return { x: x - CARD.width / 2, y: y - CARD.height / 2 };
  });
  // Mermaid aims each line at a box's centre, so in a tall tree it would cross whatever stands beside the parent.
  for (const [node, parent] of parents.entries()) {
    if (parent === undefined) continue;
    svg.querySelector(`path[data-id="e${node}"]`)!.setAttribute("d", branch(corners[parent]!, corners[node]!));
  }
  // The page styles the drawing, and may show one shape many times.
  for (const part of svg.querySelectorAll("style, defs, marker, linearGradient, .edgeLabels, .label")) part.remove();
  for (const element of [svg, ...svg.querySelectorAll("[id]")]) element.removeAttribute("id");
  const [left, top] = [Math.min(...corners.map(({ x }) => x)), Math.min(...corners.map(({ y }) => y))];
  const width = Math.max(...corners.map(({ x }) => x)) + CARD.width - left;
  const height = Math.max(...corners.map(({ y }) => y)) + CARD.height - top;
  svg.removeAttribute("viewBox");
  return { svg, left, top, width, height, corners };
}

export async function draw(parents: Parents): Promise<Drawing> {
  const source = sourceOf(parents);
  const known = remembered.get(source);
  if (known) return known;
  const mermaid = await (loading ??= load());
  const drawing = read((await mermaid.render(`tree-${++renders}`, source)).svg, parents);
  if (remembered.size >= REMEMBERED_SHAPES) remembered.clear();
  remembered.set(source, drawing);
  return drawing;
}

/** Loads every part of Mermaid that a tree needs, while the engine is still starting. */
export const warmUpMermaid = (): Promise<unknown> => draw([undefined, 0]);
