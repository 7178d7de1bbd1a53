import type { Process } from "../../../runtime/process.ts";
import type { Result, Term } from "../../../runtime/terms.ts";

/**
 * Goes on with the value of a call that has just suspended. A hot function that calls one fun once uses this
 * in place of a generator, so that it allocates nothing unless that call suspends.
 */
export function andThen(p: Process, finish: (value: Term) => Result): undefined {
  return p.save({ caller: undefined, resume: (_p, value) => finish(value), fail: (_p, raised) => raised });
}
