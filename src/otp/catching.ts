/** The ways in which OTP guards itself against the code that it calls. */
import { asRaised, exit, Raised } from "../runtime/errors.ts";
import type { Blocking } from "../runtime/stack.ts";
import { atom, type Result, type Term } from "../runtime/terms.ts";

/** Gives the value of a call, or what it raised. */
export function* attempt(call: () => Result): Blocking<Term | Raised> {
  try {
    return call() ?? (yield);
  } catch (thrown) {
    return asRaised(thrown);
  }
}

/** Erlang's `catch`: a throw is a value like any other, and a failure becomes `{:EXIT, reason}`. */
export function* caught(call: () => Result): Blocking {
  return asCaught(yield* attempt(call));
}

export function asCaught(outcome: Term | Raised): Term {
  if (!(outcome instanceof Raised)) return outcome;
  return outcome.kind === "throw" ? outcome.reason : [atom("EXIT"), outcome.exitReason];
}

/** Makes an exit say which call it came from: `{reason, {module, function, args}}`. */
export function exitFrom(thrown: unknown, call: Term): Raised {
  const raised = asRaised(thrown);
  return raised.kind === "exit" ? exit([raised.reason, call]) : raised;
}
