/** Running a test, a `setup_all` or a cleanup in a process of its own, so that its death is only a failure. */
import { isDown } from "../../../../../otp/process/signals.ts";
import { asRaised, exit, type Raised } from "../../../../../runtime/errors.ts";
import { send } from "../../../../../runtime/messages.ts";
import { monitor } from "../../../../../runtime/monitors.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { receive } from "../../../../../runtime/receive.ts";
import { signalExit } from "../../../../../runtime/signals.ts";
import { apply, call0, type Blocking } from "../../../../../runtime/stack.ts";
import {
  alias,
  atom,
  atoms,
  EMPTY,
  ERROR,
  isTuple,
  type Pid,
  type Ref,
  type Term,
  type Tuple,
} from "../../../../../runtime/terms.ts";
import { exception } from "../../../../struct.ts";
import { normalize } from "../../../reporting/exception.ts";
import { testProcesses, type Resources } from "./resources.ts";

const a = atoms("EXIT", "kill", "shutdown", "info", "current_stacktrace", "run");

/** `{kind, reason, stacktrace}`. */
export type Failure = readonly [kind: Term, reason: Term, trace: Term];

function failureOf(p: Process, { kind, reason, stacktrace }: Raised): Failure {
  return [atom(kind), kind === "error" ? normalize(p, reason, stacktrace) : reason, stacktrace];
}

/** A process that does one job, then waits to be dismissed, so that what it started and owns lives until then. */
export class Worker {
  private readonly resources: Resources = { onExit: [], supervisor: undefined };
  private readonly pid: Pid;
  private readonly ref: Ref;
  private failure: Failure | undefined;
  private done = false;

  /** With `lingers` false, it exits as soon as the job is done. It never outlives `p`. */
  constructor(
    private readonly p: Process,
    job: (worker: Process) => Blocking<void>,
    lingers = false,
  ) {
    const body = (worker: Process): Blocking => this.work(worker, job, lingers);
    const worker = p.runtime.spawnNative(p, body, [alias("ExUnit.Runner"), a.run, 0]);
    p.runtime.state(testProcesses).set(worker, this.resources);
    worker.onExit(p.onExit(() => signalExit(p.pid, worker.pid, a.kill, p.cause)));
    this.pid = worker.pid;
    this.ref = monitor(p, worker.pid);
  }

  private *work(worker: Process, job: (worker: Process) => Blocking<void>, lingers: boolean): Blocking {
    try {
      yield* job(worker);
    } catch (thrown) {
      this.failure = failureOf(worker, asRaised(thrown));
    }
    this.done = true;
    if (lingers) {
      send(worker, this.p.pid, this.ref);
      yield* receive(worker, (message) => message === this.ref);
    }
    throw exit(a.shutdown);
  }

  /** Waits for the job's end. `what` is the word for it in a timeout's message. */
  *outcome(timeout: number, what: Term): Blocking<Failure | undefined> {
    const { p, pid, ref } = this;
    const message = yield* receive(p, (each) => each === ref || isDown(each, ref), timeout);
    if (message !== undefined) return this.done ? this.failure : [[a.EXIT, pid], (message as Tuple)[4]!, EMPTY];
    const where = apply(p, alias("Process"), a.info, [pid, a.current_stacktrace]) ?? (yield);
    signalExit(p.pid, pid, a.kill, p.cause);
    yield* receive(p, (each) => isDown(each, ref));
    const { reason } = exception("ExUnit.TimeoutError", { timeout, type: what });
    return [ERROR, reason, isTuple(where, 2) ? where[1] : EMPTY];
  }

  /** Lets the process go, waits for its supervisor to stop, and runs its `on_exit` callbacks, last first. */
  *cleanUp(timeout: number): Blocking<Failure | undefined> {
    const { p, pid, ref, resources } = this;
    if (pid.process !== undefined) {
      send(p, pid, ref);
      yield* receive(p, (each) => isDown(each, ref));
    }
    if (resources.supervisor?.process !== undefined) {
      const watch = monitor(p, resources.supervisor);
      if ((yield* receive(p, (each) => isDown(each, watch), timeout)) === undefined) {
        signalExit(p.pid, resources.supervisor, a.kill, p.cause);
        yield* receive(p, (each) => isDown(each, watch));
      }
    }
    let first: Failure | undefined;
    // One process runs them all, unless a callback takes it down; then another goes on with the rest.
    while (resources.onExit.length > 0) {
      const runner = new Worker(p, function* (worker) {
        p.runtime.state(testProcesses).delete(worker);
        for (let next; (next = resources.onExit.pop()) !== undefined;) void (call0(worker, next.fun) ?? (yield));
      });
      const failure = yield* runner.outcome(timeout, "on_exit callback");
      first ??= failure;
    }
    return first;
  }
}
