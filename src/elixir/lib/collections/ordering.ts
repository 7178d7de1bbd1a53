/** Stable sorting, by term order or by a program's own test. */
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { apply, call2, type Blocking } from "../../../runtime/stack.ts";
import { Atom, atoms, compare, Fun, isTuple, type Result, type Term } from "../../../runtime/terms.ts";
import { isTrue } from "./erlang/predicates.ts";

const a = atoms("asc", "desc", "compare", "gt", "lt");

/** Whether `left` may stay before `right`. Either step may block: `test` makes the call, `passes` reads its value. */
export interface Precedence {
  test(p: Process, left: Term, right: Term): Result;
  passes(answer: Term): boolean;
}

export type Direction = "asc" | "desc";
export type Sorter = Direction | Precedence;

/** The fun must answer a boolean, so that `a - b` is an error and not a wrong order. */
export function byFun(fun: Term): Precedence {
  return { test: (p, left, right) => call2(p, fun, left, right), passes: isTrue };
}

/** By `module.compare/2`, such as `Date`'s. */
export function byModule(module: Atom, direction: Direction): Precedence {
  const wrongWay = direction === "asc" ? a.gt : a.lt;
  return {
    test: (p, left, right) => apply(p, module, a.compare, [left, right]),
    passes: (answer) => answer !== wrongWay,
  };
}

function readDirection(term: Term): Direction | undefined {
  return term === a.asc ? "asc" : term === a.desc ? "desc" : undefined;
}

/** `:asc`, `:desc`, a fun, a module, or `{direction, module}`. */
export const sorterParam = t.optional(
  t.param("not a sorter", (term): Sorter | undefined => {
    if (term instanceof Fun) return term.arity === 2 ? byFun(term) : undefined;
    if (term instanceof Atom) return readDirection(term) ?? byModule(term, "asc");
    if (!isTuple(term, 2) || !(term[1] instanceof Atom)) return undefined;
    const direction = readDirection(term[0]);
    return direction && byModule(term[1], direction);
  }),
  a.asc,
);

/** `items` in the term order of their `keys`. */
export function sortByKeys(items: readonly Term[], keys: readonly Term[], direction: Direction = "asc"): Term[] {
  const sign = direction === "asc" ? 1 : -1;
  const order =
    keys.length <= FEW
      ? insertionOrder(keys, sign)
      : (integerOrder(keys, sign) ?? keys.map((_, i) => i).sort((i, j) => sign * compare(keys[i]!, keys[j]!)));
  return order.map((i) => items[i]!);
}

/** Up to this many keys, setting up the engine's sort costs more than sorting by insertion. */
const FEW = 16;

function insertionOrder(keys: readonly Term[], sign: number): number[] {
  const order: number[] = [];
  for (let i = 0; i < keys.length; i++) {
    let at = i;
    for (; at > 0 && sign * compare(keys[order[at - 1]!]!, keys[i]!) > 0; at--) order[at] = order[at - 1]!;
    order[at] = i;
  }
  return order;
}

/** Packs each small integer key with its index into one number, which a typed array sorts without calling back. */
function integerOrder(keys: readonly Term[], sign: number): number[] | undefined {
  const count = keys.length;

  let [low, high] = [Infinity, -Infinity];
  for (const key of keys) {
    if (typeof key !== "number") return undefined;
    if (key < low) low = key;
    if (key > high) high = key;
  }
  const limit = (high - low + 1) * count;
  if (limit > Number.MAX_SAFE_INTEGER) return undefined;
  const packed = limit <= 0xffffffff ? new Uint32Array(count) : new Float64Array(count);
  for (let i = 0; i < count; i++)
    packed[i] = (sign > 0 ? (keys[i] as number) - low : high - (keys[i] as number)) * count + i;
  packed.sort();
  const order: number[] = [];
  for (let i = 0; i < count; i++) order.push((packed[i]! % count) | 0);
  return order;
}

/** A merge sort that always asks about the earlier item first, so that `<=` keeps ties in order and `<` reverses them. */
export function* sortWith(p: Process, items: readonly Term[], keys: readonly Term[], sorter: Sorter): Blocking<Term[]> {
  if (typeof sorter === "string") return sortByKeys(items, keys, sorter);
  const count = keys.length;
  let order = keys.map((_, i) => i);
  let merged = order.slice();
  for (let width = 1; width < count; width *= 2, [order, merged] = [merged, order]) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, next = start; next < end; next++) {
        const leftFirst =
          right === end ||
          (left < middle && sorter.passes(sorter.test(p, keys[order[left]!]!, keys[order[right]!]!) ?? (yield)));
        merged[next] = order[leftFirst ? left++ : right++]!;
      }
    }
  }
  return order.map((i) => items[i]!);
}
