/**
 * A cursor pulls, while a program's own `Enumerable.reduce/3` pushes. So that one runs as a coroutine: the reducer
 * we give it suspends, and the frames that this saves are taken off the process and kept until the next pull.
 * It thus sees what it would on the BEAM: `:cont`, `:halt`, or an error out of the reducer, and never `:suspend`.
 */
import { asRaised, badarg, functionClause, notAvailable, Raised } from "../../../runtime/errors.ts";
import { nativeFun } from "../../../runtime/native.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Frame } from "../../../runtime/stack.ts";
import { atoms, EMPTY, isTuple, type Result, type Term } from "../../../runtime/terms.ts";
import { ENUMERABLE } from "../../protocol.ts";
import { HALT, type Producer, type Walk } from "./cursor.ts";

const a = atoms("cont", "halt", "halted");

export function* foreignItems(walk: Walk, enumerable: Term): Producer {
  let offered: readonly [item: Term, acc: Term] | undefined;
  let stop: Raised | undefined;
  const reducer = nativeFun(2, (p, item, acc) => {
    if (p !== walk.p) throw notAvailable("calling an Enumerable's reducer from another process");
    if (stop !== undefined) return [a.halt, acc];
    offered = [item, acc];
    return undefined;
  });
  const start = (p: Process): Result => ENUMERABLE.dispatch(p, "reduce", [enumerable, [a.cont, EMPTY], reducer]);
  /** The innermost is last. */
  const frames: Frame[] = [{ caller: undefined, resume: start, fail: (_p, raised) => raised }];
  let outcome: Term | Raised = EMPTY;

  for (let frame; (frame = frames.pop()) !== undefined;) {
    const { p } = walk;
    const beneath = p.stack;
    try {
      const result: Result | Raised = outcome instanceof Raised ? frame.fail(p, outcome) : frame.resume(p, outcome);
      if (offered === undefined) {
        outcome = result ?? (yield* awaitFrames(p, beneath, frames));
        continue;
      }
    } catch (thrown) {
      outcome = asRaised(thrown);
      continue;
    }
    const [item, acc] = offered;
    offered = undefined;
    takeFrames(p, beneath, frames);
    try {
      yield item;
      outcome = [a.cont, acc];
    } catch (thrown) {
      stop = asRaised(thrown);
      outcome = stop === HALT ? [a.halt, acc] : stop;
    }
  }

  if (outcome instanceof Raised) throw outcome;
  if (stop !== undefined) throw stop;
  if (!isTuple(outcome) || outcome.length < 2) throw badarg(2, "not a tuple");
  // A fun that only happens to take two arguments does not hand back the accumulator that it was given.
  if (outcome[1] !== EMPTY) throw functionClause();
  walk.halted ||= outcome[0] === a.halted;
}

/** Moves the frames just saved from the process to the coroutine. */
function takeFrames(p: Process, beneath: Frame | undefined, frames: Frame[]): void {
  const saved: Frame[] = [];
  while (p.stack !== beneath) saved.push(p.pop()!);
  for (let i = saved.length - 1; i >= 0; i--) frames.push(saved[i]!);
}

/** The coroutine itself waits or is pre-empted. Its frames stay ours, since any of them may yet call the reducer. */
function* awaitFrames(p: Process, beneath: Frame | undefined, frames: Frame[]): Generator<void, Term, Term> {
  takeFrames(p, beneath, frames);
  return yield;
}
