/** One stage of a flow. It maps each batch as it comes; if it reduces, it emits only when a trigger fires. */
import { isCleanExit } from "../../../../../otp/reasons.ts";
import { startTimer } from "../../../../../otp/process/timers.ts";
import { TermTable } from "../../../../../otp/term_table.ts";
import { badmatch, functionClause } from "../../../../../runtime/errors.ts";
import { deliver } from "../../../../../runtime/messages.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { call, call0, call1, call2, type Blocking } from "../../../../../runtime/stack.ts";
import { alias, atoms, EMPTY, isTagged, isTuple, list, NIL, NORMAL, toArray } from "../../../../../runtime/terms.ts";
import { truthy, type Fun, type Term, type TermMap, type Tuple } from "../../../../../runtime/terms.ts";
import { toItems } from "../../../collections/enumerate.ts";
import { nativeModule, type StageModule } from "../gen_stage/callbacks.ts";
import { castStage } from "../gen_stage/gen_stage.ts";
import { FLOW, operationsOf, WINDOW, type Operation } from "./struct.ts";

const a = atoms(
  ...(["noreply", "stop", "done", "every", "global", "count", "periodic", "trigger"] as const),
  ...(["$info", "state", "events", "producer", "automatic"] as const),
);

export const MAP_REDUCER = alias("Flow.MapReducer");

export interface Place {
  /** `{index, number of stages}`. */
  readonly partition: Term;
  /** How many producers it will have. */
  readonly producers: number;
  /** What `init/1` returns, given the state. */
  readonly start: (state: Term) => Term;
  /** Whether its events go anywhere. */
  readonly emits: boolean;
}

class Worker {
  private readonly mappers: readonly Operation[];
  private readonly reducer: Operation | undefined;
  private readonly emitter: Operation | undefined;
  private readonly seen = new Map<Operation, TermTable<true>>();
  private readonly window: TermMap;
  private windows = 0;
  /** Events reduced in this window. */
  private count = 0;
  total: Term = NIL;

  constructor(
    private readonly p: Process,
    flow: TermMap,
    private readonly partition: Term,
  ) {
    const operations = operationsOf(flow);
    this.reducer = operations.find(({ name }) => name === "reduce" || name === "emit_and_reduce");
    this.emitter = operations.find(({ name }) => name === "emit" || name === "on_trigger");
    this.mappers = operations.filter((each) => each !== this.reducer && each !== this.emitter);
    this.window = FLOW.get(flow, "window") as TermMap;
  }

  *open(): Blocking<void> {
    this.count = 0;
    this.seen.clear();
    if (this.reducer !== undefined) this.total = call0(this.p, this.reducer.args[0]!) ?? (yield);
  }

  /** The triggers that time fires, each with its interval. */
  timedTriggers(): (readonly [name: Term, milliseconds: number])[] {
    const timed = toArray(WINDOW.get(this.window, "periodically")) as [Term, number][];
    const periodic = WINDOW.get(this.window, "type") === a.periodic;
    return periodic ? [[a.done, WINDOW.get(this.window, "size") as number], ...timed] : timed;
  }

  *consume(events: readonly Term[]): Blocking<readonly Term[]> {
    const { p, reducer, window } = this;
    for (const mapper of this.mappers) events = yield* this.map(mapper, events);
    if (reducer === undefined) return events;
    const every = WINDOW.get(window, "every");
    const size = WINDOW.get(window, "type") === a.count ? WINDOW.get(window, "size") : NIL;
    const emitted: (readonly Term[])[] = [];
    for (const event of events) {
      const answer = call2(p, reducer.args[1]!, event, this.total) ?? (yield);
      if (reducer.name === "reduce") this.total = answer;
      else emitted.push(yield* this.take(answer));
      if (typeof every === "number" && (this.count + 1) % every === 0)
        emitted.push(yield* this.trigger([a.every, every]));
      if (++this.count === size) emitted.push(yield* this.trigger(a.done));
    }
    return emitted.flat();
  }

