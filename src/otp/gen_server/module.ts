/** `:gen_server`. */
import { exit, functionClause } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { erlangModule, type ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { drive, type Blocking } from "../../runtime/stack.ts";
import { atom, atoms, INFINITY, list, NIL, NORMAL, OK, Pid, type Atom, type Term } from "../../runtime/terms.ts";
import { declareCallbacks, type Start } from "../behaviour.ts";
import { call, cast, from, GEN_CAST, reply, type Blame } from "../call.ts";
import { erlangName, whereis } from "../names.ts";
import { parentOf } from "../proc_lib.ts";
import { requestFunctions } from "../requests.ts";
import { stop } from "../sys/client.ts";
import { broadcastFunctions } from "./broadcast.ts";
import { ModuleCallbacks } from "./callbacks.ts";
import { GenServer, startModule } from "./server.ts";

const a = atoms("gen_server", "call");

export const BONDS: Readonly<Record<string, Start["bond"]>> = { start: "none", start_link: "link" };

export const OPTIONAL_CALLBACKS = [
  "handle_info/2",
  "handle_continue/2",
  "terminate/2",
  "code_change/3",
  "format_status/1",
  "format_status/2",
];

/** A failed call exits with `{reason, {:gen_server, :call, args}}`. */
export function blameCall(...args: Term[]): Blame {
  return (reason) => [reason, [a.gen_server, a.call, list(args)]];
}

/** Those that `:gen_server` and Elixir's `GenServer` have in common. */
export function commonFunctions(m: ModuleBuilder): void {
  broadcastFunctions(m);
  m.def("reply", [from, t.any], (p, caller, answer) => {
    reply(p, caller, answer);
    return OK;
  });
  m.def("cast", [t.any, t.any], (p, server, request) => {
    if (!(server instanceof Pid)) return drive(p, castByName(p, server, request));
    send(p, server, [GEN_CAST, request]);
    return OK;
  });
}

function* castByName(p: Process, server: Term, request: Term): Blocking {
  yield* cast(p, server, request);
  return OK;
}

/** Turns the calling process, which `:proc_lib` started, into a server. */
function* enterLoop(p: Process, module: Atom, options: Term, state: Term, given: Term, next: Term): Blocking {
  const name = erlangName.read(given);
  const parent = parentOf(p);
  if (name !== undefined && (yield* whereis(p, name)) !== p.pid) throw exit(atom("process_not_registered"));
  const server = new GenServer(p, parent, { name, options }, new ModuleCallbacks(p, module, NIL));
  if (!server.proceed(state, next)) throw functionClause();
  p.role = server;
  return yield* server.loop();
}

export const genServer = erlangModule("gen_server", commonFunctions, requestFunctions, (m) => {
  declareCallbacks(m, ["init/1", "handle_call/3", "handle_cast/2"], OPTIONAL_CALLBACKS);
  for (const [as, bond] of Object.entries({ ...BONDS, start_monitor: "monitor" as const })) {
    m.blocking(as, [t.atom, t.any, t.list], (p, module, argument, options) =>
      startModule(p, { bond, options }, module, argument),
    );
    m.blocking(as, [erlangName, t.atom, t.any, t.list], (p, name, module, argument, options) =>
      startModule(p, { bond, name, options }, module, argument),
    );
  }
  m.blocking("call", [t.any, t.any], (p, server, request) =>
    call(p, server, request, 5000, blameCall(server, request)),
  );
  m.blocking("call", [t.any, t.any, t.timeout], (p, server, request, timeout) =>
    call(p, server, request, timeout, blameCall(server, request, timeout === Infinity ? INFINITY : timeout)),
  );
  m.blocking("stop", [t.any], (p, server) => stop(p, server, NORMAL, Infinity));
  m.blocking("stop", [t.any, t.any, t.timeout], stop);

  const entry = [t.atom, t.list, t.any] as const;
  m.blocking("enter_loop", entry, (p, ...args) => enterLoop(p, ...args, p.pid, INFINITY));
  m.blocking("enter_loop", [...entry, t.any], (p, module, options, state, last) =>
    erlangName.read(last) === undefined
      ? enterLoop(p, module, options, state, p.pid, last)
      : enterLoop(p, module, options, state, last, INFINITY),
  );
  m.blocking("enter_loop", [...entry, t.any, t.any], enterLoop);
});
