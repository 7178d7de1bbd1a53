/** A GenServer written in TypeScript, which keeps its state in an object of its own. */
import { functionClause } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import type { Supervision } from "../../runtime/role.ts";
import { drive, type Blocking } from "../../runtime/stack.ts";
import { atoms, NIL, OK, type Atom, type Result, type Term, type Tuple } from "../../runtime/terms.ts";
import { ignoreMessage, type Callbacks } from "./callbacks.ts";

const a = atoms("reply", "noreply");

/** To stop, any of these throws `exit(reason)`. */
export interface NativeServer {
  /** "GenServer", if it is not given. */
  readonly behaviour?: string;
  readonly module: Atom;
  readonly supervision?: Supervision | undefined;
  /** What `:sys.get_state/1` and the inspector show. */
  state(): Term;
  /** Gives `:ok`, `:ignore` or `{:stop, reason}`. */
  init?(): Blocking;
  /** Gives the reply, or `undefined` to reply later. */
  call?(request: Term, from: Tuple): Blocking<Term | undefined>;
  cast?(request: Term): Blocking<void>;
  info?(message: Term): Blocking<void>;
  terminate?(reason: Term): Blocking<void>;
  /** Gives `:ok`, or else what was wrong. */
  changeCode?(): Blocking;
}

const NOREPLY: Term = [a.noreply, NIL];
const STARTED: Term = [OK, NIL];

function* answering<T>(work: Blocking<T> | undefined, answer: (value: T | undefined) => Term): Blocking {
  return answer(work && (yield* work));
}

export function nativeCallbacks(p: Process, server: NativeServer): Callbacks {
  const run = <T>(work: Blocking<T> | undefined, answer: (value: T | undefined) => Term): Result =>
    drive(p, answering(work, answer));
  const settled = (outcome: Term = OK): Term => (outcome === OK ? STARTED : outcome);
  const refuse = (): never => {
    throw functionClause();
  };
  return {
    behaviour: server.behaviour ?? "GenServer",
    module: server.module,
    supervision: () => server.supervision,
    view: () => server.state(),
    init: () => run(server.init?.(), settled),
    handleCall: (request, from) =>
      run(server.call?.(request, from) ?? refuse(), (answer) =>
        answer === undefined ? NOREPLY : [a.reply, answer, NIL],
      ),
    handleCast: (request) => run(server.cast?.(request) ?? refuse(), () => NOREPLY),
    handleInfo: (message) =>
      server.info ? run(server.info(message), () => NOREPLY) : drive(p, ignoreMessage(p, server.module, message, NIL)),
    handleContinue: refuse,
    terminate: (reason) => run(server.terminate?.(reason), () => OK),
    codeChange: () => run(server.changeCode?.(), settled),
  };
}
