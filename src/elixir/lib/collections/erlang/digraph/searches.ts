/** Walks over a graph. None recurses, so a path may be as long as the graph. */
import type { Direction, Graph, Vertex } from "./graph.ts";

export function neighbours(vertex: Vertex, direction: Direction | "both"): Vertex[] {
  if (direction === "both") return [...neighbours(vertex, "in"), ...neighbours(vertex, "out")];
  return Array.from(vertex[direction], (edge) => (direction === "out" ? edge.to : edge.from));
}

export interface Walk {
  readonly preorder: Vertex[];
  readonly postorder: Vertex[];
}

/** Depth first from each root in turn, passing over what is `seen`. */
export function walk(roots: readonly Vertex[], direction: Direction | "both", seen = new Set<Vertex>()): Walk {
  const result: Walk = { preorder: [], postorder: [] };
  const pending = roots.toReversed().map((vertex) => ({ vertex, leaving: false }));
  for (let step; (step = pending.pop()) !== undefined;) {
    const { vertex, leaving } = step;
    if (leaving) result.postorder.push(vertex);
    if (seen.has(vertex)) continue;
    seen.add(vertex);
    result.preorder.push(vertex);
    pending.push({ vertex, leaving: true });
    for (const next of neighbours(vertex, direction)) pending.push({ vertex: next, leaving: false });
  }
  return result;
}

/** A path of at least one edge: a shortest one, or the first that going deep finds. */
export function findPath(from: Vertex, to: Vertex, shortest: boolean): Vertex[] | undefined {
  const cameFrom = new Map<Vertex, Vertex>();
  const pending = neighbours(from, "out").map((next) => [from, next] as const);
  for (let head = 0; head < pending.length;) {
    const [previous, vertex] = shortest ? pending[head++]! : pending.pop()!;
    if (vertex === to) {
      const path = [to, previous];
      while (path.at(-1) !== from) path.push(cameFrom.get(path.at(-1)!)!);
      return path.reverse();
    }
    if (vertex === from || cameFrom.has(vertex)) continue;
    cameFrom.set(vertex, previous);
    for (const next of neighbours(vertex, "out")) pending.push([vertex, next]);
  }
  return undefined;
}

function forest(roots: readonly Vertex[], direction: Direction | "both"): Vertex[][] {
  const seen = new Set<Vertex>();
  return roots.map((root) => walk([root], direction, seen).preorder).filter((tree) => tree.length > 0);
}

export function components(graph: Graph): Vertex[][] {
  return forest(graph.vertices.all, "both");
}

/** Kosaraju's way: against the edges, in the reverse of the order in which a walk along them finishes. */
export function strongComponents(graph: Graph): Vertex[][] {
  return forest(walk(graph.vertices.all, "out").postorder.reverse(), "in");
}

export function hasLoop(vertex: Vertex): boolean {
  return neighbours(vertex, "out").includes(vertex);
}

export function cyclicComponents(graph: Graph): Vertex[][] {
  return strongComponents(graph).filter((members) => members.length > 1 || hasLoop(members[0]!));
}
