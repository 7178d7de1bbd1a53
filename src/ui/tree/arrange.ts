/**
 * Where everything goes. Each supervision tree has a band of its own, with the unsupervised processes in a grid
 * below, so a change in one place moves as little as it can. With several BEAM nodes, each is such a section.
 */
import type { HostView, NodeKey, TreeEdge, TreeNode, TreeView } from "../../notebook/protocol.ts";
import { CARD, GAP, type Point } from "./geometry.ts";
import type { Drawing, Parents } from "./mermaid.ts";

interface Tree {
  readonly host: string | undefined;
  /** The root first. */
  readonly keys: readonly [NodeKey, ...NodeKey[]];
  readonly parents: Parents;
  /** Equal for two trees with the same nodes in the same places. */
  readonly shape: string;
}

export interface Forest {
  readonly trees: readonly Tree[];
  readonly loose: readonly TreeNode[];
}

export interface Drawn extends Tree {
  readonly drawing: Drawing;
}

export interface Plan {
  readonly width: number;
  readonly height: number;
  readonly corners: ReadonlyMap<NodeKey, Point>;
  /** `origin` is where the drawing's own coordinates start. */
  readonly trees: readonly (Drawn & { readonly origin: Point })[];
  readonly sections: readonly { readonly host: HostView; readonly top: number; readonly bottom: number }[];
  /** The heights of the rules between supervision trees and the unsupervised processes below them. */
  readonly dividers: readonly number[];
  /** The cell of the grid that each unsupervised process holds for as long as it is shown. */
  readonly slots: ReadonlyMap<NodeKey, number>;
}

export const EMPTY_PLAN: Plan = {
  width: 0,
  height: 0,
  corners: new Map(),
  trees: [],
  sections: [],
  dividers: [],
  slots: new Map(),
};

const COLUMNS = 2;
const BAND_GAP = 28;
export const HOST_HEADER = 48;

/** With `flat`, every process counts as unsupervised. */
export function forestOf(nodes: readonly TreeNode[], flat: boolean): Forest {
  if (flat) return { trees: [], loose: nodes };
  const shown = new Set(nodes.map(({ key }) => key));
  const children = new Map<NodeKey | undefined, TreeNode[]>();
  for (const node of nodes) {
    const parent = node.parent !== undefined && shown.has(node.parent) ? node.parent : undefined;
    children.set(parent, [...(children.get(parent) ?? []), node]);
  }
  const roots = children.get(undefined) ?? [];
  const isTree = ({ kind, key }: TreeNode): boolean => kind === "supervisor" || children.has(key);
  const trees = roots.filter(isTree).map(({ key, host }): Tree => {
    const keys: [NodeKey, ...NodeKey[]] = [key];
    const parents: (number | undefined)[] = [undefined];
    for (const [index, parent] of keys.entries()) {
      for (const child of children.get(parent) ?? []) {
        keys.push(child.key);
        parents.push(index);
      }
    }
    return { host, keys, parents, shape: `${keys.join()} ${parents.join()}` };
  });
  return { trees, loose: roots.filter((node) => !isTree(node)) };
}

/** Those that had a slot keep it, and newcomers take the first free one. Those that `fan` out stay in one column. */
function assignSlots(
  nodes: readonly TreeNode[],
  previous: Plan["slots"],
  fan: ReadonlySet<NodeKey>,
): Map<NodeKey, number> {
  const slots = new Map<NodeKey, number>();
  const taken = new Set<number>();
  const give = (key: NodeKey, slot: number): void => {
    slots.set(key, slot);
    taken.add(slot);
  };
  for (const { key } of nodes) {
    const slot = previous.get(key);
    if (slot !== undefined && !taken.has(slot)) give(key, slot);
  }
  for (const { key } of nodes.filter((node) => !slots.has(node.key))) {
    let free = fan.has(key) ? COLUMNS - 1 : 0;
    while (taken.has(free)) free += fan.has(key) ? COLUMNS : 1;
    give(key, free);
  }
  return slots;
}

