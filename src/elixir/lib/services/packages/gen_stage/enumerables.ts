/** Between stages and enumerables: a producer that reads one, and a stream that reads producers. */
import type { Start } from "../../../../../otp/behaviour.ts";
import { cast } from "../../../../../otp/call.ts";
import { whereis } from "../../../../../otp/names.ts";
import { demonitorAndFlush } from "../../../../../otp/process/signals.ts";
import { NOPROC } from "../../../../../otp/reasons.ts";
import { exit } from "../../../../../runtime/errors.ts";
import { monitor } from "../../../../../runtime/monitors.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { receive } from "../../../../../runtime/receive.ts";
import type { Blocking } from "../../../../../runtime/stack.ts";
import { alias, atoms, EMPTY, isList, isTagged, isTuple, keyword, keywordGet } from "../../../../../runtime/terms.ts";
import { list, NIL, NORMAL, Pid, TermMap, toArray, toText, type Ref, type Term } from "../../../../../runtime/terms.ts";
import { argumentError } from "../../../../struct.ts";
import { pull, type Producer, type Walk } from "../../../collections/cursor.ts";
import { open } from "../../../collections/enumerate.ts";
import { nativeModule } from "./callbacks.ts";
import { endsWithProducer, readTerms, Subscription, type Terms } from "./consumer.ts";
import { ASK, CANCEL, opened, Stop, SUBSCRIBE, tellProducer, TO_CONSUMER } from "./protocol.ts";
import { startStage } from "./server.ts";
import { show } from "../../../reporting/inspect.ts";

const a = atoms("producer", "noreply", "stop", "automatic", "$info", "DOWN", "init_stream", "close_stream", "done");

const STREAMER = alias("GenStage.Streamer");

/** Starts a producer that reads only as far as there is demand, and exits normally after the last item. */
export function startStreamer(p: Process, how: Start, enumerable: Term, options: Term): Blocking {
  return startStage(p, how, STREAMER, (self) => {
    const items = open({ p: self }, enumerable);
    const stopsAlone = keywordGet(options, "on_cancel") === a.stop;
    const own = keyword({ dispatcher: keywordGet(options, "dispatcher"), demand: keywordGet(options, "demand") });
    let consumers = 0;
    return nativeModule(self, STREAMER, {
      init: () => [a.producer, enumerable, own],
      *handle_demand(demand, state) {
        const events = state === a.done ? [] : yield* pull(items, Number(demand));
        if (state === a.done || events.length === demand) return [a.noreply, list(events), state];
        yield* cast(self, self.pid, [a.$info, a.stop]);
        return [a.noreply, list(events), a.done];
      },
      handle_subscribe(_role, _options, _from, state) {
        consumers++;
        return [a.automatic, state];
      },
      handle_cancel: (_why, _from, state) =>
        --consumers === 0 && stopsAlone ? [a.stop, NORMAL, state] : [a.noreply, EMPTY, state],
      handle_info: (message, state) => (message === a.stop ? [a.stop, NORMAL, state] : [a.noreply, EMPTY, state]),
    });
  });
}

/** A producer as a stream is given it, alone or with the options of the subscription. */
export function readSource(producer: Term): { readonly to: Term; readonly options: Term; readonly terms: Terms } {
  const [to, options] = isTuple(producer, 2) && isList(producer[1]) ? producer : [producer, EMPTY];
  const terms = readTerms(options);
  if (!(terms instanceof Stop)) return { to, options, terms };
  throw argumentError(`invalid options for ${show(to)} producer (${toText((terms.reason as readonly string[])[1]!)})`);
}

/** Makes the enumerating process a consumer. `started` runs once it has subscribed. Nothing is left in its mailbox. */
export function* streamFrom(
  { p }: Walk,
  producers: readonly Term[],
  started: (pids: Pid[]) => Blocking<void>,
): Producer {
  const subscriptions = new Map<Term, Subscription>();
  const failure = (reason: Term, step: Term): unknown =>
    exit([reason, [alias("GenStage"), step, list([TermMap.empty])]]);
  const subjectOf = (message: Term): Term =>
    isTagged(message, a.DOWN, 5) ? message[1] : (opened(message, TO_CONSUMER)?.from[1] ?? NIL);
  /** The next events, or else the reason why a subscription ended. */
  function* nextNews(): Blocking<{ subscription: Subscription; events?: Term[]; reason: Term }> {
    const message = (yield* receive(p, (each) => subscriptions.has(subjectOf(each)))) as readonly Term[];
    const [ref, news] = [subjectOf(message), message.at(-1)!];
    const subscription = subscriptions.get(ref)!;
    if (message[0] !== a.DOWN && isList(news)) return { subscription, events: toArray(news)!, reason: NIL };
    subscriptions.delete(ref);
    demonitorAndFlush(p, ref as Ref);
    return { subscription, reason: message[0] === a.DOWN ? news : (news as readonly Term[])[1]! };
  }
  try {
    for (const producer of producers) {
      const { to, options, terms } = readSource(producer);
      const pid = yield* whereis(p, to);
      if (!(pid instanceof Pid) && endsWithProducer(terms, NOPROC)) throw failure(NOPROC, a.init_stream);
      if (!(pid instanceof Pid)) continue;
      const subscription = new Subscription([pid, monitor(p, pid)], terms);
      subscriptions.set(subscription.from[1], subscription);
      tellProducer(p, subscription.from, [SUBSCRIBE, NIL, options]);
      tellProducer(p, subscription.from, [ASK, (subscription.outstanding = terms.max)]);
    }
    yield* started(Array.from(subscriptions.values(), ({ from }) => from[0]));
    while (subscriptions.size > 0) {
      const { subscription, events, reason } = yield* nextNews();
      if (events === undefined && endsWithProducer(subscription.terms, reason)) throw failure(reason, a.close_stream);
      for (const event of events ?? []) {
        yield event;
        const more = subscription.handled(1);
        if (more > 0) tellProducer(p, subscription.from, [ASK, more]);
      }
    }
  } finally {
    for (const { from } of subscriptions.values()) tellProducer(p, from, [CANCEL, NORMAL]);
    while (subscriptions.size > 0) yield* nextNews();
  }
}
