/** A mutable directed graph whose vertices and edges are named by terms. */
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { atom, bool, Cons, isTagged, Resource, TermMap, type Term } from "../../../../../runtime/terms.ts";

export interface Vertex {
  readonly name: Term;
  label: Term;
  /** Oldest first. */
  readonly out: Set<Edge>;
  readonly in: Set<Edge>;
}

export interface Edge {
  readonly name: Term;
  readonly from: Vertex;
  readonly to: Vertex;
  readonly label: Term;
}

export type Direction = "out" | "in";

/** Values by a term, in the order in which they came. */
class Table<T> {
  private ids = TermMap.empty;
  private readonly rows = new Map<Term, T>();
  private lastId = 0;

  get all(): T[] {
    return [...this.rows.values()];
  }

  get size(): number {
    return this.rows.size;
  }

  get(name: Term): T | undefined {
    return this.rows.get(this.ids.get(name) ?? 0);
  }

  add(name: Term, row: T): T {
    this.ids = this.ids.set(name, ++this.lastId);
    this.rows.set(this.lastId, row);
    return row;
  }

  delete(name: Term): void {
    this.rows.delete(this.ids.get(name) ?? 0);
    this.ids = this.ids.delete(name);
  }
}

export class Graph {
  readonly vertices = new Table<Vertex>();
  readonly edges = new Table<Edge>();
  deleted = false;
  private readonly counts = { $v: 0, $e: 0 };

  constructor(readonly cyclic: boolean) {}

  /** `[:"$v" | n]` or `[:"$e" | n]`. */
  freshName(kind: "$v" | "$e"): Term {
    return new Cons(atom(kind), this.counts[kind]++);
  }

  addVertex(name: Term, label: Term): Vertex {
    const vertex = this.vertices.get(name) ?? this.vertices.add(name, { name, label, out: new Set(), in: new Set() });
    vertex.label = label;
    return vertex;
  }

  addEdge(edge: Edge): void {
    this.deleteEdge(this.edges.get(edge.name));
    this.edges.add(edge.name, edge);
    edge.from.out.add(edge);
    edge.to.in.add(edge);
  }

  deleteEdge(edge: Edge | undefined): void {
    if (edge === undefined) return;
    this.edges.delete(edge.name);
    edge.from.out.delete(edge);
    edge.to.in.delete(edge);
  }

  deleteVertex(vertex: Vertex | undefined): void {
    if (vertex === undefined) return;
    for (const edge of [...vertex.out, ...vertex.in]) this.deleteEdge(edge);
    this.vertices.delete(vertex.name);
  }
}

const DIGRAPH = atom("digraph");

/** As on the BEAM, a graph ends with the process that made it. */
export function handleFor(p: Process, graph: Graph): Term {
  p.onExit(() => (graph.deleted = true));
  return [DIGRAPH, p.runtime.resource(graph), p.makeRef(), p.makeRef(), bool(graph.cyclic)];
}

export const graph = t.refusing(
  "badarg",
  t.param("not a living graph", (term) => {
    const held: unknown = isTagged(term, DIGRAPH, 5) && term[1] instanceof Resource ? term[1].value : undefined;
    return held instanceof Graph && !held.deleted ? held : undefined;
  }),
);
