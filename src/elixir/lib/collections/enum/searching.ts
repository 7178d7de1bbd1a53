/** The functions of `Enum` that look for items or count them, and stop as soon as they know. */
import { badarg, caseClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, drive, type Blocking } from "../../../../runtime/stack.ts";
import {
  bool,
  EMPTY,
  equals,
  ERROR,
  FALSE,
  isList,
  isTagged,
  listLength,
  NIL,
  OK,
  TRUE,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Integer, Result, Term } from "../../../../runtime/terms.ts";
import { ENUMERABLE } from "../../../protocol.ts";
import { END, type Cursor } from "../cursor.ts";
import { hasEntry } from "../enumerable.ts";
import { isPlainMap, read, reading } from "../enumerate.ts";
import { listIncludes } from "../list/cells.ts";
import { asSpan } from "../range.ts";
import { asSet } from "../set_struct.ts";
import { sliceable } from "./slicing.ts";

/** Whether some item's test comes out as `wanted`. With no `fun`, an item is its own test. */
function* some(p: Process, items: Cursor, fun: Term | undefined, wanted: boolean): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    if (truthy(fun === undefined ? item : (call1(p, fun, item) ?? (yield))) === wanted) return bool(wanted);
  }
  return bool(!wanted);
}

function* find(p: Process, items: Cursor, absent: Term, fun: Term, give: "item" | "value" | "index"): Blocking {
  for (let item, index = 0; (item = items.next() ?? (yield)) !== END; index++) {
    const value = call1(p, fun, item) ?? (yield);
    if (truthy(value)) return give === "item" ? item : give === "value" ? value : index;
  }
  return absent;
}

function* count(p: Process, items: Cursor, fun?: Term, limit = Infinity): Blocking<number> {
  let found = 0;
  for (let item; found < limit && (item = items.next() ?? (yield)) !== END;) {
    if (fun === undefined || truthy(call1(p, fun, item) ?? (yield))) found++;
  }
  return found;
}

/** Asks a protocol function that may decline, with `{:error, module}`. */
function* ask(p: Process, name: "count" | "member?", args: readonly Term[]): Blocking<Term | undefined> {
  const answer = ENUMERABLE.dispatch(p, name, args) ?? (yield);
  if (isTagged(answer, OK, 2)) return answer[1];
  if (isTagged(answer, ERROR, 2)) return undefined;
  throw caseClause(answer);
}

/** The size of a range, map or set. */
function knownSize(enumerable: Term): Integer | undefined {
  return isPlainMap(enumerable) ? enumerable.size : (asSet(enumerable)?.size ?? asSpan(enumerable)?.size);
}

function* countUntil(p: Process, enumerable: Term, limit: number): Blocking {
  const size = isList(enumerable) ? undefined : yield* ask(p, "count", [enumerable]);
  if (size !== undefined) return (size as Integer) < limit ? size : limit;
  return yield* read({ p }, enumerable, (items) => count(p, items, undefined, limit));
}

function* contains(items: Cursor, wanted: Term): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) if (equals(item, wanted)) return TRUE;
  return FALSE;
}

function* askMember(p: Process, enumerable: Term, wanted: Term): Blocking {
  const answer = yield* ask(p, "member?", [enumerable, wanted]);
  return answer ?? (yield* read({ p }, enumerable, (items) => contains(items, wanted)));
}

function isMember(p: Process, enumerable: Term, wanted: Term): Result {
  if (isList(enumerable)) return bool(listIncludes(enumerable, wanted));
  if (isPlainMap(enumerable)) return bool(hasEntry(enumerable, wanted));
  const known = asSet(enumerable)?.has(wanted) ?? asSpan(enumerable)?.includes(wanted);
  return known === undefined ? drive(p, askMember(p, enumerable, wanted)) : bool(known);
}

function* askEmpty(p: Process, enumerable: Term): Blocking {
  const size = (yield* sliceable(p, enumerable))?.size;
  return bool((size ?? (yield* read({ p }, enumerable, (items) => count(p, items, undefined, 1)))) === 0);
}

export function searching(m: ModuleBuilder): void {
  reading(m, "all?", [], (p, items) => some(p, items, undefined, false));
  reading(m, "all?", [t.any], (p, items, fun) => some(p, items, fun, false));
  reading(m, "any?", [], (p, items) => some(p, items, undefined, true));
  reading(m, "any?", [t.any], (p, items, fun) => some(p, items, fun, true));

  const absent = t.optional(t.any, NIL);
  reading(m, "find", [absent, t.any], (p, items, fallback, fun) => find(p, items, fallback, fun, "item"));
  reading(m, "find_value", [absent, t.any], (p, items, fallback, fun) => find(p, items, fallback, fun, "value"));
  reading(m, "find_index", [t.any], (p, items, fun) => find(p, items, NIL, fun, "index"));

  m.def("count", [t.any], (p, enumerable) => {
    if (!isList(enumerable)) return knownSize(enumerable) ?? drive(p, countUntil(p, enumerable, Infinity));
    const length = listLength(enumerable);
    if (length < 0) throw badarg(1, "not a list");
    return length;
  });
  reading(m, "count", [t.any], (p, items, fun) => count(p, items, fun));
  m.blocking("count_until", [t.any, t.positive], countUntil);
  reading(m, "count_until", [t.any, t.positive], count);

  m.def("member?", [t.any, t.any], isMember);
  m.def("empty?", [t.any], (p, enumerable) => {
    if (isList(enumerable)) return bool(enumerable === EMPTY);
    const size = knownSize(enumerable);
    return size === undefined ? drive(p, askEmpty(p, enumerable)) : bool(size === 0);
  });
}
