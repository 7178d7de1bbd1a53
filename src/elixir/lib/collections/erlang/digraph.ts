/** `:digraph` and `:digraph_utils`. */
import { badarg } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { erlangModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, bool, EMPTY, ERROR, FALSE, list, TRUE, type Term } from "../../../../runtime/terms.ts";
import { Graph, graph, handleFor, type Vertex } from "./digraph/graph.ts";
import {
  components,
  cyclicComponents,
  findPath,
  hasLoop,
  neighbours,
  strongComponents,
  walk,
} from "./digraph/searches.ts";

const graphType = t.oneOf("cyclic", "acyclic", "protected", "private");
const label = t.optional(t.any, EMPTY);

const names = (items: Iterable<{ readonly name: Term }>): Term => list(Array.from(items, (item) => item.name));
const pathTerm = (path: readonly Vertex[] | undefined): Term => (path === undefined ? FALSE : names(path));

function addEdge(g: Graph, name: Term, source: Term, target: Term, edgeLabel: Term): Term {
  const [from, to] = [g.vertices.get(source), g.vertices.get(target)];
  if (from === undefined || to === undefined)
    return [ERROR, [atom("bad_vertex"), from === undefined ? source : target]];
  const known = g.edges.get(name);
  const moved = known !== undefined && (known.from !== from || known.to !== to) ? [from, to] : undefined;
  const cycle = g.cyclic ? undefined : from === to ? [from, to] : findPath(to, from, false);
  const obstacle = moved ?? cycle;
  if (obstacle !== undefined) return [ERROR, [atom("bad_edge"), names(obstacle)]];
  g.addEdge({ name, from, to, label: edgeLabel });
  return name;
}

function changing(m: ModuleBuilder): void {
  m.def("new", [t.optional(t.array, EMPTY)], (p, options) => {
    const types = options.map(graphType.read);
    if (types.includes(undefined)) throw badarg();
    return handleFor(p, new Graph(!types.includes("acyclic")));
  });
  m.pure("delete", [graph], (g) => bool((g.deleted = true)));
  m.pure("add_vertex", [graph], (g) => g.addVertex(g.freshName("$v"), EMPTY).name);
  m.pure("add_vertex", [graph, t.any, label], (g, name, value) => g.addVertex(name, value).name);
  m.pure("add_edge", [graph, t.any, t.any, label], (g, from, to, value) =>
    addEdge(g, g.freshName("$e"), from, to, value),
  );
  m.pure("add_edge", [graph, t.any, t.any, t.any, t.any], addEdge);
  const deleting = (one: string, many: string, remove: (g: Graph, name: Term) => void): void => {
    const removeAll = (g: Graph, all: readonly Term[]): Term => {
      for (const name of all) remove(g, name);
      return TRUE;
    };
    m.pure(one, [graph, t.any], (g, name) => removeAll(g, [name]));
    m.pure(many, [graph, t.array], removeAll);
  };
  deleting("del_vertex", "del_vertices", (g, name) => g.deleteVertex(g.vertices.get(name)));
  deleting("del_edge", "del_edges", (g, name) => g.deleteEdge(g.edges.get(name)));
  m.pure("del_path", [graph, t.any, t.any], (g, from, to) => {
    for (let path; (path = pathBetween(g, from, to, false)) !== undefined;) {
      const steps = path;
      const edges = steps.flatMap((vertex, i) => [...vertex.out].filter((edge) => edge.to === steps[i + 1]));
      for (const edge of edges) g.deleteEdge(edge);
    }
    return TRUE;
  });
}

function pathBetween(g: Graph, source: Term, target: Term, shortest: boolean): Vertex[] | undefined {
  const [from, to] = [g.vertices.get(source), g.vertices.get(target)];
  return from && to && findPath(from, to, shortest);
}

