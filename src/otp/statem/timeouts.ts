/** A state machine's timeouts. There is one of each type at most, and a cancelled one is never seen. */
import type { Process } from "../../runtime/process.ts";
import { poll } from "../../runtime/receive.ts";
import { isTagged, type Ref, type Term } from "../../runtime/terms.ts";
import { cancelTimer, sendAfter } from "../process/timers.ts";
import { TIMEOUT } from "../reasons.ts";
import { TermTable } from "../term_table.ts";
import type { Event, TimeoutAction } from "./actions.ts";

interface Timeout {
  /** A timeout of zero needs no timer: it comes after the queued events, and before any message. */
  readonly timer: Ref | undefined;
  content: Term;
}

export class Timeouts {
  private readonly byType = new TermTable<Timeout>();

  constructor(private readonly p: Process) {}

  set({ type, time, absolute, content }: TimeoutAction): void {
    const { p } = this;
    const running = this.byType.get(type);
    if (time === "update" && running !== undefined) return void (running.content = content);
    this.cancel(type);
    if (time === Infinity) return;
    if (time === "update" || (time === 0 && !absolute)) return this.byType.set(type, { timer: undefined, content });
    const after = absolute ? Math.max(0, time - p.runtime.clock.now / 1000) : time;
    this.byType.set(type, { timer: sendAfter(p, after, p.pid, (ref) => [TIMEOUT, ref, type]), content });
  }

  cancel(type: Term): void {
    const timer = this.byType.get(type)?.timer;
    this.byType.delete(type);
    if (timer === undefined || cancelTimer(this.p.runtime, timer) !== undefined) return;
    poll(this.p, (message) => isTagged(message, TIMEOUT, 3) && message[1] === timer);
  }

  /** The event of the oldest timeout of zero. */
  takeImmediate(): Event | undefined {
    const [type] = this.byType.entries().find(([, { timer }]) => timer === undefined) ?? [];
    return type === undefined ? undefined : this.take(type);
  }

  /** The event that a message stands for, if it came from one of these timers. */
  takeFired(message: Term): Event | undefined {
    const fired = isTagged(message, TIMEOUT, 3) && this.byType.get(message[2])?.timer === message[1];
    return fired ? this.take(message[2]) : undefined;
  }

  pending(): Event[] {
    return this.byType.entries().map(([type, { content }]) => [type, content]);
  }

  private take(type: Term): Event {
    const { content } = this.byType.get(type)!;
    this.byType.delete(type);
    return [type, content];
  }
}
