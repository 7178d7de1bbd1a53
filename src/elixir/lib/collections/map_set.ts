import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import { bool, EMPTY, list, TermMap, toArray, type Term } from "../../../runtime/terms.ts";
import { ListCursor } from "./cursor.ts";
import { mapped, splitWith } from "./enum/mapping.ts";
import { withItems } from "./enumerate.ts";
import { merge, only, without } from "./map.ts";
import { asSet, makeSet, MAP_SET, withMembers } from "./set_struct.ts";

// Each of these works on the maps inside sets, and walks the smaller where it can.

function intersection(left: TermMap, right: TermMap): TermMap {
  return left.size < right.size ? only(right, left.keys()) : only(left, right.keys());
}

function difference(left: TermMap, right: TermMap): TermMap {
  if (right.size * 2 < left.size) return without(left, right.keys());
  return withMembers(
    TermMap.empty,
    left.keys().filter((item) => !right.has(item)),
  );
}

function isSubset(part: TermMap, whole: TermMap): boolean {
  return part.size <= whole.size && part.keys().every((item) => whole.has(item));
}

function areDisjoint(left: TermMap, right: TermMap): boolean {
  return left.size > right.size ? areDisjoint(right, left) : !left.keys().some((item) => right.has(item));
}

const setOf = (items: readonly Term[]): Term => makeSet(withMembers(TermMap.empty, items));
const set = t.param("not a set", asSet);

function* partition(p: Process, members: TermMap, fun: Term): Blocking<Term[][]> {
  return (yield* splitWith(p, new ListCursor(list(members.keys())), fun)).map((items) => toArray(items)!);
}

export const mapSetModule = elixirModule("MapSet", MAP_SET.define, (m) => {
  m.pure("new", [], () => makeSet(TermMap.empty));
  m.def("new", [t.any], (p, enumerable) => (MAP_SET.is(enumerable) ? enumerable : withItems(p, enumerable, setOf)));
  m.blocking("new", [t.any, t.fun(1)], function* (p, enumerable, fun) {
    return setOf(yield* mapped(p, enumerable, fun));
  });
  m.pure("put", [set, t.any], (members, item) => makeSet(members.set(item, EMPTY)));
  m.pure("delete", [set, t.any], (members, item) => makeSet(members.delete(item)));
  m.pure("member?", [set, t.any], (members, item) => bool(members.has(item)));
  m.pure("size", [set], (members) => members.size);
  m.pure("to_list", [set], (members) => list(members.keys()));

  m.pure("union", [set, set], (left, right) => makeSet(merge(left, right)));
  m.pure("intersection", [set, set], (left, right) => makeSet(intersection(left, right)));
  m.pure("difference", [set, set], (left, right) => makeSet(difference(left, right)));
  m.pure("symmetric_difference", [set, set], (left, right) =>
    makeSet(merge(difference(left, right), difference(right, left))),
  );
  m.pure("subset?", [set, set], (part, whole) => bool(isSubset(part, whole)));
  m.pure("disjoint?", [set, set], (left, right) => bool(areDisjoint(left, right)));
  m.pure("equal?", [set, set], (left, right) => bool(left.size === right.size && isSubset(left, right)));

  m.blocking("filter", [set, t.fun()], function* (p, members, fun) {
    return setOf((yield* partition(p, members, fun))[0]!);
  });
  m.blocking("reject", [set, t.fun()], function* (p, members, fun) {
    return setOf((yield* partition(p, members, fun))[1]!);
  });
  m.blocking("split_with", [set, t.fun()], function* (p, members, fun) {
    return (yield* partition(p, members, fun)).map(setOf);
  });
});
