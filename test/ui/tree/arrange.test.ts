import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange, EMPTY_PLAN, forestOf } from "../../../src/ui/tree/arrange.ts";
import { CARD } from "../../../src/ui/tree/geometry.ts";
import { supervisor, worker } from "./trees.ts";

const shapeOf = (...nodes) => forestOf(nodes, false).trees[0].shape;
const top = supervisor("top", undefined, "s");

test("a restart, a new state or a new name is no change of shape, and a new child is", () => {
  const shape = shapeOf(top, worker("a", "top", "a1"));
  expect(shapeOf(top, worker("a", "top", "a2", { state: "9", name: "end" }), worker("loose"))).toBe(shape);
  expect(shapeOf(top, worker("a", "top", "a1"), worker("b", "top", "b1"))).not.toBe(shape);
});

test("unsupervised processes keep their places as others come and go, and never overlap", () => {
  const holds = fc.property(fc.array(fc.shuffledSubarray([..."abcdefgh"])), (generations) => {
    let previous = EMPTY_PLAN;
    for (const keys of generations) {
      const plan = arrange(
        forestOf(
          keys.map((key) => worker(key)),
          false,
        ),
        new Map(),
        { hosts: [], edges: [] },
        previous,
      );
      const stayed = keys.filter((key) => previous.corners.has(key));
      expect(stayed.map((key) => plan.corners.get(key))).toEqual(stayed.map((key) => previous.corners.get(key)));
      expect(new Set([...plan.corners.values()].map(({ x, y }) => `${x},${y}`)).size).toBe(keys.length);
      previous = plan;
    }
  });
  fc.assert(holds, { seed: 3 });
});

test("each process stands inside the frame of its BEAM node", () => {
  const hosts = ["a@x", "b@x", "empty@x"].map((name) => ({ name, status: "up", home: false }));
  const nodes = ["b@x", "a@x", "b@x", "b@x"].map((host, index) => worker(`p${index}`, undefined, "pid", { host }));
  const { corners, sections } = arrange(forestOf(nodes, false), new Map(), { hosts, edges: [] }, EMPTY_PLAN);
  const framing = ({ y }) => sections.filter((each) => each.top < y && y + CARD.height < each.bottom);
  expect(nodes.map(({ key }) => framing(corners.get(key)).map(({ host }) => host.name))).toEqual(
    nodes.map(({ host }) => [host]),
  );
});

test("what is linked to the evaluator stands with it below the rule, apart from supervised children", () => {
  const evaluator = worker("notebook", undefined, "e", { kind: "evaluator" });
  const forest = forestOf([evaluator, top, worker("stray")], false);
  const drawing = { left: 0, top: 0, width: 400, height: 300, corners: [{ x: 0, y: 120 }] };
  const drawings = new Map([["top", { ...forest.trees[0], drawing }]]);
  const plan = (edges) => arrange(forest, drawings, { hosts: [], edges }, EMPTY_PLAN);
  expect(plan([]).corners.get("notebook")).toEqual({ x: 0, y: 0 });
  const { corners, dividers } = plan([{ kind: "link", from: "notebook", to: "stray" }]);
  expect(corners.get("notebook").y).toBe(corners.get("stray").y);
  expect(corners.get("stray").y).toBeGreaterThan(dividers[0]);
});
