/** Picks out of the kernel's events those that make a story, with what will no longer be readable later. */
import { isCleanExit } from "../otp/reasons.ts";
import type { KernelEvent } from "../runtime/events.ts";
import type { Node } from "../runtime/nodes.ts";
import type { Process } from "../runtime/process.ts";
import type { SupervisedChild } from "../runtime/role.ts";
import { NORMAL, type Pid, type Term } from "../runtime/terms.ts";
import { hasGivenUp } from "./fate.ts";
import { seatOf, type Cast, type Places, type Seat } from "./places.ts";
import { mention } from "./wording.ts";

/** Of each of two kinds in one frame: starts and clean exits, and all else. So a crowd cannot hide a crash. */
const MOST_ENTRIES = 64;

export interface Party {
  readonly process: Process;
  /** A process loses its name as it dies. */
  readonly name: string;
}

export interface Signal {
  readonly type: "signal";
  readonly from: Party;
  readonly to: Party;
  readonly reason: Term;
  readonly via: "link" | "exit";
  readonly outcome: "died" | "trapped" | "ignored";
  /** Whether it is a supervisor's order to its child. */
  readonly isOrder: boolean;
}

export interface Death {
  readonly type: "died";
  readonly who: Party;
  readonly reason: Term;
  /** The signal that it died of, or the order that it obeyed. */
  readonly signal: Signal | undefined;
  readonly seat: { readonly supervisor: Party; readonly restart: SupervisedChild["restart"] } | undefined;
}

export type Entry =
  | Signal
  | Death
  | { readonly type: "started"; readonly process: Process; readonly restartedBy: Party | undefined }
  | { readonly type: "gave_up"; readonly who: Party }
  | { readonly type: "host"; readonly node: Node; readonly change: "stopped" | "split" | "healed" };

export interface Page {
  readonly entries: readonly Entry[];
  /** Deaths and restarts for which there was no room. */
  readonly overflowed: boolean;
}

export class Journal {
  private entries: Entry[] = [];
  private routine = 0;
  private overflowed = false;
  /** The dead of this page, and of the last one taken. */
  private departed = new Map<Pid, Party>();
  private departedBefore = this.departed;
  private readonly fatalSignals = new WeakMap<Process, Signal>();
  private readonly givenUp = new WeakSet<Process>();
  /** Supervisors with a child in need of a restart, as far as deaths tell. Only their spawns are looked into. */
  private readonly bereaved = new WeakSet<Process>();

  constructor(
    private readonly cast: Cast,
    private readonly places: Places,
  ) {}

  take(): Page {
    const { entries, overflowed } = this;
    this.entries = [];
    this.departedBefore = this.departed;
    this.departed = new Map();
    this.routine = 0;
    this.overflowed = false;
    return { entries, overflowed };
  }

  hear(event: KernelEvent): void {
    if (event.type === "spawn") this.spawned(event.process);
    else if (event.type === "exit") this.exited(event.process, event.reason);
    else if (event.type === "signal") this.signalled(event);
    else if (event.type === "node" && event.change === "stopped") this.hostChanged(event.node, event.change);
    else if (event.type === "connection" && (event.change === "split" || event.change === "healed")) {
      const { home } = event.from.runtime.network;
      if (event.to === home || event.from === home)
        this.hostChanged(event.to === home ? event.from : event.to, event.change);
    }
  }

  /** Works for a process whose death is in the journal too. */
  party(pid: Pid): Party | undefined {
    const { process } = pid;
    if (process === undefined) return this.departed.get(pid) ?? this.departedBefore.get(pid);
    return { process, name: this.cast.isEvaluator(process) ? "the notebook's own process" : mention(process) };
  }

  private hostChanged(node: Node, change: "stopped" | "split" | "healed"): void {
    if (this.hasRoom(false)) this.entries.push({ type: "host", node, change });
  }

  private spawned(process: Process): void {
    const parent = process.parent?.process;
    if (process.owner === undefined) return;
    const isRestart =
      parent !== undefined &&
      this.bereaved.has(parent) &&
      this.hasRoom(false) &&
      parent.role!.supervision!.children().some(({ pid }) => pid === "restarting");
    if (parent !== undefined && !isRestart) this.bereaved.delete(parent);
    if (isRestart || this.hasRoom(true)) {
      this.entries.push({ type: "started", process, restartedBy: isRestart ? this.party(parent.pid) : undefined });
    }
  }

  private exited(process: Process, reason: Term): void {
    if (process.owner === undefined || this.cast.isHand(process)) return;
    this.noticeGivingUp(process);
    const signal = this.fatalSignals.get(process);
    if (!this.hasRoom(signal === undefined && isCleanExit(reason))) return;
    const who = this.party(process.pid)!;
    this.departed.set(process.pid, who);
    this.places.locate(process);
    const seat = this.describe(seatOf(process));
    if (seat !== undefined && seat.restart !== "temporary") this.bereaved.add(seat.supervisor.process);
    this.entries.push({ type: "died", who, reason, signal, seat });
  }

  private describe(seat: Seat | undefined): Death["seat"] {
    return seat?.child && { supervisor: this.party(seat.supervisor.pid)!, restart: seat.child.restart };
  }

  private signalled({ from: sender, to: receiver, reason, via, outcome }: KernelEvent & { type: "signal" }): void {
    if (receiver.process?.owner === undefined || (via === "link" && outcome === "ignored")) return;
    if (sender.process !== undefined) this.noticeGivingUp(sender.process);
    if (!this.hasRoom(via === "link" && reason === NORMAL)) return;
    const [from, to] = [this.party(sender), this.party(receiver)!];
    if (from === undefined) return;
    // A child that dies on its supervisor's order signals back, which is no news.
    const order = this.fatalSignals.get(from.process);
    if (via === "link" && order?.isOrder && order.from.process === to.process) return;

    const isOrder = via === "exit" && from.process.role?.supervision !== undefined && to.process.parent === sender;
    const signal: Signal = { type: "signal", from, to, reason, via, outcome, isOrder };
    // A behaviour that traps exits still ends on one from the process that started it and is linked to it.
    const isFromParent = to.process.role !== undefined && to.process.parent === sender;
    const obeys = isFromParent && (via === "link" || to.process.links?.has(from.process));
    if (outcome === "died" || (outcome === "trapped" && obeys)) this.fatalSignals.set(to.process, signal);
    this.entries.push(signal);
  }

  private noticeGivingUp(p: Process): void {
    if (!hasGivenUp(p) || this.givenUp.has(p)) return;
    this.givenUp.add(p);
    if (this.entries.length < 4 * MOST_ENTRIES) this.entries.push({ type: "gave_up", who: this.party(p.pid)! });
  }

  private hasRoom(isRoutine: boolean): boolean {
    if (isRoutine) return this.routine < MOST_ENTRIES && ++this.routine > 0;
    const hasRoom = this.entries.length - this.routine < MOST_ENTRIES;
    this.overflowed ||= !hasRoom;
    return hasRoom;
  }
}
