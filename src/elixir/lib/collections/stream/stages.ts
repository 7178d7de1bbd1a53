/** The functions of `Stream` that add a stage to an enumerable. */
import { add } from "../../../../runtime/arithmetic.ts";
import { asRaised } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { call1, call2 } from "../../../../runtime/stack.ts";
import { Fun, isInteger, truthy, type Term } from "../../../../runtime/terms.ts";
import { Collector } from "../collectable.ts";
import { END, HALT, pull, relay, type Cursor, type Producer, type Walk } from "../cursor.ts";
import { madeBy } from "../lazy.ts";
import { sharedStages, type DeclareStage } from "../stages.ts";
import { addStage } from "./struct.ts";

function* filter(walk: Walk, source: Cursor, fun: Term, wanted: boolean): Producer {
  for (let item; (item = source.next() ?? (yield)) !== END;) {
    if (truthy(call1(walk.p, fun, item) ?? (yield)) === wanted) yield item;
  }
}

function* take(walk: Walk, source: Cursor, count: number): Producer {
  if (count < 0) {
    for (const item of (yield* pull(source)).slice(count)) yield item;
    return;
  }
  for (let item; count > 0 && (item = source.next() ?? (yield)) !== END; count--) yield item;
  walk.halted ||= count === 0;
}

/** To drop from the end, it holds back that many items in a ring. */
function* drop(_walk: Walk, source: Cursor, count: number): Producer {
  const held: Term[] = [];
  for (let item, index = 0; (item = source.next() ?? (yield)) !== END; index++) {
    if (count < 0) {
      const oldest = held[index % -count];
      held[index % -count] = item;
      if (oldest !== undefined) yield oldest;
    } else if (index >= count) {
      yield item;
    }
  }
}

function* dropWhile(walk: Walk, source: Cursor, fun: Term): Producer {
  let item: Term;
  do item = source.next() ?? (yield);
  while (item !== END && truthy(call1(walk.p, fun, item) ?? (yield)));
  if (item === END) return;
  yield item;
  yield* relay(source);
}

function* withIndex(walk: Walk, source: Cursor, offsetOrFun: Term): Producer {
  const fun = offsetOrFun instanceof Fun ? offsetOrFun : undefined;
  for (let item, index = fun ? 0 : offsetOrFun; (item = source.next() ?? (yield)) !== END; index = add(index, 1)) {
    yield fun === undefined ? [item, index] : (call2(walk.p, fun, item, index) ?? (yield));
  }
}

function* into(walk: Walk, source: Cursor, collectable: Term, fun?: Term): Producer {
  const collector = yield* Collector.open(walk.p, collectable);
  let failed = false;
  try {
    for (let item; (item = source.next() ?? (yield)) !== END;) {
      yield* collector.add(walk.p, fun === undefined ? item : (call1(walk.p, fun, item) ?? (yield)));
      yield item;
    }
  } catch (thrown) {
    failed = asRaised(thrown) !== HALT;
    throw thrown;
  } finally {
    yield* collector.finish(walk.p, failed ? "halt" : "done");
  }
}

export function lazyStages(m: ModuleBuilder): void {
  const stage: DeclareStage = (name, params, body) => {
    const origin = madeBy(`Stream.${name}/${params.length + 1}`);
    const run = body as (walk: Walk, source: Cursor, ...values: unknown[]) => Producer;
    m.pure(name, [t.any, ...params] as t.Params, (enumerable, ...values) =>
      addStage(enumerable as Term, origin, values as Term[], (walk, source) => run(walk, source, ...values)),
    );
  };

  sharedStages(m, stage);
  stage("map", [t.fun(1)], function* (walk, source, fun) {
    for (let item; (item = source.next() ?? (yield)) !== END;) yield call1(walk.p, fun, item) ?? (yield);
  });
  stage("each", [t.fun(1)], function* (walk, source, fun) {
    for (let item; (item = source.next() ?? (yield)) !== END;) {
      if (call1(walk.p, fun, item) === undefined) yield;
      yield item;
    }
  });
  stage("filter", [t.fun(1)], (walk, source, fun) => filter(walk, source, fun, true));
  stage("reject", [t.fun(1)], (walk, source, fun) => filter(walk, source, fun, false));
  stage("take", [t.int], take);
  stage("drop", [t.int], drop);
  stage("drop_while", [t.fun(1)], dropWhile);
  stage(
    "with_index",
    [
      t.optional(
        t.param("", (term) => (isInteger(term) ? term : t.fun(2).read(term))),
        0,
      ),
    ],
    withIndex,
  );
  stage("into", [t.any], into);
  stage("into", [t.any, t.fun(1)], into);
}