function reading(m: ModuleBuilder): void {
  m.pure("no_vertices", [graph], (g) => g.vertices.size);
  m.pure("no_edges", [graph], (g) => g.edges.size);
  m.pure("vertices", [graph], (g) => names(g.vertices.all));
  m.pure("edges", [graph], (g) => names(g.edges.all));
  m.pure("vertex", [graph, t.any], (g, name) => {
    const vertex = g.vertices.get(name);
    return vertex === undefined ? FALSE : [name, vertex.label];
  });
  m.pure("edge", [graph, t.any], (g, name) => {
    const edge = g.edges.get(name);
    return edge === undefined ? FALSE : [name, edge.from.name, edge.to.name, edge.label];
  });
  const ofVertex = (name: string, absent: Term, read: (vertex: Vertex) => Term): void =>
    m.pure(name, [graph, t.any], (g, key) => {
      const vertex = g.vertices.get(key);
      return vertex === undefined ? absent : read(vertex);
    });
  for (const side of ["in", "out"] as const) {
    ofVertex(`${side}_degree`, 0, (vertex) => vertex[side].size);
    ofVertex(`${side}_edges`, EMPTY, (vertex) => names(vertex[side]));
    ofVertex(`${side}_neighbours`, EMPTY, (vertex) => names(neighbours(vertex, side).reverse()));
    m.pure(side === "in" ? "source_vertices" : "sink_vertices", [graph], (g) =>
      names(g.vertices.all.filter((vertex) => vertex[side].size === 0)),
    );
  }
  ofVertex("edges", EMPTY, (vertex) => names([...vertex.out, ...vertex.in]));
  ofVertex("get_cycle", FALSE, (vertex) => pathTerm(hasLoop(vertex) ? [vertex] : findPath(vertex, vertex, false)));
  ofVertex("get_short_cycle", FALSE, (vertex) => pathTerm(findPath(vertex, vertex, true)));
  m.pure("get_path", [graph, t.any, t.any], (g, from, to) => pathTerm(pathBetween(g, from, to, false)));
  m.pure("get_short_path", [graph, t.any, t.any], (g, from, to) => pathTerm(pathBetween(g, from, to, true)));
}

function isTree(g: Graph): boolean {
  return g.edges.size === g.vertices.size - 1 && components(g).length === 1;
}

function rootOf(g: Graph): Vertex | undefined {
  const roots = g.vertices.all.filter((vertex) => vertex.in.size === 0);
  return isTree(g) && roots.length === 1 ? roots[0] : undefined;
}

function analysing(m: ModuleBuilder): void {
  const groups = (found: readonly Vertex[][]): Term => list(found.map(names));
  const isAcyclic = (g: Graph): boolean => cyclicComponents(g).length === 0;
  m.pure("components", [graph], (g) => groups(components(g)));
  m.pure("strong_components", [graph], (g) => groups(strongComponents(g)));
  m.pure("cyclic_strong_components", [graph], (g) => groups(cyclicComponents(g)));
  m.pure("is_acyclic", [graph], (g) => bool(isAcyclic(g)));
  m.pure("loop_vertices", [graph], (g) => names(g.vertices.all.filter(hasLoop)));
  m.pure("preorder", [graph], (g) => names(walk(g.vertices.all, "out").preorder));
  m.pure("postorder", [graph], (g) => names(walk(g.vertices.all, "out").postorder));
  m.pure("topsort", [graph], (g) => {
    const groupsInOrder = strongComponents(g);
    return groupsInOrder.length === g.vertices.size ? names(groupsInOrder.flat()) : FALSE;
  });
  m.pure("is_tree", [graph], (g) => bool(isTree(g)));
  m.pure("is_arborescence", [graph], (g) => bool(rootOf(g) !== undefined));
  m.pure("arborescence_root", [graph], (g) => {
    const root = rootOf(g);
    return root === undefined ? atom("no") : [atom("yes"), root.name];
  });
  for (const [name, direction] of [
    ["reachable", "out"],
    ["reaching", "in"],
  ] as const) {
    const among = (g: Graph, keys: readonly Term[]): Vertex[] => keys.flatMap((key) => g.vertices.get(key) ?? []);
    const reached = (roots: readonly Vertex[]): Term => names(walk(roots, direction).preorder.reverse());
    m.pure(name, [t.array, graph], (keys, g) => reached(among(g, keys)));
    m.pure(`${name}_neighbours`, [t.array, graph], (keys, g) =>
      reached(among(g, keys).flatMap((vertex) => neighbours(vertex, direction))),
    );
  }
}

export const digraphModules: readonly LibraryModule[] = [
  erlangModule("digraph", changing, reading),
  erlangModule("digraph_utils", analysing),
];
