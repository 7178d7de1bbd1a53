/** A dispatcher keeps count of what each consumer has asked for, and decides who gets which events. */
import { notAvailable } from "../../../../../runtime/errors.ts";
import { send } from "../../../../../runtime/messages.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { apply, call1, type Blocking } from "../../../../../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  EMPTY,
  equals,
  isList,
  isTuple,
  keywordGet,
  list,
  truthy,
} from "../../../../../runtime/terms.ts";
import type { Term } from "../../../../../runtime/terms.ts";
import { argumentError } from "../../../../struct.ts";
import { toItems } from "../../../collections/enumerate.ts";
import { ASK, badOptions, tellConsumer, TO_PRODUCER, type From } from "./protocol.ts";
import { show } from "../../../reporting/inspect.ts";

export const DEMAND_DISPATCHER = alias("GenStage.DemandDispatcher");
const BROADCAST_DISPATCHER = alias("GenStage.BroadcastDispatcher");
export const PARTITION_DISPATCHER = alias("GenStage.PartitionDispatcher");

export interface Subscriber {
  readonly from: From;
  readonly options: Term;
  /** Asked for, and not yet sent. */
  demand: number;
}

export interface Demand {
  /** How many more events the producer should find. */
  readonly fresh: number;
  /** How many it was told to find already, for a consumer that has left. They may be in its buffer by now. */
  readonly covered: number;
}

export abstract class Dispatcher {
  abstract readonly module: Atom;
  protected readonly subscribers = new Set<Subscriber>();
  /** Demand that was passed on for consumers that have left since. It is set against the next that is asked for. */
  private orphaned = 0;

  constructor(protected readonly p: Process) {}

  /** Gives the reason, if the subscription is refused. */
  subscribe(subscriber: Subscriber): Term | undefined {
    this.subscribers.add(subscriber);
    return undefined;
  }

  ask(subscriber: Subscriber, count: number): Demand {
    const covered = Math.min(this.orphaned, count);
    subscriber.demand += count;
    this.orphaned -= covered;
    return { fresh: count - covered, covered };
  }

  /** Returns how many more events the producer should find now. */
  cancel(subscriber: Subscriber): number {
    this.subscribers.delete(subscriber);
    this.orphaned += subscriber.demand;
    return 0;
  }

  /** Gives back the events that nobody has asked for. */
  abstract dispatch(events: readonly Term[]): Blocking<readonly Term[]>;

  /** Sends the stage a message, once the events dispatched so far have gone out. */
  info(message: Term): void {
    send(this.p, this.p.pid, message);
  }

  protected deliver(subscriber: Subscriber, events: readonly Term[]): void {
    subscriber.demand -= events.length;
    if (events.length > 0) tellConsumer(this.p, subscriber.from, list(events));
  }
}

/** Each event goes to one consumer: the hungriest is served first. */
class DemandDispatcher extends Dispatcher {
  readonly module = DEMAND_DISPATCHER;

  // oxlint-disable-next-line require-yield -- it calls no fun
  *dispatch(events: readonly Term[]): Blocking<readonly Term[]> {
    for (const subscriber of [...this.subscribers].sort((x, y) => y.demand - x.demand)) {
      const share = events.slice(0, subscriber.demand);
      events = events.slice(share.length);
      this.deliver(subscriber, share);
    }
    return events;
  }
}

/** Each event goes to every consumer, so the slowest sets the pace. */
class BroadcastDispatcher extends Dispatcher {
  readonly module = BROADCAST_DISPATCHER;
  private requested = 0;

  private get capacity(): number {
    return this.subscribers.size === 0 ? 0 : Math.min(...Array.from(this.subscribers, ({ demand }) => demand));
  }

  override subscribe(subscriber: Subscriber): Term | undefined {
    const again = [...this.subscribers].some(({ from }) => from[0] === subscriber.from[0]);
    return again ? atom("already_subscribed") : super.subscribe(subscriber);
  }

  override ask(subscriber: Subscriber, count: number): Demand {
    subscriber.demand += count;
    return { fresh: this.request(), covered: 0 };
  }

  override cancel(subscriber: Subscriber): number {
    this.subscribers.delete(subscriber);
    if (this.subscribers.size === 0) this.requested = 0;
    return this.request();
  }

  private request(): number {
    const more = Math.max(0, this.capacity - this.requested);
    this.requested += more;
    return more;
  }

  *dispatch(events: readonly Term[]): Blocking<readonly Term[]> {
    const { p } = this;
    const now = events.slice(0, this.capacity);
    this.requested = Math.max(0, this.requested - events.length);
    for (const subscriber of this.subscribers) {
      const selector = keywordGet(subscriber.options, "selector");
      const wanted: Term[] = [];
      for (const event of now)
        if (!truthy(selector) || truthy(call1(p, selector!, event) ?? (yield))) wanted.push(event);
      this.deliver(subscriber, wanted);
      // The consumer never sees the others, so they are asked for again in its name.
      const skipped = now.length - wanted.length;
      subscriber.demand -= skipped;
      if (skipped > 0) send(p, p.pid, [TO_PRODUCER, subscriber.from, [ASK, skipped]]);
    }
    return events.slice(now.length);
  }
}

