/** The `Enumerable` protocol, and its implementations as a program calls them. `Enum` itself reads cursors. */
import { functionClause } from "../../../runtime/errors.ts";
import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule, nativeFun, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { call2 } from "../../../runtime/stack.ts";
import { bool, EMPTY, equals, ERROR, Fun, isInteger, isTuple, list, OK } from "../../../runtime/terms.ts";
import { TermMap, type Integer, type Term } from "../../../runtime/terms.ts";
import { ENUMERABLE } from "../../protocol.ts";
import type { Producer, Walk } from "./cursor.ts";
import { open, readyItems } from "./enumerate.ts";
import { reduceCursor, reduceProducer } from "./lazy.ts";
import { spanParam } from "./range.ts";
import { asSet } from "./set_struct.ts";
import { STREAM } from "./stream/struct.ts";

/** What an enumerable can tell without being walked. An absent or `undefined` answer is `{:error, module}`. */
export interface Shortcuts<T> {
  readonly count?: (value: T) => Integer;
  readonly member?: (value: T, item: Term) => boolean | undefined;
  /** `count` items from index `start`, `step` apart. Needs `count` too. */
  readonly slice?: (value: T, start: Integer, count: number, step: Integer) => readonly Term[];
}

function defineShortcuts<T>(m: ModuleBuilder, param: t.Param<T>, { count, member, slice }: Shortcuts<T>): void {
  const unknown = [ERROR, m.name];
  m.pure("count", [param], (value) => (count === undefined ? unknown : [OK, count(value)]));
  m.pure("member?", [param, t.any], (value, item) => {
    const found = member?.(value, item);
    return found === undefined ? unknown : [OK, bool(found)];
  });
  m.pure("slice", [param], (value) => {
    if (count === undefined || slice === undefined) return unknown;
    const slicer = nativeFun(3, (_p, start, length, step) => {
      if (!isInteger(start) || !isInteger(length) || !isInteger(step)) throw functionClause();
      return list(slice(value, start, Number(length), step));
    });
    return [OK, count(value), slicer];
  });
}

/** `Enumerable` for a native struct: `enumerableImpl("Date.Range", DATE_RANGE.param, function* (walk, range) {...})`. */
export function enumerableImpl<T>(
  type: string,
  param: t.Param<T>,
  produce: (walk: Walk, value: T) => Producer,
  shortcuts: Shortcuts<T> = {},
): LibraryModule {
  return ENUMERABLE.impl(type, (m) => {
    defineShortcuts(m, param, shortcuts);
    m.blocking("reduce", [param, t.any, t.any], (p, value, command, fun) =>
      reduceProducer(p, (walk) => produce(walk, value), command, fun),
    );
  });
}

/** An implementation for a type that `open` knows. */
function builtIn<T>(type: string, param: t.Param<T>, shortcuts: Shortcuts<T>): LibraryModule {
  const accepted = t.param(param.problem, (term) => (param.read(term) === undefined ? undefined : term));
  return ENUMERABLE.impl(type, (m) => {
    defineShortcuts(m, param, shortcuts);
    m.blocking("reduce", [accepted, t.any, t.any], (p, enumerable, command, fun) => {
      const walk: Walk = { p };
      // Called by name, `Enumerable.Map.reduce/3` takes a struct for a map, or a struct's implementation would recur.
      const source = type === "Map" ? list((enumerable as TermMap).entries()) : enumerable;
      return reduceCursor(walk, open(walk, source), command, fun);
    });
  });
}

export function everyNth(items: readonly Term[], start: number, count: number, step: number): Term[] {
  if (step === 1) return items.slice(start, start + count);
  return Array.from({ length: count }, (_, i) => items[start + i * step]!);
}

export function hasEntry(map: TermMap, item: Term): boolean {
  if (!isTuple(item, 2)) return false;
  const value = map.get(item[0]);
  return value !== undefined && equals(value, item[1]);
}

export const enumerableModules: readonly LibraryModule[] = [
  elixirModule("Enumerable", (m) => ENUMERABLE.define(m, { count: 1, "member?": 2, reduce: 3, slice: 1 })),
  builtIn("List", t.list, {
    count: (items) => readyItems(items)!.length,
    member: (items) => (items === EMPTY ? false : undefined),
  }),
  builtIn("Map", t.map, {
    count: (map) => map.size,
    member: hasEntry,
    slice: (map, start, count, step) => everyNth(map.entries(), Number(start), count, Number(step)),
  }),
  builtIn("MapSet", t.param("not a set", asSet), {
    count: (members) => members.size,
    member: (members, item) => members.has(item),
    slice: (members, start, count, step) => everyNth(members.keys(), Number(start), count, Number(step)),
  }),
  builtIn("Range", spanParam, {
    count: (span) => span.size,
    member: (span, item) => span.includes(item),
    slice: (span, start, count, step) => span.slice(start, count, step),
  }),
  builtIn("Stream", STREAM.param, {}),
  ENUMERABLE.impl("Function", (m) => {
    defineShortcuts(m, t.any, {});
    m.def("reduce", [t.any, t.any, t.any], (p, enumerable, command, fun) => {
      if (enumerable instanceof Fun && enumerable.arity === 2) return call2(p, enumerable, command, fun);
      throw ENUMERABLE.undefinedFor(enumerable, "only anonymous functions of arity 2 are enumerable");
    });
  }),
];
