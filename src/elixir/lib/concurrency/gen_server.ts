/** `GenServer`. */
import { declareCallbacks } from "../../../otp/behaviour.ts";
import { call, callFound, GEN_CALL } from "../../../otp/call.ts";
import { exitFrom } from "../../../otp/catching.ts";
import { BONDS, commonFunctions, OPTIONAL_CALLBACKS } from "../../../otp/gen_server/module.ts";
import { startModule } from "../../../otp/gen_server/server.ts";
import { isServer, whereis } from "../../../otp/names.ts";
import { whereisLocal } from "../../../otp/process/registration.ts";
import { stop } from "../../../otp/sys/client.ts";
import { functionClause } from "../../../runtime/errors.ts";
import { elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { drive, type Blocking } from "../../../runtime/stack.ts";
import { alias, Atom, atom, atoms, INFINITY, list, NIL, NORMAL, Pid } from "../../../runtime/terms.ts";
import type { Result, Term } from "../../../runtime/terms.ts";
import { genServerMacros } from "./gen_server_macros.ts";
import { startOptions } from "./start_options.ts";

const a = atoms("call", "stop");

const GEN_SERVER = alias("GenServer");

export const DEFAULT_TIMEOUT = t.optional(t.timeout, 5000);
export const timeoutTerm = (timeout: number): Term => (timeout === Infinity ? INFINITY : timeout);

/** `GenServer.call/3`. A failed one exits with `{reason, {GenServer, :call, args}}`. */
export function callServer(p: Process, server: Term, request: Term, timeout = Infinity): Result {
  const blame = (reason: Term): Term => [reason, [GEN_SERVER, a.call, list([server, request, timeoutTerm(timeout)])]];
  if (server instanceof Pid) return callFound(p, server, GEN_CALL, request, timeout, blame);
  if (server instanceof Atom) return callFound(p, whereisLocal(p, server), GEN_CALL, request, timeout, blame);
  checkServer(server);
  return drive(p, call(p, server, request, timeout, blame));
}

function checkServer(server: Term): void {
  if (!isServer(server)) throw functionClause().leave(GEN_SERVER, atom("whereis"), [server]);
}

/** `stop/1,2,3`, which every module built on GenServer has. */
export function stopFunction(m: ModuleBuilder): void {
  m.blocking("stop", [t.any, t.optional(t.any, NORMAL), t.optional(t.timeout, INFINITY)], stopServer);
}

function* stopServer(p: Process, server: Term, reason: Term, timeout: number): Blocking {
  checkServer(server);
  try {
    return yield* stop(p, server, reason, timeout);
  } catch (thrown) {
    throw exitFrom(thrown, [GEN_SERVER, a.stop, list([server, reason, timeoutTerm(timeout)])]);
  }
}

export const genServer = elixirModule("GenServer", commonFunctions, stopFunction, genServerMacros, (m) => {
  declareCallbacks(m, ["init/1"], ["handle_call/3", "handle_cast/2", ...OPTIONAL_CALLBACKS]);
  for (const [name, bond] of Object.entries(BONDS)) {
    m.blocking(name, [t.atom, t.any, t.options], (p, module, argument, options) =>
      startModule(p, startOptions(bond, options), module, argument),
    );
  }
  m.def("call", [t.any, t.any, t.timeout], callServer);
  m.def("call", [t.any, t.any], (p, server, request) => callServer(p, server, request, 5000));
  m.blocking("whereis", [t.any], function* (p, server) {
    return (yield* whereis(p, server)) ?? NIL;
  });
});
