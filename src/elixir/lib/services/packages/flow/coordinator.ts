/** The process that runs a flow: it starts every stage, joins the layers, and takes them all with it when it ends. */
import type { Start } from "../../../../../otp/behaviour.ts";
import type { NativeServer } from "../../../../../otp/gen_server/native.ts";
import { startNative } from "../../../../../otp/gen_server/server.ts";
import { isCleanExit, SHUTDOWN } from "../../../../../otp/reasons.ts";
import { callStart } from "../../../../../otp/supervisor/child.ts";
import { readChildSpec } from "../../../../../otp/supervisor/child_spec.ts";
import { Invalid } from "../../../../../otp/supervisor/invalid.ts";
import { badmatch, exit } from "../../../../../runtime/errors.ts";
import { monitor } from "../../../../../runtime/monitors.ts";
import { blockingFun } from "../../../../../runtime/native.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { receive } from "../../../../../runtime/receive.ts";
import { sendExit } from "../../../../../runtime/signals.ts";
import { apply, call1, type Blocking } from "../../../../../runtime/stack.ts";
import { alias, atom, atoms, EMPTY, Fun, isList, isTagged, isTuple, keyword } from "../../../../../runtime/terms.ts";
import { keywordGet, list, NORMAL, OK, toArray } from "../../../../../runtime/terms.ts";
import type { Pid, Term, TermMap } from "../../../../../runtime/terms.ts";
import { argumentError } from "../../../../struct.ts";
import { expandChild } from "../../../concurrency/child_spec.ts";
import { callServer } from "../../../concurrency/gen_server.ts";
import { DEMAND_DISPATCHER, PARTITION_DISPATCHER } from "../gen_stage/dispatchers.ts";
import { startStreamer } from "../gen_stage/enumerables.ts";
import { forwardDemand, subscription } from "../gen_stage/gen_stage.ts";
import { startStage } from "../gen_stage/server.ts";
import { FLOW, producersOf } from "./struct.ts";
import { MAP_REDUCER, workerStage } from "./worker.ts";
import { show } from "../../../reporting/inspect.ts";

const a = atoms("EXIT", "DOWN", "init", "transient", "accumulate", "consumer", "producer_consumer", "elem", "key");

const COORDINATOR = alias("Flow.Coordinator");
const LINKED: Start = { bond: "link" };

/** Where the last layer's events go: to whoever subscribes later, nowhere, or to these consumers. */
export type Outlet =
  | { readonly kind: "reader"; readonly reader: Pid }
  | { readonly kind: "nowhere" }
  | { readonly kind: "stages" | "specs"; readonly consumers: readonly Term[] };

/** The `:hash` of a partition, from its `:key` if it has none of its own. */
function hashFor(options: Term, stages: number): Term {
  const key = keywordGet(options, "key");
  const own = keywordGet(options, "hash");
  if (key !== undefined && !(key instanceof Fun) && !isTagged(key, a.elem, 2) && !isTagged(key, a.key, 2)) {
    throw argumentError(`expected :key to be a function, {:elem, position} or {:key, key}, got: ${show(key)}`);
  }
  function* place(p: Process, event: Term): Blocking {
    let part = event;
    if (key instanceof Fun) part = call1(p, key, event) ?? (yield);
    else if (isTagged(key, a.elem, 2)) part = apply(p, alias("Kernel"), a.elem, [event, key[1]]) ?? (yield);
    else if (isTuple(key, 2)) part = apply(p, alias("Map"), atom("fetch!"), [event, key[1]]) ?? (yield);
    return [event, apply(p, atom("erlang"), atom("phash2"), [part, stages]) ?? (yield)];
  }
  return own ?? blockingFun(1, place);
}

/** A stage, with the options for a subscription to it or from it. */
const withOptions = (given: Term): readonly [Term, Term] =>
  isTuple(given, 2) && isList(given[1]) ? given : [given, EMPTY];

class Coordinator implements NativeServer {
  readonly behaviour = "Flow";
  readonly module = COORDINATOR;
  private readonly children = new Set<Term>();
  /** The monitors on those whose end is the flow's. */
  private readonly awaited = new Set<Term>();
  private last: readonly Pid[] = [];
  /** The sources are joined last, when all that follows is ready for them. */
  private readonly intakes: (readonly [stage: Term, options: Term])[] = [];
  private readonly sources: Term[] = [];

  constructor(
    private readonly p: Process,
    private readonly flow: TermMap,
    private readonly outlet: Outlet,
  ) {}

  state(): Term {
    return list([...this.children]);
  }

  *init(): Blocking {
    const { p, outlet } = this;
    p.trapExit = true;
    this.last = yield* this.startLayer(this.flow, outlet.kind === "nowhere" ? undefined : DEMAND_DISPATCHER);
    if (outlet.kind === "reader") {
      monitor(p, outlet.reader);
      return OK;
    }
    const ends: Term[] = [...this.last];
    for (const given of outlet.kind === "nowhere" ? [] : outlet.consumers) {
      const [target, options] = withOptions(given);
      const consumer = outlet.kind === "specs" ? yield* this.startSpec(target) : target;
      for (const to of this.last)
        yield* this.join(consumer, list(toArray(options)!, keyword({ to, cancel: a.transient })));
      if (outlet.kind === "specs") ends.push(consumer);
    }
    for (const stage of ends) this.awaited.add(monitor(p, stage));
    yield* this.cast();
    return OK;
  }

