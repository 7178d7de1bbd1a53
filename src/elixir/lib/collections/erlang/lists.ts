/** `:lists`. Positions count from 1. */
import { add, subtract } from "../../../../runtime/arithmetic.ts";
import { badarg, functionClause, notAvailable } from "../../../../runtime/errors.ts";
import { erlangModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call, type Blocking } from "../../../../runtime/stack.ts";
import {
  Atom,
  atoms,
  isTagged,
  isTuple,
  bool,
  charlist,
  compare,
  Cons,
  EMPTY,
  equals,
  FALSE,
  Float,
  isInteger,
  isList,
  list,
  listLength,
  toArray,
} from "../../../../runtime/terms.ts";
import type { Integer, Term } from "../../../../runtime/terms.ts";
import { ListCursor, ProducerCursor, pull } from "../cursor.ts";
import { each, mapReduce, reduce } from "../enum/folding.ts";
import { flatMap, map } from "../enum/mapping.ts";
import { readyItems } from "../enumerate.ts";
import { KeyIndex } from "../key_index.ts";
import { lastOf, startsWith } from "../list.ts";
import { dropCells, flatten, listIncludes, removeFirst, repeat, reverseOnto, takeCells } from "../list/cells.ts";
import { makeRange } from "../range.ts";
import { uniq } from "../stages.ts";
import { unzip } from "../zipping.ts";
import { keyedLists, sortedLists } from "./lists_sorting.ts";
import { filterMap, firstWhere, partition } from "./predicates.ts";

const a = atoms("value", "fail", "trim", "pad");
const nonEmpty = t.guard("not a list", (term) => term instanceof Cons);
const cursor = t.param("not a list", (term) => (isList(term) ? new ListCursor(term) : undefined));
const backwards = t.param("not a list", (term) =>
  isList(term) ? new ListCursor(reverseOnto(term, EMPTY)) : undefined,
);
/** Where the BEAM has a built-in function. */
const strictList = t.refusing("badarg", t.list);

/** May be empty only by one step: `seq(1, 0)` is, and `seq(1, -1)` is an error. */
function seq(first: Integer, last: Integer, step: Integer): Term {
  if (step === 0 && first === last) return list([first]);
  const before = subtract(first, step) as Integer;
  if (step === 0 || (step > 0 ? before > last : before < last)) throw step === 1 ? functionClause() : badarg();
  return list(readyItems(makeRange(first, last, step))!);
}

function nthTail(count: number, items: Term): Term {
  for (; count > 0; count--, items = items.tail) if (!(items instanceof Cons)) throw functionClause();
  return items;
}

function subtractLists(left: readonly Term[], right: readonly Term[]): Term {
  const index = new KeyIndex();
  const unwanted: number[] = [];
  for (const number of right.map((item) => index.numberOf(item))) unwanted[number] = (unwanted[number] ?? 0) + 1;
  return list(left.filter((item) => !(unwanted[index.numberOf(item)]!-- > 0)));
}

function append(lists: readonly Term[]): Term {
  return lists.reduceRight((tail, front) => {
    const items = toArray(front);
    if (items === undefined) throw badarg();
    return list(items, tail);
  });
}

function concat(things: readonly Term[]): Term {
  const parts = things.map((thing) => {
    if (thing instanceof Float) throw notAvailable("a float in :lists.concat/1");
    if (thing instanceof Atom || isInteger(thing)) return charlist(thing instanceof Atom ? thing.name : String(thing));
    if (!isList(thing)) throw functionClause();
    return thing;
  });
  return append([...parts, EMPTY]);
}

const uneven = t.optional(t.any, a.fail);

/** `how` says what to do about lists of unequal length: `:fail`, `:trim`, or `{:pad, defaults}`. */
function rowsOf(columns: readonly (readonly Term[])[], how: Term): Term[][] {
  const lengths = columns.map((column) => column.length);
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  const padding = isTagged(how, a.pad, 2) && isTuple(how[1]) && how[1].length === columns.length ? how[1] : undefined;
  if (padding === undefined && how !== a.trim && (how !== a.fail || shortest < longest)) throw functionClause();
  return Array.from({ length: padding ? longest : shortest }, (_, i) =>
    columns.map((column, c) => column[i] ?? padding![c]!),
  );
}

function* zipWith(p: Process, fun: Term, columns: readonly (readonly Term[])[], how: Term): Blocking {
  const zipped: Term[] = [];
  for (const row of rowsOf(columns, how)) zipped.push(call(p, fun, row) ?? (yield));
  return list(zipped);
}

function building(m: ModuleBuilder): void {
  m.pure("seq", [t.integer, t.integer], (first, last) => seq(first, last, 1));
  m.pure("seq", [t.integer, t.integer, t.integer], seq);
  m.pure("duplicate", [t.nonNegative, t.any], (count, item) => repeat(item, count));
  m.pure("append", [t.array], (lists) => (lists.length === 0 ? EMPTY : append(lists)));
  m.pure("append", [t.any, t.any], (front, back) => append([front, back]));
  m.pure("concat", [t.array], concat);
  m.pure("reverse", [t.list], (items) => reverseOnto(items, EMPTY));
  m.pure("reverse", [strictList, t.any], reverseOnto);
  m.pure("flatten", [t.list, t.optional(t.list, EMPTY)], flatten);
  m.pure("join", [t.any, t.array], (separator, items) => list(items.flatMap((item) => [separator, item]).slice(1)));
  m.pure("enumerate", [t.optional(t.integer, 1), t.optional(t.int, 1), t.array], (first, step, items) =>
    list(items.map((item, i) => [add(first, i * step + 0), item])),
  );
  m.pure("zip", [t.array, t.array], (xs, ys) => list(rowsOf([xs, ys], a.fail)));
  m.pure("zip", [t.array, t.array, t.any], (xs, ys, how) => list(rowsOf([xs, ys], how)));
  m.pure("zip3", [t.array, t.array, t.array, uneven], (xs, ys, zs, how) => list(rowsOf([xs, ys, zs], how)));
  m.blocking("zipwith", [t.fun(2), t.array, t.array, uneven], (p, fun, xs, ys, how) => zipWith(p, fun, [xs, ys], how));
  m.blocking("zipwith3", [t.fun(3), t.array, t.array, t.array, uneven], (p, fun, xs, ys, zs, how) =>
    zipWith(p, fun, [xs, ys, zs], how),
  );
  m.pure("unzip", [t.array], (rows) => unzip(rows, 2));
  m.pure("unzip3", [t.array], (rows) => unzip(rows, 3));
}

