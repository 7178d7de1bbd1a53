/** `%Stream{}`: an enumerable, and the stages that its items pass through. */
import { notAvailable } from "../../../../runtime/errors.ts";
import { Cons, EMPTY, Fun, NIL, toArray } from "../../../../runtime/terms.ts";
import type { FunOrigin, Term, TermMap, Tuple } from "../../../../runtime/terms.ts";
import { StructType } from "../../../struct.ts";
import type { Cursor, Producer, Walk } from "../cursor.ts";

export const STREAM = new StructType("Stream", { enum: NIL, funs: EMPTY, accs: EMPTY, done: NIL });

export type Stage = (walk: Walk, source: Cursor) => Producer;

function refuseInternals(): never {
  throw notAvailable("using the private fields of a %Stream{}");
}

class StageFun extends Fun {
  constructor(
    origin: FunOrigin,
    env: Tuple,
    readonly stage: Stage,
  ) {
    super(1, refuseInternals, origin, env);
  }
}

export function addStage(enumerable: Term, origin: FunOrigin, args: Tuple, stage: Stage): TermMap {
  const stream = STREAM.is(enumerable) ? enumerable : STREAM.make({ enum: enumerable });
  return STREAM.update(stream, { funs: new Cons(new StageFun(origin, args, stage), STREAM.get(stream, "funs")) });
}

/** In the order in which an item meets them. */
export function stagesOf(stream: TermMap): Stage[] {
  const funs = toArray(STREAM.get(stream, "funs")) ?? refuseInternals();
  return funs.map((fun) => (fun instanceof StageFun ? fun.stage : refuseInternals())).reverse();
}
