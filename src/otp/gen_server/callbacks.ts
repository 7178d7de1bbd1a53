/** The part of a GenServer that differs from one server to the next. */
import type { Process } from "../../runtime/process.ts";
import type { Supervision } from "../../runtime/role.ts";
import { apply, call, call2, drive, type Blocking } from "../../runtime/stack.ts";
import { atoms, OK, type Atom, type Fun, type Result, type Term, type Tuple } from "../../runtime/terms.ts";
import { report } from "../report.ts";

const a = atoms(
  ...(["init", "handle_call", "handle_cast", "handle_info", "handle_continue"] as const),
  ...(["terminate", "code_change", "noreply"] as const),
);

/** Each callback returns what its namesake in a callback module does, such as `{:reply, answer, state}`. */
export interface Callbacks {
  /** As a learner knows it, such as "GenServer" or "Agent". */
  readonly behaviour: string;
  /** `format_status` is looked for here. */
  readonly module: Atom | undefined;
  readonly supervision?: Supervision | undefined;
  init(): Result;
  handleCall(request: Term, from: Tuple, state: Term): Result;
  handleCast(request: Term, state: Term): Result;
  handleInfo(message: Term, state: Term): Result;
  handleContinue(instruction: Term, state: Term): Result;
  terminate(reason: Term, state: Term): Result;
  codeChange(oldVersion: Term, state: Term, extra: Term): Result;
  /** For a server whose state is not a term: what observers see in its place. */
  view?(state: Term): Term;
  /** Takes on what it can of a view that `:sys.replace_state/2` changed. */
  adopt?(view: Term): void;
}

/** Logs a message that nothing handles, and carries on. */
export function* ignoreMessage(p: Process, module: Atom, message: Term, state: Term): Blocking {
  yield* report(p, "unexpected_message", { module, message });
  return [a.noreply, state];
}

/** The callbacks of a module, in whichever version of it is loaded at the time. */
export class ModuleCallbacks implements Callbacks {
  readonly behaviour: string = "GenServer";
  private readonly onCall: Fun;
  private readonly onCast: Fun;

  constructor(
    private readonly p: Process,
    readonly module: Atom,
    private readonly argument: Term,
  ) {
    this.onCall = p.runtime.modules.capture(module, a.handle_call, 3);
    this.onCast = p.runtime.modules.capture(module, a.handle_cast, 2);
  }

  init(): Result {
    return apply(this.p, this.module, a.init, [this.argument]);
  }

  handleCall(request: Term, from: Tuple, state: Term): Result {
    return call(this.p, this.onCall, [request, from, state]);
  }

  handleCast(request: Term, state: Term): Result {
    return call2(this.p, this.onCast, request, state);
  }

  handleInfo(message: Term, state: Term): Result {
    if (this.has(a.handle_info, 2)) return apply(this.p, this.module, a.handle_info, [message, state]);
    return drive(this.p, ignoreMessage(this.p, this.module, message, state));
  }

  handleContinue(instruction: Term, state: Term): Result {
    return apply(this.p, this.module, a.handle_continue, [instruction, state]);
  }

  terminate(reason: Term, state: Term): Result {
    return this.has(a.terminate, 2) ? apply(this.p, this.module, a.terminate, [reason, state]) : OK;
  }

  codeChange(oldVersion: Term, state: Term, extra: Term): Result {
    return apply(this.p, this.module, a.code_change, [oldVersion, state, extra]);
  }

  private has(name: Atom, arity: number): boolean {
    return this.p.runtime.modules.isExported(this.module, name, arity);
  }
}
