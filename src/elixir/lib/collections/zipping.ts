/** Walking several enumerables in step, for `Enum` and `Stream`. */
import { functionClause } from "../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { call, call1, call2, drive, type Blocking } from "../../../runtime/stack.ts";
import { Cons, EMPTY, isList, isTuple, list, NIL, type Result, type Term, type Tuple } from "../../../runtime/terms.ts";
import { closing, END, ProducerCursor, pull, type Cursor, type Producer, type Walk } from "./cursor.ts";
import { gathering, lazy, open, read } from "./enumerate.ts";

/** Makes one item from one of each enumerable. */
type Combine = (p: Process, row: Tuple) => Result;

const asTuple: Combine = (_p, row) => row;
const withEach =
  (fun: Term): Combine =>
  (p, row) =>
    call(p, fun, row);
const withList =
  (fun: Term): Combine =>
  (p, row) =>
    call1(p, fun, list(row));

function* rows(walk: Walk, cursors: readonly Cursor[], combine: Combine): Producer {
  while (cursors.length > 0) {
    const row: Term[] = [];
    for (const cursor of cursors) {
      const item = cursor.next() ?? (yield);
      if (item === END) return;
      row.push(item);
    }
    yield combine(walk.p, row) ?? (yield);
  }
}

/** Ends with the shortest enumerable, and then closes the others, from the first to the last. */
function* zipped(walk: Walk, enumerables: Term, combine: Combine): Producer {
  const cursors = (yield* read(walk, enumerables, pull)).map((enumerable) => open(walk, enumerable));
  yield* cursors.reduce<Producer>((body, cursor) => closing(cursor, body), rows(walk, cursors, combine));
}

export function* zipAll(p: Process, enumerables: Term, combine: Combine = asTuple): Blocking {
  const walk: Walk = { p };
  return list(yield* pull(new ProducerCursor(walk, zipped(walk, enumerables, combine))));
}

function zipLists(left: Term, right: Term): Term {
  const start = new Cons(NIL, EMPTY);
  for (let end = start; left instanceof Cons && right instanceof Cons; left = left.tail, right = right.tail) {
    end = end.tail = new Cons([left.head, right.head], EMPTY);
  }
  return start.tail;
}

function* zipListsWith(p: Process, left: Term, right: Term, fun: Term): Blocking {
  const start = new Cons(NIL, EMPTY);
  for (let end = start; left instanceof Cons && right instanceof Cons; left = left.tail, right = right.tail) {
    end = end.tail = new Cons(call2(p, fun, left.head, right.head) ?? (yield), EMPTY);
  }
  return start.tail;
}

/** Threads `acc` through the rows, each of which then stands for the accumulator so far. */
function* zipReduce(p: Process, enumerables: Term, acc: Term, step: (row: Tuple, acc: Term) => Result): Blocking {
  const walk: Walk = { p };
  const steps = new ProducerCursor(
    walk,
    zipped(walk, enumerables, (_p, row) => step(row, acc)),
  );
  for (let next; (next = steps.next() ?? (yield)) !== END;) acc = next;
  return acc;
}

export function unzip(rowsOfSize: readonly Term[], size: number): Term {
  const columns = Array.from({ length: size }, (): Term[] => []);
  for (const row of rowsOfSize) {
    if (!isTuple(row) || row.length !== size) throw functionClause();
    columns.forEach((column, i) => column.push(row[i]!));
  }
  return columns.map((column) => list(column));
}

export function enumZipping(m: ModuleBuilder): void {
  m.blocking("zip", [t.any], (p, enumerables) => zipAll(p, enumerables));
  m.def("zip", [t.any, t.any], (p, left, right) =>
    isList(left) && isList(right) ? zipLists(left, right) : drive(p, zipAll(p, list([left, right]))),
  );
  m.blocking("zip_with", [t.any, t.fun(1)], (p, enumerables, fun) => zipAll(p, enumerables, withList(fun)));
  m.blocking("zip_with", [t.any, t.any, t.fun(2)], (p, left, right, fun) =>
    isList(left) && isList(right) ? zipListsWith(p, left, right, fun) : zipAll(p, list([left, right]), withEach(fun)),
  );
  m.blocking("zip_reduce", [t.any, t.any, t.fun(2)], (p, enumerables, initial, fun) =>
    zipReduce(p, enumerables, initial, (row, acc) => call2(p, fun, list(row), acc)),
  );
  m.blocking("zip_reduce", [t.any, t.any, t.any, t.fun(3)], (p, left, right, initial, fun) =>
    zipReduce(p, list([left, right]), initial, (row, acc) => call(p, fun, [...row, acc])),
  );
  gathering(m, "unzip", [], (pairs) => unzip(pairs, 2));
}

export function streamZipping(m: ModuleBuilder): void {
  const zip = (enumerables: Term, combine: Combine, fun: Term = NIL): Term =>
    lazy("Stream.zip_with/2", [enumerables, fun], (walk) => zipped(walk, enumerables, combine));
  m.pure("zip", [t.any], (enumerables) => zip(enumerables, asTuple));
  m.pure("zip", [t.any, t.any], (left, right) => zip(list([left, right]), asTuple));
  m.pure("zip_with", [t.any, t.fun(1)], (enumerables, fun) => zip(enumerables, withList(fun), fun));
  m.pure("zip_with", [t.any, t.any, t.fun(2)], (left, right, fun) => zip(list([left, right]), withEach(fun), fun));
}
