/** A stage is a GenServer whose callbacks may also return events. It has a producing half, a consuming half, or both. */
import { reply } from "../../../../../otp/call.ts";
import { ignoreMessage, type Callbacks } from "../../../../../otp/gen_server/callbacks.ts";
import { logFormatted } from "../../../../../otp/log.ts";
import { NOPROC } from "../../../../../otp/reasons.ts";
import { send } from "../../../../../runtime/messages.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import type { Supervision } from "../../../../../runtime/role.ts";
import { drive, type Blocking } from "../../../../../runtime/stack.ts";
import { atoms, EMPTY, ERROR, INFINITY, isList, isTagged, isTuple } from "../../../../../runtime/terms.ts";
import { keywordGet, list, NIL, OK, toArray } from "../../../../../runtime/terms.ts";
import type { Atom, Result, Term, Tuple } from "../../../../../runtime/terms.ts";
import type { StageModule } from "./callbacks.ts";
import { Consumer, readTerms } from "./consumer.ts";
import { createDispatcher, DEMAND_DISPATCHER } from "./dispatchers.ts";
import { Producer } from "./producer.ts";
import { badOptions, opened, Stop, TO_CONSUMER, TO_PRODUCER, type From } from "./protocol.ts";
import { show } from "../../../reporting/inspect.ts";

const a = atoms(
  ...(["init", "handle_demand", "handle_events", "handle_subscribe", "handle_cancel", "handle_call"] as const),
  ...(["handle_cast", "handle_info", "terminate", "code_change", "reply", "noreply", "stop", "ignore"] as const),
  ...(["hibernate", "automatic", "manual", "bad_return_value", "DOWN", "forward", "accumulate", "last"] as const),
  ...(["$subscribe", "$info", "$demand", "$estimate_buffered_count", "not_a_consumer", "producer"] as const),
);

const PRODUCER_OPTIONS = ["dispatcher", "buffer_size", "buffer_keep", "demand"];
const stageType = t.oneOf("producer", "producer_consumer", "consumer");

export class Stage implements Callbacks {
  type: Term = NIL;
  state: Term = NIL;
  producer: Producer | undefined = undefined;
  consumer: Consumer | undefined = undefined;
  private next: Term = INFINITY;
  /** A stage with both halves handles events only while its own consumers want some. Until then they wait here. */
  private readonly backlog: { readonly work: () => Blocking<void>; readonly needsDemand: boolean }[] = [];
  private wanted = 0;

  constructor(
    readonly p: Process,
    private readonly code: StageModule,
    private readonly argument: Term,
  ) {}

  get behaviour(): string {
    return this.code.behaviour ?? "GenStage";
  }

  get module(): Atom {
    return this.code.module;
  }

  get supervision(): Supervision | undefined {
    return this.code.supervision;
  }

  init(): Result {
    return drive(this.p, this.begin());
  }

  private *begin(): Blocking {
    const answer = this.code.invoke(a.init, [this.argument]) ?? (yield);
    if (answer === a.ignore || isTagged(answer, a.stop, 2)) return answer;
    const [type = NIL, state, options = EMPTY, ...more] = isTuple(answer) ? answer : [];
    const kind = stageType.read(type);
    if (kind === undefined || state === undefined || !isList(options) || more.length > 0) {
      return [a.stop, [a.bad_return_value, answer]];
    }
    [this.type, this.state] = [type, state];
    try {
      const known = [
        ...(kind === "consumer" ? [] : PRODUCER_OPTIONS),
        ...(kind === "producer" ? [] : ["subscribe_to"]),
      ];
      const unknown = toArray(options)!.filter((pair) => !isTuple(pair, 2) || !t.oneOf(...known).read(pair[0]));
      if (unknown.length > 0) throw badOptions(`unknown options ${show(list(unknown))}`);
      if (kind !== "consumer") yield* this.becomeProducer(options, kind === "producer" ? 10_000 : INFINITY);
      if (kind !== "producer") yield* this.becomeConsumer(keywordGet(options, "subscribe_to") ?? EMPTY);
    } catch (thrown) {
      if (thrown instanceof Stop) return [a.stop, thrown.reason];
      throw thrown;
    }
    return [OK, this.state];
  }