  /** Starts a flow's stages, and all that feeds them. Without a dispatcher they emit nothing. */
  private *startLayer(flow: TermMap, dispatcher: Term | undefined): Blocking<Pid[]> {
    const options = FLOW.get(flow, "options");
    const count = keywordGet(options, "stages") as number;
    const partitioned = keywordGet(options, "dispatcher") === PARTITION_DISPATCHER;
    const inlet = partitioned
      ? [PARTITION_DISPATCHER, keyword({ partitions: count, hash: hashFor(options, count) })]
      : DEMAND_DISPATCHER;
    const feeders = yield* this.startFeeders(flow, inlet);
    const own = keyword({
      dispatcher,
      buffer_size: keywordGet(options, "buffer_size"),
      buffer_keep: keywordGet(options, "buffer_keep"),
    });
    const start = (state: Term): Term =>
      dispatcher === undefined ? [a.consumer, state] : [a.producer_consumer, state, own];
    const demand = { max_demand: keywordGet(options, "max_demand"), min_demand: keywordGet(options, "min_demand") };
    const stages: Pid[] = [];
    for (let index = 0; index < count; index++) {
      const place = { partition: [index, count], producers: feeders.length, start, emits: dispatcher !== undefined };
      const stage = this.enlist(
        yield* startStage(this.p, LINKED, MAP_REDUCER, (self) => workerStage(self, flow, place)),
      );
      stages.push(stage);
      for (const [to, given] of feeders.map(withOptions)) {
        const terms = list(toArray(given)!, keyword({ to, ...demand, partition: index, cancel: a.transient }));
        if (producersOf(flow).kind === "flows") yield* this.join(stage, terms);
        else this.intakes.push([stage, terms]);
      }
    }
    return stages;
  }

  private *startFeeders(flow: TermMap, dispatcher: Term): Blocking<Term[]> {
    const { kind, sources } = producersOf(flow);
    const feeders: Term[] = [];
    for (const source of sources) {
      if (kind === "flows") feeders.push(...(yield* this.startEarlier(source as TermMap, dispatcher)));
      else if (kind === "stages") feeders.push(source);
      else if (kind === "specs") feeders.push(yield* this.startSpec(source));
      else
        feeders.push(
          this.enlist(yield* startStreamer(this.p, LINKED, source, keyword({ demand: a.accumulate, dispatcher }))),
        );
    }
    if (kind !== "flows") this.sources.push(...feeders.map((feeder) => withOptions(feeder)[0]));
    return feeders;
  }

  /** Enumerables with nothing done to them need no stages between them and the next layer. */
  private startEarlier(flow: TermMap, dispatcher: Term): Blocking<Term[]> {
    const bare = producersOf(flow).kind === "enumerables" && FLOW.get(flow, "operations") === EMPTY;
    return bare ? this.startFeeders(flow, dispatcher) : this.startLayer(flow, dispatcher);
  }

  private *startSpec(child: Term): Blocking<Pid> {
    const spec = readChildSpec(yield* expandChild(this.p, child));
    if (spec instanceof Invalid) throw exit(spec.reason);
    const started = yield* callStart(this.p, spec.start);
    if (started.outcome !== "running") throw exit(started.outcome === "failed" ? started.reason : atom("ignore"));
    return this.enlist([OK, started.pid]);
  }

  private enlist(started: Term): Pid {
    if (!isTagged(started, OK, 2)) throw badmatch(started);
    this.children.add(started[1]);
    return started[1] as Pid;
  }

  private *join(stage: Term, options: Term): Blocking<void> {
    const answer = callServer(this.p, stage, subscription(options)) ?? (yield);
    if (!isTagged(answer, OK, 2)) throw badmatch(answer);
  }

  /** A reader asks for the last layer, subscribes to it, and then casts to let the events flow. */
  // oxlint-disable-next-line require-yield -- it has nothing to wait for
  *call(): Blocking {
    return list(this.last);
  }

  *cast(): Blocking<void> {
    for (const intake of this.intakes.splice(0)) yield* this.join(...intake);
    for (const source of this.sources.splice(0)) yield* forwardDemand(this.p, source);
  }

  // oxlint-disable-next-line require-yield -- it only decides whether to stop
  *info(message: Term): Blocking<void> {
    if (isTagged(message, a.EXIT, 3)) this.children.delete(message[1]);
    if (!isTagged(message, a.DOWN, 5)) return;
    if (!this.awaited.delete(message[1]) || !isCleanExit(message[4])) throw exit(SHUTDOWN);
    if (this.awaited.size === 0) throw exit(NORMAL);
  }

  *terminate(): Blocking<void> {
    const { p } = this;
    for (const child of [...this.children].reverse() as Pid[]) {
      const ref = monitor(p, child);
      const isDown = (message: Term): boolean => isTagged(message, a.DOWN, 5) && message[1] === ref;
      yield* sendExit(p, child, SHUTDOWN);
      if ((yield* receive(p, isDown, 5000, ref)) === undefined) yield* sendExit(p, child, atom("kill"));
    }
  }
}

export function startFlow(p: Process, how: Start, flow: TermMap, outlet: Outlet): Blocking {
  return startNative(p, how, [COORDINATOR, a.init, 1], (self) => new Coordinator(self, flow, outlet));
}