function picking(m: ModuleBuilder): void {
  m.pure("nth", [t.positive, t.list], (position, items) => {
    const rest = nthTail(position - 1, items);
    if (!(rest instanceof Cons)) throw functionClause();
    return rest.head;
  });
  m.pure("nthtail", [t.nonNegative, t.list], nthTail);
  m.pure("last", [nonEmpty], lastOf);
  m.pure("droplast", [nonEmpty], (items) => takeCells(items, listLength(items) - 1));
  m.pure("sublist", [t.list, t.nonNegative], takeCells);
  m.pure("sublist", [t.list, t.positive, t.nonNegative], (items, start, count) =>
    takeCells(dropCells(items, start - 1), count),
  );
  m.pure("split", [t.refusing("badarg", t.nonNegative), strictList], (count, items) => {
    const front = takeCells(items, count);
    if (listLength(front) < count) throw badarg();
    return [front, dropCells(items, count)];
  });
  m.pure("delete", [t.any, t.list], (unwanted, items) => removeFirst(items, (item) => equals(item, unwanted)));
  m.pure("subtract", [t.refusing("badarg", t.array), t.refusing("badarg", t.array)], subtractLists);
  m.pure("uniq", [t.array], (items) => {
    const seen = new KeyIndex();
    return list(items.filter((item) => seen.add(item)));
  });
  m.blocking("uniq", [t.fun(1), cursor], function* (p, fun, items) {
    return list(yield* pull(new ProducerCursor({ p }, uniq({ p }, items, fun))));
  });
}

function asking(m: ModuleBuilder): void {
  const extreme = (items: Cons, sign: number): Term =>
    readyItems(items)!.reduce((best, item) => (sign * compare(item, best) > 0 ? item : best));
  m.pure("member", [t.any, strictList], (item, items) => bool(listIncludes(items, item)));
  m.pure("prefix", [t.list, t.list], (prefix, items) => bool(startsWith(items, prefix)));
  m.pure("suffix", [t.list, t.list], (suffix, items) =>
    bool(startsWith(reverseOnto(items, EMPTY), reverseOnto(suffix, EMPTY))),
  );
  m.pure("flatlength", [t.list], (items) => listLength(flatten(items, EMPTY)));
  m.pure("sum", [t.array], (items) => items.reduce(add, 0));
  m.pure("max", [nonEmpty], (items) => extreme(items, 1));
  m.pure("min", [nonEmpty], (items) => extreme(items, -1));
}

function withFuns(m: ModuleBuilder): void {
  m.blocking("map", [t.fun(1), cursor], (p, fun, items) => map(p, items, fun));
  m.blocking("flatmap", [t.fun(1), cursor], (p, fun, items) => flatMap(p, items, fun));
  m.blocking("foreach", [t.fun(1), cursor], (p, fun, items) => each(p, items, fun));
  m.blocking("foldl", [t.fun(2), t.any, cursor], (p, fun, acc, items) => reduce(p, items, acc, fun));
  m.blocking("foldr", [t.fun(2), t.any, backwards], (p, fun, acc, items) => reduce(p, items, acc, fun));
  m.blocking("mapfoldl", [t.fun(2), t.any, cursor], function* (p, fun, initial, items) {
    const [results, acc] = yield* mapReduce(p, items, initial, fun);
    return [list(results), acc];
  });
  m.blocking("mapfoldr", [t.fun(2), t.any, backwards], function* (p, fun, initial, items) {
    const [results, acc] = yield* mapReduce(p, items, initial, fun);
    return [list(results.reverse()), acc];
  });
}

function withPredicates(m: ModuleBuilder): void {
  const params = [t.fun(1), t.array] as const;
  const searching = (name: string, wanted: boolean, give: (items: Term[], index: number) => Term): void =>
    m.blocking(name, params, function* (p, fun, items) {
      return give(items, yield* firstWhere(p, items, fun, wanted));
    });
  searching("all", false, (items, index) => bool(index === items.length));
  searching("any", true, (items, index) => bool(index < items.length));
  searching("search", true, (items, index) => (index < items.length ? [a.value, items[index]!] : FALSE));
  searching("takewhile", false, (items, index) => list(items.slice(0, index)));
  searching("dropwhile", false, (items, index) => list(items.slice(index)));
  searching("splitwith", false, (items, index) => [list(items.slice(0, index)), list(items.slice(index))]);
  m.blocking("filter", params, function* (p, fun, items) {
    return list((yield* partition(p, items, fun, "bad_filter"))[0]);
  });
  m.blocking("partition", params, function* (p, fun, items) {
    return (yield* partition(p, items, fun)).map((part) => list(part));
  });
  m.blocking("filtermap", params, function* (p, fun, items) {
    return list(yield* filterMap(p, items, fun));
  });
}

export const listsModule = erlangModule(
  "lists",
  building,
  picking,
  asking,
  withFuns,
  withPredicates,
  keyedLists,
  sortedLists,
);
