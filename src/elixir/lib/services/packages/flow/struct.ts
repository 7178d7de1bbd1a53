/** A `%Flow{}` describes one layer of stages: what feeds it, and what each stage does with its events. */
import { NIL, EMPTY, toArray, type Atom, type Term, type TermMap, type Tuple } from "../../../../../runtime/terms.ts";
import { StructType } from "../../../../struct.ts";

/** `producers` is `{:enumerables | :stages | :specs | :flows, list}`; `operations` are `{name, args...}`, newest first. */
export const FLOW = new StructType("Flow", { producers: NIL, window: NIL, options: EMPTY, operations: EMPTY });

/**
 * A window says when a reducer is done and starts afresh: `type` is `:global`, `:count` or `:periodic`, and `size` is in
 * events or milliseconds. Triggers show the reducer's work on the way: after `every` so many events, or `periodically`.
 */
export const WINDOW = new StructType("Flow.Window", { type: NIL, size: NIL, every: NIL, periodically: EMPTY });

export interface Operation {
  readonly name: string;
  readonly args: Tuple;
}

/** Oldest first. */
export function operationsOf(flow: TermMap): Operation[] {
  const operations = toArray(FLOW.get(flow, "operations")) as Tuple[];
  return operations.map(([name, ...args]) => ({ name: (name as Atom).name, args })).reverse();
}

export function producersOf(flow: TermMap): { readonly kind: string; readonly sources: Term[] } {
  const [kind, sources] = FLOW.get(flow, "producers") as readonly [Atom, Term];
  return { kind: kind.name, sources: toArray(sources)! };
}