/** Whoever is linked to the evaluator, if it is among `nodes`. */
function fanOf(nodes: readonly TreeNode[], edges: readonly TreeEdge[]): Set<NodeKey> {
  const hub = nodes.find(({ kind }) => kind === "evaluator")?.key;
  return new Set(
    edges
      .filter(({ kind }) => kind === "link")
      .flatMap(({ from, to }) => (from === hub ? [to] : to === hub ? [from] : [])),
  );
}

export function arrange(
  forest: Forest,
  drawings: ReadonlyMap<NodeKey, Drawn>,
  { hosts, edges }: Pick<TreeView, "hosts" | "edges">,
  previous: Plan,
): Plan {
  const corners = new Map<NodeKey, Point>();
  const slots = new Map<NodeKey, number>();
  const trees: Plan["trees"][number][] = [];
  const sections: Plan["sections"][number][] = [];
  const dividers: number[] = [];
  let width = COLUMNS * CARD.width + GAP.across;
  let y = 0;

  const rank = ({ keys }: Tree): number =>
    previous.trees.findIndex((tree) => tree.keys[0] === keys[0]) + 1 || Number.MAX_SAFE_INTEGER;
  const sectionOf = (name: string | undefined): HostView | undefined =>
    hosts.find((host) => host.name === name) ?? hosts[0];

  for (const host of hosts.length > 0 ? hosts : [undefined]) {
    const top = y;
    if (host) y += HOST_HEADER;
    const own = forest.trees.filter((tree) => sectionOf(tree.host) === host).sort((a, b) => rank(a) - rank(b));
    let loose = forest.loose.filter((node) => sectionOf(node.host) === host);
    // The evaluator stands above the first tree's root, unless it has business among the unsupervised.
    const fan = fanOf(loose, edges);
    const inGrid = ({ key }: TreeNode): boolean =>
      (loose.length > 1 && previous.slots.has(key)) || loose.some((node) => fan.has(node.key));
    const evaluator = own.length > 0 ? loose.find((node) => node.kind === "evaluator" && !inGrid(node)) : undefined;

    for (const tree of own) {
      const drawn = drawings.get(tree.keys[0]);
      if (drawn === undefined) {
        loose = loose.filter((node) => node !== evaluator);
        continue;
      }
      const { drawing, keys } = drawn;
      const origin = { x: -drawing.left, y: y - drawing.top };
      for (const [index, corner] of drawing.corners.entries()) {
        corners.set(keys[index]!, { x: origin.x + corner.x, y: origin.y + corner.y });
      }
      if (evaluator && tree === own[0] && corners.get(keys[0])!.y - y >= CARD.height + GAP.down) {
        corners.set(evaluator.key, { x: 0, y });
        loose = loose.filter((node) => node !== evaluator);
      }
      trees.push({ ...drawn, origin });
      width = Math.max(width, drawing.width);
      y += drawing.height + BAND_GAP;
    }

    if (own.length > 0 && loose.some(({ kind }) => kind !== "evaluator")) {
      dividers.push(y);
      y += BAND_GAP;
    }
    const gridTop = y;
    for (const [key, slot] of assignSlots(loose, previous.slots, fan)) {
      const rowTop = gridTop + Math.floor(slot / COLUMNS) * (CARD.height + BAND_GAP);
      corners.set(key, { x: (slot % COLUMNS) * (CARD.width + GAP.across), y: rowTop });
      slots.set(key, slot);
      y = Math.max(y, rowTop + CARD.height + BAND_GAP);
    }
    if (host) {
      sections.push({ host, top, bottom: y - BAND_GAP / 2 });
      y += BAND_GAP / 4;
    }
  }
  return { width, height: Math.max(0, y - BAND_GAP / 2), corners, trees, sections, dividers, slots };
}
