/**
 * The two processes behind a running application. The starter calls `start/2`, and so is the parent of the top
 * supervisor. The master is the group leader of all that follows, which is how it finds stragglers at the end.
 */
import { exit } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { monitor } from "../../runtime/monitors.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import { link, sendExit } from "../../runtime/signals.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { atom, atoms, EMPTY, ERROR, isTagged, list, NORMAL, OK, Pid } from "../../runtime/terms.ts";
import type { Atom, Ref, Term, Tuple } from "../../runtime/terms.ts";
import { caught } from "../catching.ts";
import { haltNode } from "../nodes/peer.ts";
import { acknowledge, spawnProcess } from "../proc_lib.ts";
import { demonitorAndFlush, isDown, isExitOf } from "../process/signals.ts";
import { KILL, SHUTDOWN } from "../reasons.ts";
import { report } from "../report.ts";
import { listed, type Resource } from "./resource.ts";

const a = atoms(
  ...(["application_master", "init", "start_it", "start", "start_phase", "prep_stop", "stop", "ack"] as const),
  ...(["bad_return", "bad_return_value", "io_request", "erlang", "group_leader"] as const),
);

/** What the node does when the application ends: halt, halt unless it ended normally, or go on. */
export type RestartType = "permanent" | "transient" | "temporary";

export class Master {
  readonly process: Process;
  readonly module: Atom;
  starting = true;
  /** The top supervisor. */
  top: Pid | undefined = undefined;
  private readonly argument: Term;
  private readonly caller: Pid;
  private stopping = false;

  constructor(
    p: Process,
    readonly resource: Resource,
    private readonly type: RestartType,
  ) {
    [this.module, this.argument] = resource.mod as readonly [Atom, Term];
    this.caller = p.pid;
    this.process = spawnProcess(p, [a.application_master, a.init, 4], (self) => this.lead(self));
    this.process.groupLeader = undefined;
    this.process.trapExit = true;
    const { module } = this;
    this.process.role = { behaviour: "Application", module, name: undefined, state: undefined, supervision: undefined };
  }

  /** Gives `:ok`, or `{:error, reason}` once nothing is left of the attempt. */
  *awaitStart(p: Process): Blocking {
    const ref = monitor(p, this.process.pid);
    const isAck = (message: Term): boolean => isTagged(message, a.ack, 3) && message[1] === this.process.pid;
    const news = yield* receive(p, (message) => isAck(message) || isDown(message, ref), Infinity, ref);
    if (isDown(news, ref)) return [ERROR, news[4]];
    demonitorAndFlush(p, ref);
    return OK;
  }

  *stop(p: Process): Blocking<void> {
    const ref: Ref = monitor(p, this.process.pid);
    send(p, this.process.pid, a.stop);
    yield* receive(p, (message) => isDown(message, ref), Infinity, ref);
  }

  private *lead(p: Process): Blocking {
    const starter = p.runtime.spawnNative(p, (self) => this.run(self), [a.application_master, a.start_it, 4]);
    starter.groupLeader = p.pid;
    starter.trapExit = true;
    link(p, starter.pid);
    let message: Term;
    while (!isExitOf((message = (yield* receive(p, () => true))!), starter.pid)) {
      if (isTagged(message, a.io_request, 4)) send(p, apply(p, a.erlang, a.group_leader, []) ?? (yield), message);
      if (message === a.stop) send(p, starter.pid, a.stop);
    }
    const reason = (message as Tuple)[2]!;
    for (const other of p.node.processes()) if (other.groupLeader === p.pid) yield* sendExit(p, other.pid, KILL);
    if (this.stopping) return NORMAL;
    yield* report(p, "application_exited", { name: this.resource.name, reason });
    if (this.type === "permanent" || (this.type === "transient" && reason !== NORMAL)) yield* haltNode(p, 1);
    throw exit(reason);
  }

  private *run(p: Process): Blocking {
    const [top, initial] = yield* this.callStart(p);
    link(p, (this.top = top));
    yield* this.runPhases(p);
    this.starting = false;
    acknowledge(this.process, this.caller, OK);

    const isEnd = (each: Term): boolean => each === a.stop || isExitOf(each, top) || isExitOf(each, this.process.pid);
    const ending = (yield* receive(p, isEnd))!;
    this.stopping = ending === a.stop;
    const state = yield* this.optional(p, a.prep_stop, initial);
    if (!isExitOf(ending, top)) {
      yield* sendExit(p, top, SHUTDOWN);
      yield* receive(p, (message) => isExitOf(message, top));
    }
    yield* this.optional(p, a.stop, state);
    throw exit(this.stopping ? NORMAL : (ending as Tuple)[2]!);
  }

  private *callStart(p: Process): Blocking<readonly [top: Pid, state: Term]> {
    const args = [NORMAL, this.argument];
    const answer = yield* caught(() => apply(p, this.module, a.start, args));
    if ((isTagged(answer, OK, 2) || isTagged(answer, OK, 3)) && answer[1] instanceof Pid) {
      return [answer[1], (answer as Tuple)[2] ?? EMPTY];
    }
    const call = [this.module, a.start, list(args)];
    throw exit(isTagged(answer, ERROR, 2) ? [answer[1], call] : [a.bad_return, [call, answer]]);
  }

  private *runPhases(p: Process): Blocking<void> {
    for (const [phase, given] of listed(this.resource.start_phases) as Tuple[]) {
      const args = [phase!, NORMAL, given!];
      const answer = yield* caught(() => apply(p, this.module, a.start_phase, args));
      const call = [this.module, a.start_phase, list(args)];
      if (answer !== OK) throw exit([isTagged(answer, ERROR, 2) ? answer[1] : [a.bad_return_value, answer], call]);
    }
  }

  /** A callback that is missing or fails does not hold up the stop. */
  private *optional(p: Process, name: Atom, state: Term): Blocking {
    const answer = yield* caught(() => apply(p, this.module, name, [state]));
    return isTagged(answer, atom("EXIT"), 2) ? state : answer;
  }
}
