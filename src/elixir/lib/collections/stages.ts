/** The functions that `Enum` and `Stream` have in common, each written once as a stage. `Enum` runs it at once. */
import { caseClause } from "../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { apply, call1, call2 } from "../../../runtime/stack.ts";
import { atoms, EMPTY, equals, isTagged, list, NIL, truthy, type Term } from "../../../runtime/terms.ts";
import { END, pull, type Cursor, type Producer, type Walk } from "./cursor.ts";
import { read } from "./enumerate.ts";
import { KeyIndex } from "./key_index.ts";

const a = atoms("cont", "halt", "discard", "chunk_every");

/** Declares a function whose first argument is the enumerable that becomes `source`. */
export type DeclareStage = <const P extends t.Params>(
  name: string,
  params: P,
  body: (walk: Walk, source: Cursor, ...values: t.Values<P>) => Producer,
) => void;

function* chunkEvery(walk: Walk, source: Cursor, count: number, step: number, leftover: Term): Producer {
  let chunk: Term[] = [];
  let skip = 0;
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    if (skip > 0) skip--;
    else if (chunk.push(item) === count) {
      yield list(chunk);
      chunk = step < count ? chunk.slice(step) : [];
      skip = step - count;
    }
  }
  if (chunk.length === 0 || leftover === a.discard) return;
  yield list(chunk, list(yield* read(walk, leftover, (padding) => pull(padding, count - chunk.length))));
}

function* chunkBy(walk: Walk, source: Cursor, fun: Term): Producer {
  let chunk: Term[] = [];
  let previous: Term | undefined;
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    const key: Term = call1(walk.p, fun, item) ?? (yield);
    if (previous !== undefined && !equals(key, previous)) {
      yield list(chunk);
      chunk = [];
    }
    chunk.push(item);
    previous = key;
  }
  if (chunk.length > 0) yield list(chunk);
}

function* chunkWhile(walk: Walk, source: Cursor, acc: Term, chunkFun: Term, afterFun: Term): Producer {
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    const step: Term = call2(walk.p, chunkFun, item, acc) ?? (yield);
    if (isTagged(step, a.cont, 3)) {
      acc = step[2];
      yield step[1];
    } else if (isTagged(step, a.cont, 2)) {
      acc = step[1];
    } else if (isTagged(step, a.halt, 2)) {
      acc = step[1];
      walk.halted = true;
      break;
    } else {
      throw caseClause(step);
    }
  }
  const last = call1(walk.p, afterFun, acc) ?? (yield);
  if (isTagged(last, a.cont, 3)) yield last[1];
  else if (!isTagged(last, a.cont, 2)) throw caseClause(last);
}

function* dedup(walk: Walk, source: Cursor, fun?: Term): Producer {
  let previous: Term | undefined;
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    const key: Term = fun === undefined ? item : (call1(walk.p, fun, item) ?? (yield));
    if (previous === undefined || !equals(key, previous)) yield item;
    previous = key;
  }
}

export function* uniq(walk: Walk, source: Cursor, fun?: Term): Producer {
  const seen = new KeyIndex();
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    if (seen.add(fun === undefined ? item : (call1(walk.p, fun, item) ?? (yield)))) yield item;
  }
}

function* scan(walk: Walk, source: Cursor, acc: Term | undefined, fun: Term): Producer {
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    acc = acc === undefined ? item : (call2(walk.p, fun, item, acc) ?? (yield));
    yield acc;
  }
}

function chunking(stage: DeclareStage): void {
  stage("chunk_every", [t.positive, t.positive, t.optional(t.any, EMPTY)], chunkEvery);
  stage("chunk", [t.positive], (walk, source, count) => chunkEvery(walk, source, count, count, a.discard));
  stage("chunk", [t.positive, t.positive, t.optional(t.any, NIL)], (walk, source, count, step, leftover) =>
    chunkEvery(walk, source, count, step, truthy(leftover) ? leftover : a.discard),
  );
  stage("chunk_by", [t.any], chunkBy);
  stage("chunk_while", [t.any, t.any, t.any], chunkWhile);
}

/** The first item counts as one of every `nth`; with 0, none does. */
function periodic(stage: DeclareStage): void {
  stage("take_every", [t.nonNegative], function* (_walk, source, nth) {
    for (let item, i = 0; nth > 0 && (item = source.next() ?? (yield)) !== END; i++) if (i % nth === 0) yield item;
  });
  stage("drop_every", [t.nonNegative], function* (_walk, source, nth) {
    for (let item, i = 0; (item = source.next() ?? (yield)) !== END; i++) if (i % nth !== 0) yield item;
  });
  stage("map_every", [t.nonNegative, t.any], function* (walk, source, nth, fun) {
    for (let item, i = 0; (item = source.next() ?? (yield)) !== END; i++) {
      yield i % nth === 0 ? (call1(walk.p, fun, item) ?? (yield)) : item;
    }
  });
}

export function sharedStages(m: ModuleBuilder, stage: DeclareStage): void {
  m.raw("chunk_every", 2, (p, enumerable, count) => apply(p, m.name, a.chunk_every, [enumerable, count, count, EMPTY]));
  chunking(stage);
  periodic(stage);
  stage("dedup", [], dedup);
  stage("dedup_by", [t.any], dedup);
  stage("uniq", [], uniq);
  stage("uniq", [t.any], uniq);
  stage("uniq_by", [t.any], uniq);
  stage("scan", [t.any], (walk, source, fun) => scan(walk, source, undefined, fun));
  stage("scan", [t.any, t.any], scan);
  stage("intersperse", [t.any], function* (_walk, source, separator) {
    for (let item, first = true; (item = source.next() ?? (yield)) !== END; first = false) {
      if (!first) yield separator;
      yield item;
    }
  });
  stage("take_while", [t.any], function* (walk, source, fun) {
    let item: Term;
    while ((item = source.next() ?? (yield)) !== END && truthy(call1(walk.p, fun, item) ?? (yield))) yield item;
    walk.halted ||= item !== END;
  });
  stage("filter_map", [t.any, t.any], function* (walk, source, test, fun) {
    for (let item; (item = source.next() ?? (yield)) !== END;) {
      if (truthy(call1(walk.p, test, item) ?? (yield))) yield call1(walk.p, fun, item) ?? (yield);
    }
  });
}
