/** `Flow` and `Flow.Window`. These functions only describe work; it starts when a flow is enumerated or started. */
import { call, cast } from "../../../../../otp/call.ts";
import { stop } from "../../../../../otp/sys/client.ts";
import { badmatch, functionClause, notAvailable } from "../../../../../runtime/errors.ts";
import { blockingFun, elixirModule, nativeFun, type ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { apply, call1, type Blocking } from "../../../../../runtime/stack.ts";
import {
  alias,
  atom,
  atoms,
  Cons,
  EMPTY,
  isTagged,
  isTuple,
  keyword,
  keywordGet,
} from "../../../../../runtime/terms.ts";
import { list, NORMAL, OK, TermMap, toArray, type Pid, type Term } from "../../../../../runtime/terms.ts";
import { defmacro } from "../../../../macro.ts";
import { argumentError } from "../../../../struct.ts";
import { END, type Producer, type Walk } from "../../../collections/cursor.ts";
import { enumerableImpl } from "../../../collections/enumerable.ts";
import { lazy, read } from "../../../collections/enumerate.ts";
import { childSpecDefinition } from "../../../concurrency/child_spec_macro.ts";
import { startOptions } from "../../../concurrency/start_options.ts";
import { PARTITION_DISPATCHER } from "../gen_stage/dispatchers.ts";
import { streamFrom } from "../gen_stage/enumerables.ts";
import { startFlow } from "./coordinator.ts";
import { FLOW, operationsOf, WINDOW } from "./struct.ts";
import { show } from "../../../reporting/inspect.ts";

const a = atoms("global", "transient", "flows", "enumerables", "periodically", "stages", "go");

const GLOBAL_WINDOW = WINDOW.make({ type: a.global });
const IDENTITY = nativeFun(1, (_p, term) => term);

function* newFlow(p: Process, kind: Term, sources: readonly Term[], options: Term, dispatcher?: Term): Blocking {
  if (sources.length === 0) throw argumentError("expected a non-empty list of producers for a flow");
  const stages = keywordGet(options, "stages") ?? apply(p, alias("System"), atom("schedulers_online"), []) ?? (yield);
  if (!t.positive.read(stages)) throw argumentError(`expected :stages to be a positive integer, got: ${show(stages)}`);
  const window = keywordGet(options, "window") ?? GLOBAL_WINDOW;
  if (!WINDOW.is(window)) throw argumentError(`expected :window to be a Flow.Window, got: ${show(window)}`);
  const all = list(toArray(keyword({ stages, dispatcher }))!, options);
  return FLOW.make({ producers: [kind, list(sources)], window, options: all });
}

const flows = t.param("not a flow", (term) => {
  const given = toArray(term) ?? [term];
  return given.every((each) => FLOW.is(each)) ? given : undefined;
});

function layers(m: ModuleBuilder): void {
  m.blocking("from_enumerable", [t.any, t.options], (p, source, options) =>
    newFlow(p, a.enumerables, [source], options),
  );
  for (const kind of ["enumerables", "stages", "specs"]) {
    m.blocking(`from_${kind}`, [t.array, t.options], (p, sources, options) => newFlow(p, atom(kind), sources, options));
  }
  m.blocking("partition", [flows, t.options], (p, given, options) =>
    newFlow(p, a.flows, given, options, PARTITION_DISPATCHER),
  );
  m.blocking("shuffle", [flows, t.options], (p, given, options) => newFlow(p, a.flows, given, options));
}

const has = (flow: TermMap, ...names: string[]): boolean => operationsOf(flow).some(({ name }) => names.includes(name));

function add(flow: TermMap, name: string, ...args: Term[]): Term {
  const reduces = has(flow, "reduce", "emit_and_reduce");
  if (name !== "emit" && name !== "on_trigger") {
    const hint = "Use on_trigger/2 to work on the accumulated state, or partition/2 to begin another step";
    if (reduces)
      throw argumentError(`${name} cannot be called after a group_by/reduce/emit_and_reduce operation. ${hint}`);
  } else if (!reduces) {
    throw argumentError(`${name}/2 must be called after a group_by/reduce/emit_and_reduce operation`);
  } else if (has(flow, "emit", "on_trigger")) {
    throw argumentError("emit/2 and on_trigger/2 can only be called once per partition");
  }
  return FLOW.update(flow, { operations: new Cons([atom(name), ...args], FLOW.get(flow, "operations")) });
}

/** Each key's values come newest first. */
function groupBy(flow: TermMap, keyOf: Term, valueOf: Term): Term {
  const collect = blockingFun(2, function* (p, event, groups) {
    const key = call1(p, keyOf, event) ?? (yield);
    const value = call1(p, valueOf, event) ?? (yield);
    return (groups as TermMap).set(key, new Cons(value, (groups as TermMap).get(key) ?? EMPTY));
  });
  return add(
    flow,
    "reduce",
    nativeFun(0, () => TermMap.empty),
    collect,
  );
}

function half(index: number): Term {
  return nativeFun(
    1,
    (_p, pair) => {
      if (!isTuple(pair, 2)) throw functionClause();
      return pair[index];
    },
    [index],
  );
}

function operations(m: ModuleBuilder): void {
  for (const name of ["map", "flat_map", "filter", "reject", "map_values", "map_batch", "uniq_by"]) {
    m.pure(name, [FLOW.param, t.fun(1)], (flow, fun) => add(flow, name, fun));
  }
  for (const name of ["reduce", "emit_and_reduce"]) {
    m.pure(name, [FLOW.param, t.fun(0), t.fun(2)], (flow, initial, fun) => add(flow, name, initial, fun));
  }
  m.pure("uniq", [FLOW.param], (flow) => add(flow, "uniq_by", IDENTITY));
  m.pure("group_by", [FLOW.param, t.fun(1), t.optional(t.fun(1), IDENTITY)], groupBy);
  m.pure("group_by_key", [FLOW.param], (flow) => groupBy(flow, half(0), half(1)));
  m.pure("emit", [FLOW.param, t.oneOf("events", "state", "nothing")], (flow, what) => add(flow, "emit", atom(what)));
  m.pure("on_trigger", [FLOW.param, t.fun()], (flow, fun) => add(flow, "on_trigger", fun));
}

/** The stages are not linked to the reader, and end when it has read enough. */
function* enumerate(walk: Walk, flow: TermMap): Producer {
  const { p } = walk;
  const started = yield* startFlow(p, { bond: "none" }, flow, { kind: "reader", reader: p.pid });
  if (!isTagged(started, OK, 2)) throw badmatch(started);
  const coordinator = started[1] as Pid;
  try {
    const stages = toArray(yield* call(p, coordinator, a.stages))!;
    const subscriptions = stages.map((stage) => [stage, keyword({ cancel: a.transient })]);
    yield* streamFrom(walk, subscriptions, () => cast(p, coordinator, a.go));
  } finally {
    if (coordinator.process !== undefined) yield* stop(p, coordinator, NORMAL, Infinity);
  }
}

function missing(m: ModuleBuilder, arities: Readonly<Record<string, readonly number[]>>): void {
  for (const [name, all] of Object.entries(arities)) {
    for (const arity of all) {
      m.raw(name, arity, () => {
        throw notAvailable(`${show(m.name)}.${name}/${arity}`);
      });
    }
  }
}

const flow = elixirModule("Flow", FLOW.define, layers, operations, (m) => {
  m.pure("stream", [FLOW.param, t.options], (given) =>
    lazy("Flow.stream/2", [given], (walk) => enumerate(walk, given)),
  );
  m.blocking("run", [FLOW.param, t.options], (p, given) => {
    const silent =
      has(given, "reduce") && !has(given, "emit", "on_trigger") ? add(given, "emit", atom("nothing")) : given;
    return read({ p }, silent, function* (items) {
      while ((items.next() ?? (yield)) !== END);
      return OK;
    });
  });
  m.blocking("start_link", [FLOW.param, t.options], (p, given, options) =>
    startFlow(p, startOptions("link", options), given, { kind: "nowhere" }),
  );
  for (const kind of ["stages", "specs"] as const) {
    m.blocking(`into_${kind}`, [FLOW.param, t.array, t.options], (p, given, consumers, options) =>
      startFlow(p, startOptions("link", options), given, { kind, consumers }),
    );
  }
  defmacro(m, "__using__", [t.any], (_env, options) => childSpecDefinition(options));
  missing(m, { departition: [4, 5], take_sort: [2, 3, 4], bounded_join: [6, 7], window_join: [7, 8], merge: [2, 3] });
  missing(m, { through_stages: [2, 3], through_specs: [2, 3] });
});

const MILLISECONDS = { millisecond: 1, second: 1000, minute: 60_000, hour: 3_600_000 };
const unit = t.oneOf("millisecond", "second", "minute", "hour");

const window = elixirModule("Flow.Window", WINDOW.define, (m) => {
  m.pure("global", [], () => GLOBAL_WINDOW);
  m.pure("count", [t.positive], (size) => WINDOW.make({ type: atom("count"), size }));
  m.pure("periodic", [t.positive, unit], (count, of) =>
    WINDOW.make({ type: atom("periodic"), size: count * MILLISECONDS[of] }),
  );
  m.pure("trigger_every", [WINDOW.param, t.positive], (given, every) => WINDOW.update(given, { every }));
  m.pure("trigger_periodically", [WINDOW.param, t.positive, unit], (given, count, of) => {
    const trigger = [[a.periodically, count, atom(of)], count * MILLISECONDS[of]];
    return WINDOW.update(given, { periodically: new Cons(trigger, WINDOW.get(given, "periodically")) });
  });
  missing(m, { fixed: [3], trigger: [3], allowed_lateness: [3] });
});

export const flowModules = [flow, window, enumerableImpl("Flow", FLOW.param, enumerate)];
