/** The consuming half of a stage. It asks for `max_demand` events, and tops that up whenever it falls to `min_demand`. */
import { logFormatted } from "../../../../../otp/log.ts";
import { whereis } from "../../../../../otp/names.ts";
import { demonitorAndFlush } from "../../../../../otp/process/signals.ts";
import { isCleanExit } from "../../../../../otp/reasons.ts";
import { monitor } from "../../../../../runtime/monitors.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Blocking } from "../../../../../runtime/stack.ts";
import { atoms, isTagged, keywordGet, NIL, Pid, toArray, type Ref, type Term } from "../../../../../runtime/terms.ts";
import { ASK, badOptions, CANCEL, Stop, SUBSCRIBE, tellProducer, type From } from "./protocol.ts";
import type { Stage } from "./stage.ts";
import { show } from "../../../reporting/inspect.ts";

const a = atoms("producer", "permanent", "unknown_subscription", "down");

export interface Terms {
  readonly max: number;
  readonly min: number;
  /** Whether the consumer ends with its producer: always, only if that fails, or never. */
  readonly cancel: "permanent" | "transient" | "temporary";
}

export function readTerms(options: Term): Terms | Stop {
  const integer = (key: string, fallback: number, least: number, most: number): number | Stop => {
    const value = keywordGet(options, key) ?? fallback;
    if (typeof value !== "number") return badOptions(`expected :${key} to be an integer, got: ${show(value)}`);
    if (value >= least && value <= most) return value;
    const bound = value < least ? `greater than ${least}` : `less than ${most}`;
    return badOptions(`expected :${key} to be equal to or ${bound}, got: ${value}`);
  };
  const max = integer("max_demand", 1000, 1, Infinity);
  if (max instanceof Stop) return max;
  const min = integer("min_demand", Math.floor(max / 2), 0, max - 1);
  if (min instanceof Stop) return min;
  const given = keywordGet(options, "cancel") ?? a.permanent;
  const cancel = t.oneOf("permanent", "transient", "temporary").read(given);
  if (cancel !== undefined) return { max, min, cancel };
  return badOptions(`expected :cancel to be one of [:temporary, :transient, :permanent], got: ${show(given)}`);
}

export function endsWithProducer({ cancel }: Terms, reason: Term): boolean {
  return cancel === "permanent" || (cancel === "transient" && !isCleanExit(reason));
}

export class Subscription {
  /** Asked for, and not yet handled. `undefined` if the stage does its own asking. */
  outstanding: number | undefined = undefined;

  constructor(
    readonly from: From,
    readonly terms: Terms,
  ) {}

  /** Notes that events were handled. Returns how many to ask for now. */
  handled(count: number): number {
    const { min, max } = this.terms;
    const left = Math.max(0, this.outstanding! - count);
    this.outstanding = left <= min ? max : left;
    return this.outstanding - left;
  }
}

export class Consumer {
  readonly producers = new Map<Term, Subscription>();

  constructor(private readonly stage: Stage) {}

  /**
   * `replaced` is `nil`, or `{ref, reason}` for a subscription that the producer should cancel first.
   * Gives `undefined` if there is no such producer.
   */
  *subscribe(to: Term, options: Term, terms: Terms, replaced: Term = NIL): Blocking<Ref | undefined> {
    const { p } = this.stage;
    const pid = yield* whereis(p, to);
    if (!(pid instanceof Pid)) return undefined;
    const ref = monitor(p, pid);
    const subscription = new Subscription([pid, ref], terms);
    this.producers.set(ref, subscription);
    tellProducer(p, subscription.from, [SUBSCRIBE, replaced, options]);
    if (yield* this.stage.subscribed(a.producer, options, subscription.from)) {
      tellProducer(p, subscription.from, [ASK, (subscription.outstanding = terms.max)]);
    }
    return ref;
  }

  *handle(from: From, news: Term): Blocking<void> {
    const subscription = this.producers.get(from[1]);
    if (isTagged(news, CANCEL, 2)) yield* this.end(from[1], CANCEL, news[1]);
    else if (subscription === undefined) tellProducer(this.stage.p, from, [CANCEL, a.unknown_subscription]);
    else yield* this.stage.inTurn(() => this.consume(subscription, toArray(news) ?? []), true);
  }

  /** Returns whether the monitor was one on a producer. */
  handleDown(ref: Term, reason: Term): Blocking<boolean> {
    return this.end(ref, a.down, reason);
  }

  private *consume(subscription: Subscription, events: readonly Term[]): Blocking<void> {
    const { p } = this.stage;
    const { from, terms, outstanding } = subscription;
    if (outstanding === undefined) return yield* this.stage.received(events, from);
    if (events.length > outstanding) {
      const details = [p.name ?? p.pid, events.length - outstanding, from];
      yield* logFormatted(p, "error", "GenStage consumer ~tp has received ~tp events in excess from: ~tp", details);
    }
    for (let start = 0; start < events.length; start += terms.max - terms.min) {
      const batch = events.slice(start, start + terms.max - terms.min);
      yield* this.stage.received(batch, from);
      const more = subscription.handled(batch.length);
      if (more > 0 && this.producers.has(from[1])) tellProducer(p, from, [ASK, more]);
    }
  }

  private *end(ref: Term, kind: Term, reason: Term): Blocking<boolean> {
    const subscription = this.producers.get(ref);
    if (subscription === undefined) return false;
    const { stage } = this;
    const { p } = stage;
    this.producers.delete(ref);
    demonitorAndFlush(p, ref as Ref);
    yield* stage.inTurn(function* () {
      yield* stage.cancelled([kind, reason], subscription.from);
      if (!endsWithProducer(subscription.terms, reason)) return;
      const why = "GenStage consumer ~tp is stopping after receiving cancel from producer ~tp with reason: ~tp";
      yield* logFormatted(p, "notice", why, [p.name ?? p.pid, subscription.from[0], reason]);
      throw new Stop(reason);
    });
    return true;
  }
}
