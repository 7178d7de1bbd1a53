/** The producing half of a stage. It never sends more than was asked for: whatever else it is given waits in a buffer. */
import { logFormatted } from "../../../../../otp/log.ts";
import { demonitorAndFlush } from "../../../../../otp/process/signals.ts";
import { monitor } from "../../../../../runtime/monitors.ts";
import type { Blocking } from "../../../../../runtime/stack.ts";
import { atoms, isTagged, isTuple, TRUE, truthy, type Ref, type Term } from "../../../../../runtime/terms.ts";
import type { Demand, Dispatcher, Subscriber } from "./dispatchers.ts";
import { ASK, CANCEL, SUBSCRIBE, tellConsumer, type From } from "./protocol.ts";
import type { Stage } from "./stage.ts";

const a = atoms("consumer", "down", "duplicated_subscription", "unknown_subscription", "format_discarded");

export interface BufferOptions {
  readonly size: number;
  /** Which events a full buffer keeps. */
  readonly keep: "first" | "last";
}

export class Producer {
  buffer: Term[] = [];
  /** Demand that is held back; `undefined` while it is forwarded. */
  accumulated: Demand[] | undefined = undefined;
  readonly consumers = new Map<Term, Subscriber & { readonly watch: Ref }>();
  /** Messages for the stage itself, each behind so many of the buffered events. */
  private readonly infos: { readonly message: Term; behind: number }[] = [];

  constructor(
    private readonly stage: Stage,
    readonly dispatcher: Dispatcher,
    private readonly limits: BufferOptions,
  ) {}

  *handle(from: From, request: Term): Blocking<void> {
    const consumer = this.consumers.get(from[1]);
    if (isTagged(request, SUBSCRIBE, 3)) yield* this.subscribe(from, request[1], request[2]);
    else if (isTagged(request, CANCEL, 2)) yield* this.cancel(from[1], CANCEL, request[1]);
    else if (consumer === undefined) tellConsumer(this.stage.p, from, [CANCEL, a.unknown_subscription]);
    else if (isTagged(request, ASK, 2)) yield* this.supply(this.dispatcher.ask(consumer, Number(request[1])));
  }

  /** Returns whether the monitor was one on a consumer. */
  *handleDown(watch: Term, reason: Term): Blocking<boolean> {
    const consumer = [...this.consumers.values()].find((each) => each.watch === watch);
    if (consumer !== undefined) yield* this.cancel(consumer.from[1], a.down, reason);
    return consumer !== undefined;
  }

  private *subscribe(from: From, replaced: Term, options: Term): Blocking<void> {
    const { p } = this.stage;
    if (this.consumers.has(from[1])) return tellConsumer(p, from, [CANCEL, a.duplicated_subscription]);
    if (isTuple(replaced, 2)) yield* this.cancel(replaced[0], CANCEL, replaced[1]);
    const consumer = { from, options, demand: 0, watch: monitor(p, from[0]) };
    this.consumers.set(from[1], consumer);
    yield* this.stage.subscribed(a.consumer, options, from);
    const refusal = this.dispatcher.subscribe(consumer);
    if (refusal !== undefined) yield* this.cancel(from[1], CANCEL, refusal);
  }

  private *cancel(ref: Term, kind: Term, reason: Term): Blocking<void> {
    const consumer = this.consumers.get(ref);
    if (consumer === undefined) return;
    this.consumers.delete(ref);
    demonitorAndFlush(this.stage.p, consumer.watch);
    if (kind === CANCEL) tellConsumer(this.stage.p, consumer.from, [CANCEL, reason]);
    const freed = this.dispatcher.cancel(consumer);
    yield* this.stage.cancelled([kind, reason], consumer.from);
    yield* this.supply({ fresh: freed, covered: 0 });
  }

  /** Meets demand from the buffer first, and only then asks the stage for more. */
  private *supply({ fresh, covered }: Demand): Blocking<void> {
    if (this.accumulated !== undefined) return void this.accumulated.push({ fresh, covered });
    const lacking = Math.min(fresh, fresh + covered - this.buffer.length);
    yield* this.drain(fresh + covered);
    if (lacking > 0) yield* this.stage.demanded(lacking);
  }

  private *drain(limit: number): Blocking<void> {
    const events = this.buffer.splice(0, limit);
    if (events.length === 0) return;
    const unwanted = yield* this.dispatcher.dispatch(events);
    if (unwanted.length > 0) this.buffer = unwanted.concat(this.buffer);
    this.passed(events.length - unwanted.length);
  }

  *forward(): Blocking<void> {
    const held = this.accumulated ?? [];
    this.accumulated = undefined;
    for (const demand of held) yield* this.supply(demand);
    if (this.consumers.size > 0) yield* this.drain(Infinity);
  }

  /** Returns how many went out at once. */
  *emit(events: readonly Term[]): Blocking<number> {
    const blocked = this.consumers.size === 0 || this.accumulated !== undefined;
    const spare = blocked ? events : yield* this.dispatcher.dispatch(events);
    const { buffer, limits } = this;
    for (const event of spare) buffer.push(event);
    const excess = buffer.length - limits.size;
    if (excess > 0) {
      buffer.splice(limits.keep === "last" ? 0 : limits.size, excess);
      if (limits.keep === "last") this.passed(excess);
      yield* this.reportDiscarded(excess);
    }
    return events.length - spare.length;
  }

  private *reportDiscarded(count: number): Blocking<void> {
    const { p } = this.stage;
    if (!truthy((yield* this.stage.ask(a.format_discarded, [count])) ?? TRUE)) return;
    yield* logFormatted(p, "warning", "GenStage producer ~tp has discarded ~tp events from buffer", [
      p.name ?? p.pid,
      count,
    ]);
  }

  /** Sends the stage a message once all that is buffered now has gone. */
  info(message: Term): void {
    this.infos.push({ message, behind: this.buffer.length });
    this.passed(0);
  }

  private passed(count: number): void {
    for (const info of this.infos) info.behind -= count;
    while (this.infos[0] !== undefined && this.infos[0].behind <= 0) this.dispatcher.info(this.infos.shift()!.message);
  }
}
