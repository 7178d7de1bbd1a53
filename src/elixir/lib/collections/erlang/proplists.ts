/** `:proplists`: lists of tuples keyed by their first element, where a bare atom stands for `{atom, true}`. */
import { erlangModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  Atom,
  atom,
  bool,
  equals,
  isTuple,
  list,
  TermMap,
  toArray,
  TRUE,
  UNDEFINED,
  type Term,
  type Tuple,
} from "../../../../runtime/terms.ts";

const unfold = (entry: Term): Term => (entry instanceof Atom ? [entry, TRUE] : entry);
const compact = (entry: Term): Term =>
  isTuple(entry, 2) && entry[0] instanceof Atom && entry[1] === TRUE ? entry[0] : entry;

function keyOf(entry: Term): Term | undefined {
  return entry instanceof Atom ? entry : isTuple(entry) ? entry[0] : undefined;
}

function hasKey(entry: Term, key: Term): boolean {
  const own = keyOf(entry);
  return own !== undefined && equals(own, key);
}

function lookupAll(key: Term, entries: readonly Term[]): Tuple[] {
  return entries.filter((entry) => hasKey(entry, key)).map((entry) => unfold(entry) as Tuple);
}

function getValue(key: Term, entries: readonly Term[]): Term | undefined {
  const [entry] = lookupAll(key, entries);
  return entry?.length === 2 ? entry[1] : undefined;
}

function allValues(key: Term, entries: readonly Term[]): Term[] {
  return lookupAll(key, entries)
    .filter((entry) => entry.length === 2)
    .map((entry) => entry[1]!);
}

function keysOf(entries: readonly Term[]): Tuple {
  return TermMap.from(
    entries
      .map(keyOf)
      .filter((key) => key !== undefined)
      .map((key) => [key, TRUE]),
  ).keys();
}

export const proplistsModule = erlangModule("proplists", (m) => {
  const keyed = [t.any, t.array] as const;
  m.pure(
    "get_value",
    [...keyed, t.optional(t.any, UNDEFINED)],
    (key, entries, absent) => getValue(key, entries) ?? absent,
  );
  m.pure("get_bool", keyed, (key, entries) => bool(getValue(key, entries) === TRUE));
  m.pure("get_all_values", keyed, (key, entries) => list(allValues(key, entries)));
  m.pure("append_values", keyed, (key, entries) =>
    list(allValues(key, entries).flatMap((value) => toArray(value) ?? [value])),
  );
  m.pure("lookup", keyed, (key, entries) => lookupAll(key, entries)[0] ?? atom("none"));
  m.pure("lookup_all", keyed, (key, entries) => list(lookupAll(key, entries)));
  m.pure("is_defined", keyed, (key, entries) => bool(entries.some((entry) => hasKey(entry, key))));
  m.pure("delete", keyed, (key, entries) => list(entries.filter((entry) => !hasKey(entry, key))));
  m.pure("get_keys", [t.array], (entries) => list(keysOf(entries)));
  m.pure("split", [t.array, t.array], (entries, keys) => [
    list(keys.map((key) => list(entries.filter((entry) => hasKey(entry, key))))),
    list(entries.filter((entry) => !keys.some((key) => hasKey(entry, key)))),
  ]);
  m.pure("unfold", [t.array], (entries) => list(entries.map(unfold)));
  m.pure("compact", [t.array], (entries) => list(entries.map(compact)));
  m.pure("property", [t.any], compact);
  m.pure("property", [t.any, t.any], (key, value) => compact([key, value]));
  m.pure("from_map", [t.map], (map) => list(map.entries()));
  m.pure("to_map", [t.array], (entries) =>
    keysOf(entries).reduce<TermMap>((map, key) => {
      const value = getValue(key, entries);
      return value === undefined ? map : map.set(key, value);
    }, TermMap.empty),
  );
});
