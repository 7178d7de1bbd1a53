/** The functions of `Enum` that boil an enumerable down to one value. */
import { add, multiply } from "../../../../runtime/arithmetic.ts";
import { badmatch, caseClause, functionClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, call2, drive, type Blocking } from "../../../../runtime/stack.ts";
import { atoms, isTagged, isTuple, list, OK, type Binary, type Term } from "../../../../runtime/terms.ts";
import { simpleText, stringify } from "../../text/chars.ts";
import { END, pull, type Cursor } from "../cursor.ts";
import { read, reading, readyItems } from "../enumerate.ts";
import { emptyError } from "../errors.ts";
import { asSpan } from "../range.ts";

const a = atoms("cont", "halt", "suspend");

export function* reduce(p: Process, items: Cursor, acc: Term, fun: Term): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) acc = call2(p, fun, item, acc) ?? (yield);
  return acc;
}

export function* each(p: Process, items: Cursor, fun: Term): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) if (call1(p, fun, item) === undefined) yield;
  return OK;
}

function* reduceWhile(p: Process, items: Cursor, acc: Term, fun: Term): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const step: Term = call2(p, fun, item, acc) ?? (yield);
    if (isTagged(step, a.cont, 2)) acc = step[1];
    else if (isTagged(step, a.halt, 2) || isTagged(step, a.suspend, 2)) return step[1];
    else throw functionClause();
  }
  return acc;
}

export function* mapReduce(p: Process, items: Cursor, acc: Term, fun: Term): Blocking<[mapped: Term[], acc: Term]> {
  const mapped: Term[] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const step: Term = call2(p, fun, item, acc) ?? (yield);
    if (!isTuple(step, 2)) throw badmatch(step);
    mapped.push(step[0]);
    acc = step[1];
  }
  return [mapped, acc];
}

function* flatMapReduce(p: Process, items: Cursor, acc: Term, fun: Term): Blocking {
  const mapped: Term[] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const step: Term = call2(p, fun, item, acc) ?? (yield);
    if (!isTuple(step, 2)) throw caseClause(step);
    acc = step[1];
    if (step[0] === a.halt) break;
    for (const inner of readyItems(step[0]) ?? (yield* read({ p }, step[0], pull))) mapped.push(inner);
  }
  return [list(mapped), acc];
}

type Operation = (left: Term, right: Term) => Term;

function* combine(p: Process, items: Cursor, total: Term, operation: Operation, mapper?: Term): Blocking {
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    total = operation(total, mapper === undefined ? item : (call1(p, mapper, item) ?? (yield)));
  }
  return total;
}

function* join(p: Process, items: Cursor, joiner: Binary, mapper?: Term): Blocking {
  const parts: Binary[] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const mapped: Term = mapper === undefined ? item : (call1(p, mapper, item) ?? (yield));
    parts.push(simpleText(mapped) ?? (yield* stringify(p, mapped)));
  }
  return parts.join(joiner);
}

export function folding(m: ModuleBuilder): void {
  reading(m, "reduce", [t.any, t.any], reduce);
  reading(m, "reduce", [t.any], function* (p, items, fun) {
    const first = items.next() ?? (yield);
    if (first === END) throw emptyError();
    return yield* reduce(p, items, first, fun);
  });
  reading(m, "reduce_while", [t.any, t.any], reduceWhile);
  reading(m, "each", [t.any], each);
  reading(m, "map_reduce", [t.any, t.any], function* (p, items, initial, fun) {
    const [mapped, acc] = yield* mapReduce(p, items, initial, fun);
    return [list(mapped), acc];
  });
  reading(m, "flat_map_reduce", [t.any, t.any], flatMapReduce);

  m.def(
    "sum",
    [t.any],
    (p, enumerable) =>
      asSpan(enumerable)?.sum ??
      drive(
        p,
        read({ p }, enumerable, (items) => combine(p, items, 0, add)),
      ),
  );
  reading(m, "sum_by", [t.fun(1)], (p, items, mapper) => combine(p, items, 0, add, mapper));
  reading(m, "product", [], (p, items) => combine(p, items, 1, multiply));
  reading(m, "product_by", [t.fun(1)], (p, items, mapper) => combine(p, items, 1, multiply, mapper));

  reading(m, "join", [t.optional(t.binary, "")], (p, items, joiner) => join(p, items, joiner));
  reading(m, "map_join", [t.optional(t.binary, ""), t.any], join);
}