  private *becomeProducer(options: Term, defaultSize: Term): Blocking<void> {
    function option<T>(key: string, fallback: Term, param: t.Param<T>, expected: string): T {
      const given = keywordGet(options, key) ?? fallback;
      const value = param.read(given);
      if (value === undefined) throw badOptions(`expected :${key} to be ${expected}, got: ${show(given)}`);
      return value;
    }
    const size = option("buffer_size", defaultSize, t.timeout, "equal to or greater than 0");
    const keep = option("buffer_keep", a.last, t.oneOf("first", "last"), "one of [:first, :last]");
    const demand = option("demand", a.forward, t.oneOf("accumulate", "forward"), "one of [:accumulate, :forward]");
    const dispatcher = yield* createDispatcher(this.p, keywordGet(options, "dispatcher") ?? DEMAND_DISPATCHER);
    this.producer = new Producer(this, dispatcher, { size, keep });
    if (demand === "accumulate") this.producer.accumulated = [];
  }

  private *becomeConsumer(given: Term): Blocking<void> {
    this.consumer = new Consumer(this);
    const producers = toArray(given);
    if (producers === undefined) throw badOptions(`expected :subscribe_to to be a list, got: ${show(given)}`);
    for (const producer of producers) {
      const [to, options] = isTuple(producer, 2) && isList(producer[1]) ? producer : [producer, EMPTY];
      const outcome = yield* this.subscribe(NIL, to, options);
      if (isTagged(outcome, ERROR, 2)) throw new Stop(outcome[1]);
    }
  }

  private *subscribe(replaced: Term, to: Term, options: Term, from?: Tuple): Blocking {
    const terms = this.consumer === undefined ? new Stop(a.not_a_consumer) : readTerms(options);
    if (terms instanceof Stop) {
      yield* this.complain("GenStage ~tp cannot subscribe to ~tp: ~tp", to, terms.reason);
      return [ERROR, terms.reason];
    }
    const ref = yield* this.consumer!.subscribe(to, options, terms, replaced);
    if (ref !== undefined || terms.cancel === "temporary") return [OK, ref ?? this.p.makeRef()];
    // A missing producer counts as one that died at once: the subscription is made, and then ends the stage.
    if (from !== undefined) reply(this.p, from, [OK, this.p.makeRef()]);
    throw new Stop(NOPROC);
  }

  // What the GenServer loop hands over.

  handleCall(request: Term, from: Tuple, state: Term): Result {
    return this.step(state, this.answerCall(request, from));
  }

  handleCast(request: Term, state: Term): Result {
    return this.step(state, this.answerCall(request, undefined));
  }

  handleInfo(message: Term, state: Term): Result {
    return this.step(state, this.react(message));
  }

  handleContinue(instruction: Term): Result {
    return [a.stop, [a.bad_return_value, instruction], this.state];
  }

  terminate(reason: Term, state: Term): Result {
    return this.code.has(a.terminate, 2) ? this.code.invoke(a.terminate, [reason, state]) : OK;
  }

  codeChange(oldVersion: Term, state: Term, extra: Term): Result {
    return this.code.has(a.code_change, 3) ? this.code.invoke(a.code_change, [oldVersion, state, extra]) : [OK, state];
  }

  /** Does one message's work, and words the outcome as a GenServer's answer. */
  private step(state: Term, work: Blocking<Term | void>): Result {
    [this.state, this.next] = [state, INFINITY];
    return drive(this.p, this.concluded(work));
  }

  private *concluded(work: Blocking<Term | void>): Blocking {
    try {
      return (yield* work) ?? [a.noreply, this.state, this.next];
    } catch (thrown) {
      if (thrown instanceof Stop) return [a.stop, thrown.reason, this.state];
      throw thrown;
    }
  }

  /** A cast is a call with nobody to answer. */
  private *answerCall(request: Term, from: Tuple | undefined): Blocking<Term | void> {
    const own = yield* this.ownRequest(request, from);
    if (own !== undefined) return from && reply(this.p, from, own);
    if (from === undefined) return yield* this.run(a.handle_cast, [request]);
    const answer = this.code.invoke(a.handle_call, [request, from, this.state]) ?? (yield);
    if (isTagged(answer, a.stop, 4)) return answer;
    if (!isTuple(answer) || answer[0] !== a.reply || !isList(answer[2])) return yield* this.obey(answer);
    yield* this.obey([a.noreply, ...answer.slice(2)]);
    reply(this.p, from, answer[1]!);
  }

  /** The answer to one of `GenStage`'s own requests; `undefined` for any other. */
  private *ownRequest(request: Term, from: Tuple | undefined): Blocking<Term | undefined> {
    const { producer, p } = this;
    if (isTagged(request, a.$subscribe, 4)) return yield* this.subscribe(request[1], request[2], request[3], from);
    if (request === a.$estimate_buffered_count) return producer?.buffer.length ?? 0;
    if (request === a.$demand) return producer?.accumulated === undefined ? a.forward : a.accumulate;
    if (isTagged(request, a.$info, 2)) {
      // oxlint-disable-next-line require-yield -- it only waits its turn
      yield* this.inTurn(function* () {
        if (producer === undefined) send(p, p.pid, request[1]);
        else producer.info(request[1]);
      });
      return OK;
    }
    if (!isTagged(request, a.$demand, 2)) return undefined;
    if (producer === undefined) yield* this.complain("Demand mode can only be set for producers, and ~tp is none");
    else if (request[1] === a.forward) yield* producer.forward();
    else producer.accumulated ??= [];
    return OK;
  }

