/** `:orddict`: a list of pairs in the order of their keys, which match by `==`. */
import { add } from "../../../../runtime/arithmetic.ts";
import { badarg, functionClause } from "../../../../runtime/errors.ts";
import { erlangModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { call, call1 } from "../../../../runtime/stack.ts";
import {
  bool,
  compare,
  EMPTY,
  ERROR,
  isTuple,
  list,
  toArray,
  type Entry,
  type Term,
} from "../../../../runtime/terms.ts";
import { found } from "../map.ts";
import { uniqueSorted } from "./lists_sorting.ts";
import { foldEntries, ifTrue, mapEntries } from "./maps.ts";

export const orddictParam = t.param("not a list of pairs", (term): Entry[] | undefined => {
  const entries = toArray(term);
  return entries?.every((entry) => isTuple(entry, 2)) ? entries : undefined;
});

function valueOf(entries: readonly Entry[], key: Term): Term | undefined {
  return entries.find((entry) => compare(entry[0], key) === 0)?.[1];
}

function fetch(key: Term, entries: readonly Entry[]): Term {
  const value = valueOf(entries, key);
  if (value === undefined) throw functionClause();
  return value;
}

/** With `value` under `key`, or with nothing there. */
function stored(entries: readonly Entry[], key: Term, value?: Term): Term {
  const side = (sign: number): Entry[] => entries.filter((entry) => sign * compare(entry[0], key) > 0);
  return list(side(-1), list(value === undefined ? side(1) : [[key, value], ...side(1)]));
}

function appendList(key: Term, items: Term, entries: readonly Entry[]): Term {
  const front = toArray(valueOf(entries, key) ?? EMPTY);
  if (front === undefined) throw badarg();
  return stored(entries, key, list(front, items));
}

/** Of entries with one key, the last wins. */
function fromEntries(entries: readonly Entry[]): Term {
  const latestFirst = entries.toReversed();
  return list(
    uniqueSorted(
      latestFirst,
      latestFirst.map(([key]) => key),
    ),
  );
}

export const orddictModule = erlangModule("orddict", (m) => {
  const dict = orddictParam;
  m.pure("new", [], () => EMPTY);
  m.pure("from_list", [dict], fromEntries);
  m.pure("to_list", [t.any], (entries) => entries);
  m.pure("size", [dict], (entries) => entries.length);
  m.pure("is_empty", [t.list], (entries) => bool(entries === EMPTY));
  m.pure("is_key", [t.any, dict], (key, entries) => bool(valueOf(entries, key) !== undefined));
  m.pure("fetch", [t.any, dict], fetch);
  m.pure("find", [t.any, dict], (key, entries) => found(valueOf(entries, key)));
  m.pure("fetch_keys", [dict], (entries) => list(entries.map(([key]) => key)));
  m.pure("store", [t.any, t.any, dict], (key, value, entries) => stored(entries, key, value));
  m.pure("erase", [t.any, dict], (key, entries) => stored(entries, key));
  m.pure("take", [t.any, dict], (key, entries) =>
    valueOf(entries, key) === undefined ? ERROR : [fetch(key, entries), stored(entries, key)],
  );
  m.pure("append", [t.any, t.any, dict], (key, item, entries) => appendList(key, list([item]), entries));
  m.pure("append_list", [t.any, t.any, dict], appendList);
  m.pure("update_counter", [t.any, t.any, dict], (key, step, entries) =>
    stored(entries, key, add(valueOf(entries, key) ?? 0, step)),
  );
  m.blocking("update", [t.any, t.fun(1), dict], function* (p, key, fun, entries) {
    return stored(entries, key, call1(p, fun, fetch(key, entries)) ?? (yield));
  });
  m.blocking("update", [t.any, t.fun(1), t.any, dict], function* (p, key, fun, initial, entries) {
    const value = valueOf(entries, key);
    return stored(entries, key, value === undefined ? initial : (call1(p, fun, value) ?? (yield)));
  });
  m.blocking("fold", [t.fun(3), t.any, dict], foldEntries);
  for (const [name, keep] of [
    ["map", undefined],
    ["filter", ifTrue],
  ] as const) {
    m.blocking(name, [t.fun(2), dict], function* (p, fun, entries) {
      return list(yield* mapEntries(p, fun, entries, keep));
    });
  }
  m.blocking("merge", [t.fun(3), dict, dict], function* (p, fun, left, right) {
    const merged = [...left];
    for (const [key, value] of right) {
      const other = valueOf(left, key);
      merged.push([key, other === undefined ? value : (call(p, fun, [key, other, value]) ?? (yield))]);
    }
    return fromEntries(merged);
  });
});
