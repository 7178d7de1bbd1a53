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
  /** Takes on what it can of a state that `:sys.replace_state/2` changed. */
  adopt?(state: Term): void;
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

const noreply = (): Term => NOREPLY;
const replying = (answer: Term | undefined): Term => (answer === undefined ? NOREPLY : [a.reply, answer, NIL]);
const settled = (outcome: Term = OK): Term => (outcome === OK ? [OK, NIL] : outcome);

function unhandled(): never {
  throw functionClause();
}

function* answering<T>(work: Blocking<T> | undefined, answer: (value: T | undefined) => Term): Blocking {
  return answer(work && (yield* work));
}

/** Has a native server answer as a callback module would. */
export class NativeCallbacks implements Callbacks {
  readonly behaviour: string;
  readonly module: Atom;

  constructor(
    private readonly p: Process,
    private readonly server: NativeServer,
  ) {
    this.behaviour = server.behaviour ?? "GenServer";
    this.module = server.module;
  }

  get supervision(): Supervision | undefined {
    return this.server.supervision;
  }

  view(): Term {
    return this.server.state();
  }

  adopt(view: Term): void {
    this.server.adopt?.(view);
  }

  init(): Result {
    return drive(this.p, answering(this.server.init?.(), settled));
  }

  handleCall(request: Term, from: Tuple): Result {
    return drive(this.p, answering<Term | undefined>(this.server.call?.(request, from) ?? unhandled(), replying));
  }

  handleCast(request: Term): Result {
    return drive(this.p, answering(this.server.cast?.(request) ?? unhandled(), noreply));
  }

  handleInfo(message: Term): Result {
    const { p, server } = this;
    return drive(
      p,
      server.info ? answering(server.info(message), noreply) : ignoreMessage(p, server.module, message, NIL),
    );
  }

  handleContinue(): Result {
    return unhandled();
  }

  terminate(reason: Term): Result {
    return drive(
      this.p,
      answering(this.server.terminate?.(reason), () => OK),
    );
  }

  codeChange(): Result {
    return drive(this.p, answering(this.server.changeCode?.(), settled));
  }
}