  private *react(message: Term): Blocking<void> {
    const { producer, consumer } = this;
    const [upward, downward] = [opened(message, TO_PRODUCER), opened(message, TO_CONSUMER)];
    if (upward && producer) return yield* producer.handle(upward.from, upward.body);
    if (downward && consumer) return yield* consumer.handle(downward.from, downward.body);
    if (upward ?? downward)
      return yield* this.complain(
        `GenStage ${upward ? "consumer" : "producer"} ~tp received a message for the other kind of stage: ~tp`,
        message,
      );
    if (isTagged(message, a.DOWN, 5)) {
      for (const half of [producer, consumer]) if (half && (yield* half.handleDown(message[1], message[4]))) return;
    }
    if (this.code.has(a.handle_info, 2)) yield* this.run(a.handle_info, [message]);
    else yield* ignoreMessage(this.p, this.module, message, NIL);
  }

  // What the two halves ask of it.

  /** Does some work now, or after all the events that came before it. */
  *inTurn(work: () => Blocking<void>, needsDemand = false): Blocking<void> {
    this.backlog.push({ work, needsDemand: needsDemand && this.producer !== undefined });
    yield* this.catchUp();
  }

  private *catchUp(): Blocking<void> {
    while (this.backlog[0] !== undefined && (this.wanted > 0 || !this.backlog[0].needsDemand)) {
      yield* this.backlog.shift()!.work();
    }
  }

  *demanded(count: number): Blocking<void> {
    if (this.consumer === undefined) return yield* this.run(a.handle_demand, [count]);
    this.wanted += count;
    yield* this.catchUp();
  }

  received(events: readonly Term[], from: From): Blocking<void> {
    return this.run(a.handle_events, [list(events), from]);
  }

  /** Returns whether demand is to be sent automatically. */
  *subscribed(role: Atom, options: Term, from: From): Blocking<boolean> {
    const answer = (yield* this.ask(a.handle_subscribe, [role, options, from])) ?? [a.automatic, this.state];
    const manual = role === a.producer && isTagged(answer, a.manual, 2);
    if (!manual && !isTagged(answer, a.automatic, 2)) throw this.stopFor(answer);
    this.state = (answer as Tuple)[1]!;
    return !manual;
  }

  *cancelled(why: Term, from: From): Blocking<void> {
    if (this.code.has(a.handle_cancel, 3)) yield* this.run(a.handle_cancel, [why, from]);
  }

  /** Calls an optional callback, with the state as its last argument. */
  *ask(name: Atom, args: Tuple): Blocking<Term | undefined> {
    return this.code.has(name, args.length + 1)
      ? (this.code.invoke(name, [...args, this.state]) ?? (yield))
      : undefined;
  }

  private *run(name: Atom, args: Tuple): Blocking<void> {
    yield* this.obey(this.code.invoke(name, [...args, this.state]) ?? (yield));
  }

  /** Obeys `{:noreply, events, state}`, which may end in `:hibernate`. Anything else stops the stage. */
  private *obey(answer: Term): Blocking<void> {
    const hibernates = isTagged(answer, a.noreply, 4) && answer[3] === a.hibernate;
    const events = hibernates || isTagged(answer, a.noreply, 3) ? toArray((answer as Tuple)[1]) : undefined;
    if (events === undefined) throw this.stopFor(answer);
    [this.state, this.next] = [(answer as Tuple)[2]!, hibernates ? a.hibernate : INFINITY];
    if (events.length === 0) return;
    if (this.producer !== undefined) {
      const sent = yield* this.producer.emit(events);
      this.wanted = Math.max(0, this.wanted - sent);
    } else
      yield* this.complain(
        "GenStage consumer ~tp cannot dispatch events (an empty list must be returned): ~tp",
        list(events),
      );
  }

  private stopFor(answer: Term): Stop {
    if (!isTagged(answer, a.stop, 3)) return new Stop([a.bad_return_value, answer]);
    this.state = answer[2];
    return new Stop(answer[1]);
  }

  private complain(format: string, ...args: Term[]): Blocking<void> {
    return logFormatted(this.p, "error", format, [this.p.name ?? this.p.pid, ...args]);
  }
}
