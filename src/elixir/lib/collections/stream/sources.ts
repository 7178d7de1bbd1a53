/** The functions of `Stream` that make items, or any number of them for each item of another enumerable. */
import { add } from "../../../../runtime/arithmetic.ts";
import { caseClause, error } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { sleep } from "../../../../runtime/receive.ts";
import { call0, call1, call2, type Blocking } from "../../../../runtime/stack.ts";
import {
  atom,
  Cons,
  EMPTY,
  Fun,
  isInteger,
  isTuple,
  list,
  NIL,
  type Term,
  type Tuple,
} from "../../../../runtime/terms.ts";
import { argumentError } from "../../../struct.ts";
import { END, type Cursor, type Producer, type Walk } from "../cursor.ts";
import { itemsOf, lazy, read } from "../enumerate.ts";

const HALT = atom("halt");
const CANNOT_CYCLE = "cannot cycle over an empty enumerable";

/** The state of a resource or a transformation, which its last fun must see however the stream ends. */
class Holder {
  constructor(public acc: Term) {}

  /** Takes a `{items, acc}` or `{:halt, acc}` answer, and gives its first half. */
  accept(answer: Term, complaint = "case_clause"): Term {
    if (!isTuple(answer, 2)) throw error([atom(complaint), answer]);
    this.acc = answer[1];
    return answer[0];
  }

  *release(walk: Walk, afterFun: Term | undefined): Blocking<void> {
    if (afterFun !== undefined && call1(walk.p, afterFun, this.acc) === undefined) yield;
  }
}

function* resource(walk: Walk, startFun: Term, nextFun: Term, afterFun: Term): Producer {
  const state = new Holder(call0(walk.p, startFun) ?? (yield));
  try {
    for (let items; (items = state.accept(call1(walk.p, nextFun, state.acc) ?? (yield), "try_clause")) !== HALT;) {
      for (; items instanceof Cons; items = items.tail) yield items.head;
      if (items !== EMPTY) yield* itemsOf(walk, items);
    }
    walk.halted = true;
  } finally {
    yield* state.release(walk, afterFun);
  }
}

function* transformItems(walk: Walk, source: Cursor, state: Holder, reducer: Term, lastFun?: Term): Producer {
  walk.halted = true;
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    let items = state.accept(call2(walk.p, reducer, item, state.acc) ?? (yield));
    if (items === HALT) return;
    for (; items instanceof Cons; items = items.tail) yield items.head;
    if (items !== EMPTY) yield* itemsOf(walk, items);
  }
  const last = lastFun === undefined ? HALT : state.accept(call1(walk.p, lastFun, state.acc) ?? (yield));
  if (last !== HALT) yield* itemsOf(walk, last);
}

function* transform(
  walk: Walk,
  enumerable: Term,
  startFun: Term,
  reducer: Term,
  lastFun: Term | undefined,
  afterFun: Term,
): Producer {
  const state = new Holder(call0(walk.p, startFun) ?? (yield));
  try {
    yield* read(walk, enumerable, (source) => transformItems(walk, source, state, reducer, lastFun));
  } finally {
    yield* state.release(walk, afterFun);
  }
}

/** With no `fun`, each item is itself an enumerable. */
function* flatten(walk: Walk, source: Cursor, fun: Term | undefined): Producer {
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    let items: Term = fun === undefined ? item : (call1(walk.p, fun, item) ?? (yield));
    for (; items instanceof Cons; items = items.tail) yield items.head;
    if (items !== EMPTY) yield* itemsOf(walk, items);
  }
  walk.halted = true;
}

function flatMap(walk: Walk, enumerable: Term, fun?: Term): Producer {
  return read(walk, enumerable, (source) => flatten(walk, source, fun));
}

function* oneRound(items: Cursor): Producer {
  let item = items.next() ?? (yield);
  if (item === END) throw argumentError(CANNOT_CYCLE);
  for (; item !== END; item = items.next() ?? (yield)) yield item;
}

function* cycle(walk: Walk, enumerable: Term): Producer {
  for (;;) yield* read(walk, enumerable, oneRound);
}

function* unfold(walk: Walk, acc: Term, fun: Term): Producer {
  for (let step; (step = call1(walk.p, fun, acc) ?? (yield)) !== NIL;) {
    if (!isTuple(step, 2)) throw caseClause(step);
    acc = step[1];
    yield step[0];
  }
}

function* ticks(walk: Walk, milliseconds: number, count: number): Producer {
  for (let tick = 0; tick < count; tick++) {
    yield* sleep(walk.p, milliseconds);
    yield tick;
  }
}

export function sources(m: ModuleBuilder): void {
  const source = <const P extends t.Params>(
    name: string,
    params: P,
    produce: (walk: Walk, ...values: t.Values<P>) => Producer,
  ): void =>
    m.pure(name, params, (...values) =>
      lazy(`Stream.${name}/${params.length}`, values as Tuple, (walk) => produce(walk, ...values)),
    );

  source("resource", [t.fun(0), t.fun(1), t.fun(1)], resource);
  source("unfold", [t.any, t.fun(1)], unfold);
  source("iterate", [t.any, t.fun(1)], function* (walk, value, fun) {
    for (; ; value = call1(walk.p, fun, value) ?? (yield)) yield value;
  });
  source("repeatedly", [t.fun(0)], function* (walk, fun) {
    for (;;) yield call0(walk.p, fun) ?? (yield);
  });
  source("duplicate", [t.any, t.nonNegative], function* (_walk, value, count) {
    for (; count > 0; count--) yield value;
  });
  const offsetOrFun = t.param("", (term) => (isInteger(term) ? term : t.fun(1).read(term)));
  source("from_index", [t.optional(offsetOrFun, 0)], function* (walk, start) {
    const fun = start instanceof Fun ? start : undefined;
    for (let index: Term = fun ? 0 : start; ; index = add(index, 1))
      yield fun ? (call1(walk.p, fun, index) ?? (yield)) : index;
  });
  source("interval", [t.timeout], (walk, milliseconds) => ticks(walk, milliseconds, Infinity));
  source("timer", [t.timeout], (walk, milliseconds) => ticks(walk, milliseconds, 1));
  m.pure("cycle", [t.any], (enumerable) => {
    if (enumerable === EMPTY) throw argumentError(CANNOT_CYCLE);
    return lazy("Stream.cycle/1", [enumerable], (walk) => cycle(walk, enumerable));
  });

  source("flat_map", [t.any, t.fun(1)], flatMap);
  source("concat", [t.any], flatMap);
  source("concat", [t.any, t.any], (walk, first, second) => flatMap(walk, list([first, second])));
  source("transform", [t.any, t.any, t.fun(2)], (walk, enumerable, acc, reducer) =>
    read(walk, enumerable, (items) => transformItems(walk, items, new Holder(acc), reducer)),
  );
  source("transform", [t.any, t.fun(0), t.fun(2), t.fun(1)], (walk, enumerable, startFun, reducer, afterFun) =>
    transform(walk, enumerable, startFun, reducer, undefined, afterFun),
  );
  source("transform", [t.any, t.fun(0), t.fun(2), t.fun(1), t.fun(1)], transform);
}
