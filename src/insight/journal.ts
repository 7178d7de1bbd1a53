/** Picks out of the kernel's events those that make a story, with what will no longer be readable later. */
import { isCleanExit } from "../otp/reasons.ts";
import type { KernelEvent } from "../runtime/events.ts";
import type { Node } from "../runtime/nodes.ts";
import type { Process } from "../runtime/process.ts";
import type { SupervisedChild } from "../runtime/role.ts";
import { NORMAL, type Pid, type Term } from "../runtime/terms.ts";
import { hasGivenUp } from "./fate.ts";
import { seatOf, type Cast, type Places, type Seat } from "./places.ts";
import { mention, registeredName } from "./wording.ts";

/** Each kind has its own room in a frame, so that a crowd of one kind cannot hide a crash or a restart. */
type Kind = "routine" | "signal" | "death" | "restart" | "upheaval";
const MOST_ENTRIES = 48;

/** A process as it was at an event. It loses its name as it dies. */
export class Party {
  private readonly registered: Term | undefined;

  constructor(
    readonly process: Process,
    private readonly isEvaluator: boolean,
  ) {
    this.registered = registeredName(process);
  }

  get name(): string {
    return this.isEvaluator ? "the notebook's own process" : mention(this.process, this.registered);
  }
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
  /** Whether there were more deaths than there was room for. */
  readonly overflowed: boolean;
}

export class Journal {
  private entries: Entry[] = [];
  private used = new Map<Kind, number>();
  /** The dead of this page, and of the last one taken. */
  private departed = new Map<Pid, Party>();
  private departedBefore = this.departed;
  /** Its link signals come next, whether or not there was room for its death. */
  private lastToDie: Party | undefined;
  private readonly fatalSignals = new WeakMap<Process, Signal>();
  private readonly givenUp = new WeakSet<Process>();
  /** Supervisors with a child in need of a restart, as far as deaths tell. Only their spawns are looked into. */
  private readonly bereaved = new WeakSet<Process>();

  constructor(
    private readonly cast: Cast,
    private readonly places: Places,
  ) {}

  take(): Page {
    const { entries, used } = this;
    this.entries = [];
    this.used = new Map();
    this.departedBefore = this.departed;
    this.departed = new Map();
    return { entries, overflowed: (used.get("death") ?? 0) > MOST_ENTRIES };
  }

  hear(event: KernelEvent): void {
    if (event.type === "spawn") this.spawned(event.process);
    else if (event.type === "exit") this.exited(event.process, event.reason);
    else if (event.type === "signal") this.signalled(event);
    else if (event.type === "node" && event.change === "stopped") this.hostChanged(event.node, event.change);
    else if (event.type === "connection" && (event.change === "split" || event.change === "healed")) {
      const { home } = event.from.runtime.network;
      if (event.from === home) this.hostChanged(event.to, event.change);
      else if (event.to === home) this.hostChanged(event.from, event.change);
    }
  }

  /** Works for a process whose death is in the journal too. */
  party(pid: Pid): Party | undefined {
    if (pid.process !== undefined) return new Party(pid.process, this.cast.isEvaluator(pid.process));
    if (this.lastToDie?.process.pid === pid) return this.lastToDie;
    return this.departed.get(pid) ?? this.departedBefore.get(pid);
  }

  private hostChanged(node: Node, change: "stopped" | "split" | "healed"): void {
    if (this.hasRoom("upheaval")) this.entries.push({ type: "host", node, change });
  }

  private spawned(process: Process): void {
    if (process.owner === undefined) return;
    const restartedBy = this.restarter(process.parent?.process);
    if (restartedBy !== undefined || this.hasRoom("routine"))
      this.entries.push({ type: "started", process, restartedBy });
  }

  private restarter(parent: Process | undefined): Party | undefined {
    if (parent === undefined || !this.bereaved.has(parent) || !this.hasRoom("restart")) return undefined;
    if (parent.role!.supervision!.children().some(({ pid }) => pid === "restarting")) return this.party(parent.pid);
    this.bereaved.delete(parent);
    return undefined;
  }

  private exited(process: Process, reason: Term): void {
    if (process.owner === undefined || this.cast.isHand(process)) return;
    this.noticeGivingUp(process);
    const who = (this.lastToDie = this.party(process.pid)!);
    const signal = this.fatalSignals.get(process);
    if (!this.hasRoom(signal === undefined && isCleanExit(reason) ? "routine" : "death")) return;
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
    if (this.hasRoom(via === "link" && reason === NORMAL ? "routine" : "signal")) this.entries.push(signal);
  }

  private noticeGivingUp(p: Process): void {
    if (!hasGivenUp(p) || this.givenUp.has(p)) return;
    this.givenUp.add(p);
    if (this.hasRoom("upheaval")) this.entries.push({ type: "gave_up", who: this.party(p.pid)! });
  }

  private hasRoom(kind: Kind): boolean {
    const used = (this.used.get(kind) ?? 0) + 1;
    this.used.set(kind, used);
    return used <= MOST_ENTRIES;
  }
}