  private *map(mapper: Operation, events: readonly Term[]): Blocking<readonly Term[]> {
    const { p } = this;
    const [name, fun] = [mapper.name, mapper.args[0]!];
    if (name === "map_batch") return yield* toItems(p, call1(p, fun, list(events)) ?? (yield));
    const results: Term[] = [];
    for (const event of events) {
      if (name === "map_values") {
        if (!isTuple(event, 2)) throw functionClause();
        results.push([event[0], call1(p, fun, event[1]) ?? (yield)]);
        continue;
      }
      const value = call1(p, fun, event) ?? (yield);
      if (name === "map") results.push(value);
      else if (name === "flat_map") for (const item of yield* toItems(p, value)) results.push(item);
      else if (name === "uniq_by" ? this.isNew(mapper, value) : truthy(value) === (name === "filter"))
        results.push(event);
    }
    return results;
  }

  private isNew(mapper: Operation, key: Term): boolean {
    const seen = this.seen.get(mapper) ?? new TermTable();
    if (seen.has(key)) return false;
    this.seen.set(mapper, seen);
    seen.set(key, true);
    return true;
  }

  /** Takes `{events, accumulator}` apart. */
  private take(answer: Term): Blocking<readonly Term[]> {
    if (!isTuple(answer, 2)) throw badmatch(answer);
    this.total = answer[1];
    return toItems(this.p, answer[0]);
  }

  /** Gives what is to be emitted. After `:done`, the next window opens, unless this was the `last`. */
  *trigger(name: Term, last = false): Blocking<readonly Term[]> {
    const { p, reducer, emitter, total } = this;
    if (reducer === undefined) return [];
    const how = emitter?.args[0] ?? (reducer.name === "reduce" ? a.events : NIL);
    let events: readonly Term[] = how === a.state ? [total] : how === a.events ? yield* toItems(p, total) : [];
    if (emitter?.name === "on_trigger") {
      const type = WINDOW.get(this.window, "type");
      const args = [total, this.partition, [type, type === a.global ? type : this.windows, name]];
      events = yield* this.take(call(p, how, args.slice(0, (how as Fun).arity)) ?? (yield));
    }
    if (name === a.done && !last) {
      this.windows++;
      yield* this.open();
    }
    return events;
  }
}

export function workerStage(p: Process, flow: TermMap, { partition, producers, start, emits }: Place): StageModule {
  const worker = new Worker(p, flow, partition);
  const upstream = new Set<Term>();
  const emitting = (events: readonly Term[]): Term => [a.noreply, emits ? list(events) : EMPTY, worker.total];
  return nativeModule(p, MAP_REDUCER, {
    *init() {
      yield* worker.open();
      for (const [name, after] of worker.timedTriggers()) {
        startTimer(p, { after, tiedTo: p.pid, repeats: true }, () =>
          deliver(p.runtime, undefined, p.pid, [a.trigger, name]),
        );
      }
      return start(worker.total);
    },
    handle_subscribe(role, _options, from, state) {
      if (role === a.producer) upstream.add((from as Tuple)[1]!);
      return [a.automatic, state];
    },
    *handle_events(events) {
      return emitting(yield* worker.consume(toArray(events)!));
    },
    *handle_cancel(why, from) {
      if (!upstream.delete((from as Tuple)[1]!) || !isCleanExit((why as Tuple)[1]!) || --producers > 0)
        return emitting([]);
      yield* castStage(p, p.pid, [a.$info, a.stop]);
      return emitting(yield* worker.trigger(a.done, true));
    },
    *handle_info(message) {
      if (message === a.stop) return [a.stop, NORMAL, worker.total];
      return emitting(isTagged(message, a.trigger, 2) && producers > 0 ? yield* worker.trigger(message[1]) : []);
    },
  });
}
