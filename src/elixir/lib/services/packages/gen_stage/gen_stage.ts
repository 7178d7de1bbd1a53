/** `GenStage`. */
import { declareCallbacks } from "../../../../../otp/behaviour.ts";
import { cast, from as caller, reply } from "../../../../../otp/call.ts";
import { BONDS } from "../../../../../otp/gen_server/module.ts";
import { elixirModule, type ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import type { Blocking } from "../../../../../runtime/stack.ts";
import {
  atom,
  atoms,
  EMPTY,
  FALSE,
  isTagged,
  keywordGet,
  list,
  NIL,
  OK,
  toArray,
} from "../../../../../runtime/terms.ts";
import type { Term } from "../../../../../runtime/terms.ts";
import { defmacro, quoted } from "../../../../macro.ts";
import { argumentError } from "../../../../struct.ts";
import { lazy } from "../../../collections/enumerate.ts";
import { childSpecDefinition } from "../../../concurrency/child_spec_macro.ts";
import { callServer, DEFAULT_TIMEOUT, stopFunction } from "../../../concurrency/gen_server.ts";
import { startOptions } from "../../../concurrency/start_options.ts";
import { programModule } from "./callbacks.ts";
import { readSource, startStreamer, streamFrom } from "./enumerables.ts";
import { ASK, CANCEL, isFrom, tellProducer } from "./protocol.ts";
import { GEN_STAGE, startStage } from "./server.ts";

const a = atoms("$subscribe", "$info", "$demand", "$estimate_buffered_count", "to", "forward");

const OPTIONAL = [
  "handle_demand/2",
  "handle_events/3",
  "handle_subscribe/4",
  "handle_cancel/3",
  "format_discarded/2",
  "handle_call/3",
  "handle_cast/2",
  "handle_info/2",
  "terminate/2",
  "code_change/3",
  "format_status/2",
];

export function* castStage(p: Process, stage: Term, request: Term): Blocking {
  yield* cast(p, stage, request);
  return OK;
}

export const forwardDemand = (p: Process, stage: Term): Blocking => castStage(p, stage, [a.$demand, a.forward]);

export function subscription(options: Term, replaced: Term = NIL): Term {
  const to = keywordGet(options, a.to);
  if (to === undefined) throw argumentError("expected :to argument in sync_(re)subscribe");
  return [a.$subscribe, replaced, to, list(toArray(options)!.filter((pair) => !isTagged(pair, a.to, 2)))];
}

function subscribing(m: ModuleBuilder): void {
  const from = t.param("not a subscription", (term) => (isFrom(term) ? term : undefined));
  m.def("sync_subscribe", [t.any, t.list, DEFAULT_TIMEOUT], (p, stage, options, timeout) =>
    callServer(p, stage, subscription(options), timeout),
  );
  m.def("sync_resubscribe", [t.any, t.any, t.any, t.list, DEFAULT_TIMEOUT], (p, stage, tag, reason, options, timeout) =>
    callServer(p, stage, subscription(options, [tag, reason]), timeout),
  );
  m.blocking("async_subscribe", [t.any, t.list], (p, stage, options) => castStage(p, stage, subscription(options)));
  m.blocking("async_resubscribe", [t.any, t.any, t.any, t.list], (p, stage, tag, reason, options) =>
    castStage(p, stage, subscription(options, [tag, reason])),
  );
  m.def("ask", [from, t.nonNegative, t.options], (p, producer, count) => {
    if (count > 0) tellProducer(p, producer, [ASK, count]);
    return OK;
  });
  m.def("cancel", [from, t.any, t.options], (p, producer, reason) => {
    tellProducer(p, producer, [CANCEL, reason]);
    return OK;
  });
}

function requests(m: ModuleBuilder): void {
  m.def("call", [t.any, t.any, DEFAULT_TIMEOUT], callServer);
  m.blocking("cast", [t.any, t.any], castStage);
  m.def("reply", [caller, t.any], (p, to, answer) => {
    reply(p, to, answer);
    return OK;
  });
  m.def("sync_info", [t.any, t.any, DEFAULT_TIMEOUT], (p, stage, message, timeout) =>
    callServer(p, stage, [a.$info, message], timeout),
  );
  m.blocking("async_info", [t.any, t.any], (p, stage, message) => castStage(p, stage, [a.$info, message]));
  m.def("demand", [t.any], (p, stage) => callServer(p, stage, a.$demand, 5000));
  m.blocking("demand", [t.any, t.oneOf("forward", "accumulate")], (p, stage, mode) =>
    castStage(p, stage, [a.$demand, atom(mode)]),
  );
  m.def("estimate_buffered_count", [t.any, DEFAULT_TIMEOUT], (p, stage, timeout) =>
    callServer(p, stage, a.$estimate_buffered_count, timeout),
  );
}

export const genStage = elixirModule("GenStage", GEN_STAGE.define, stopFunction, subscribing, requests, (m) => {
  declareCallbacks(m, ["init/1"], OPTIONAL);
  defmacro(
    m,
    "__using__",
    [t.any],
    (_env, options) => quoted`
      @behaviour GenStage
      ${childSpecDefinition(options)}
      def handle_call(request, _from, state), do: {:stop, {:bad_call, request}, state}
      def handle_cast(request, state), do: {:stop, {:bad_cast, request}, state}
      defoverridable handle_call: 3, handle_cast: 2
    `,
  );
  for (const [name, bond] of Object.entries(BONDS)) {
    m.blocking(name, [t.atom, t.any, t.options], (p, module, argument, options) =>
      startStage(p, startOptions(bond, options), module, (self) => programModule(self, module), argument),
    );
  }
  m.blocking("from_enumerable", [t.any, t.options], (p, enumerable, options) =>
    startStreamer(
      p,
      startOptions(keywordGet(options, "link") === FALSE ? "none" : "link", options),
      enumerable,
      options,
    ),
  );
  m.pure("stream", [t.array, t.optional(t.list, EMPTY)], (producers, options) => {
    producers.forEach(readSource);
    return lazy("GenStage.stream/2", [producers, options], (walk) =>
      streamFrom(walk, producers, function* (pids) {
        for (const source of toArray(keywordGet(options, "producers")) ?? pids) yield* forwardDemand(walk.p, source);
      }),
    );
  });
});