interface Partition {
  readonly name: Term;
  subscriber: Subscriber | undefined;
  readonly queue: Term[];
  /** How many events have ever left the queue. */
  sent: number;
}

/** Each event goes to the consumer of its partition, and waits in that partition's queue until it is asked for. */
class PartitionDispatcher extends Dispatcher {
  readonly module = PARTITION_DISPATCHER;
  private readonly partitions: readonly Partition[];
  private waiting = 0;
  /** Messages, each with how many events every partition must have sent before it. */
  private infos: { readonly message: Term; readonly marks: readonly number[] }[] = [];

  constructor(
    p: Process,
    names: readonly Term[],
    private readonly hash: Term | undefined,
  ) {
    super(p);
    this.partitions = names.map((name) => ({ name, subscriber: undefined, queue: [], sent: 0 }));
  }

  private named(name: Term | undefined): Partition | undefined {
    return this.partitions.find((partition) => name !== undefined && equals(partition.name, name));
  }

  private get names(): string {
    return show(list(this.partitions.map(({ name }) => name)));
  }

  override subscribe(subscriber: Subscriber): undefined {
    const name = keywordGet(subscriber.options, "partition");
    const partition = this.named(name);
    if (name === undefined) {
      throw argumentError("the :partition option is required when subscribing to a producer with partition dispatcher");
    }
    if (partition === undefined) throw argumentError(`:partition must be one of ${this.names} but got: ${show(name)}`);
    if (partition.subscriber !== undefined) {
      throw argumentError(`the partition ${show(name)} is already taken by ${show(partition.subscriber.from[0])}`);
    }
    partition.subscriber = subscriber;
  }

  override ask(subscriber: Subscriber, count: number): Demand {
    const demand = super.ask(subscriber, count);
    this.waiting += demand.fresh;
    this.flush();
    return demand;
  }

  override cancel(subscriber: Subscriber): number {
    const partition = this.partitions.find((each) => each.subscriber === subscriber)!;
    partition.subscriber = undefined;
    partition.sent += partition.queue.splice(0).length;
    this.flush();
    return super.cancel(subscriber);
  }

  *dispatch(events: readonly Term[]): Blocking<readonly Term[]> {
    const { p, hash, partitions } = this;
    let taken = 0;
    while (this.waiting > 0 && taken < events.length) {
      const event = events[taken++]!;
      const placed =
        hash === undefined
          ? [event, apply(p, atom("erlang"), atom("phash2"), [event, partitions.length]) ?? (yield)]
          : (call1(p, hash, event) ?? (yield));
      if (placed === atom("none")) continue;
      if (!isTuple(placed, 2)) {
        throw argumentError(`the :hash function should return {event, partition} or :none, got: ${show(placed)}`);
      }
      const partition = this.named(placed[1]);
      if (partition === undefined) {
        throw argumentError(
          `unknown partition ${show(placed[1])} for event ${show(event)}, expected one of ${this.names}`,
        );
      }
      partition.queue.push(placed[0]);
      this.waiting--;
    }
    this.flush();
    return events.slice(taken);
  }

  override info(message: Term): void {
    this.infos.push({ message, marks: this.partitions.map(({ sent, queue }) => sent + queue.length) });
    this.flush();
  }

  private flush(): void {
    for (const partition of this.partitions) {
      const events = partition.queue.splice(0, partition.subscriber?.demand ?? 0);
      partition.sent += events.length;
      if (partition.subscriber !== undefined) this.deliver(partition.subscriber, events);
    }
    while (this.infos[0]?.marks.every((mark, i) => this.partitions[i]!.sent >= mark))
      super.info(this.infos.shift()!.message);
  }
}

/** From the `:dispatcher` option: a module, or `{module, options}`. */
export function* createDispatcher(p: Process, given: Term): Blocking<Dispatcher> {
  const [module, options] = isTuple(given, 2) ? given : [given, EMPTY];
  if (!(module instanceof Atom) || !isList(options)) {
    throw badOptions(`expected :dispatcher to be an atom or a {atom, list}, got: ${show(given)}`);
  }
  if (module === DEMAND_DISPATCHER) return new DemandDispatcher(p);
  if (module === BROADCAST_DISPATCHER) return new BroadcastDispatcher(p);
  if (module !== PARTITION_DISPATCHER) throw notAvailable("a GenStage dispatcher of your own");
  const [partitions, hash] = [keywordGet(options, "partitions"), keywordGet(options, "hash")];
  if (partitions === undefined) {
    throw argumentError("the enumerable of :partitions is required when using the partition dispatcher");
  }
  const names =
    typeof partitions === "number" ? Array.from({ length: partitions }, (_, i) => i) : yield* toItems(p, partitions);
  if (hash === undefined && names.some((name) => typeof name !== "number")) {
    throw argumentError("when :partitions contains partitions other than 0..n, you must also pass the :hash option");
  }
  return new PartitionDispatcher(p, names, hash);
}
