/** `:gen_event`. */
import { erlangModule } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, atoms, EMPTY, INFINITY, isList, list, NORMAL, OK, type Term } from "../../runtime/terms.ts";
import { functionClause } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { declareCallbacks, start, type Start } from "../behaviour.ts";
import { call } from "../call.ts";
import { BONDS } from "../gen_server/module.ts";
import { asVia, erlangName, sendIfThere } from "../names.ts";
import { stop } from "../sys/client.ts";
import { EventManager } from "./manager.ts";

const a = atoms("gen_event", "init_it", "notify", "call");

function startManager(p: Process, how: Start): Blocking {
  return start(p, how, [a.gen_event, a.init_it, 6], (self, parent) => new EventManager(self, parent, how));
}

function callHandler(p: Process, manager: Term, handler: Term, request: Term, ...timeout: number[]): Blocking {
  const args = [manager, handler, request, ...timeout.map((time) => (time === Infinity ? INFINITY : time))];
  return call(p, manager, [a.call, handler, request], timeout[0] ?? 5000, (why) => [
    why,
    [a.gen_event, a.call, list(args)],
  ]);
}

export const genEvent = erlangModule("gen_event", (m) => {
  declareCallbacks(m, ["init/1", "handle_event/2", "handle_call/2"], ["handle_info/2", "terminate/2", "code_change/3"]);
  for (const [as, bond] of Object.entries({ ...BONDS, start_monitor: "monitor" as const })) {
    m.blocking(as, [t.optional(t.any, EMPTY)], (p, given) => {
      if (!isList(given) && erlangName.read(given) === undefined) throw functionClause();
      return startManager(p, isList(given) ? { bond, options: given } : { bond, name: erlangName.read(given) });
    });
    m.blocking(as, [erlangName, t.list], (p, name, options) => startManager(p, { bond, name, options }));
  }
  m.blocking("notify", [t.any, t.any], function* (p, manager, event) {
    if (asVia(manager) === undefined) send(p, manager, [a.notify, event]);
    else yield* sendIfThere(p, manager, [a.notify, event]);
    return OK;
  });
  m.blocking("sync_notify", [t.any, t.any], (p, manager, event) => call(p, manager, [atom("sync_notify"), event]));
  m.blocking("which_handlers", [t.any], (p, manager) => call(p, manager, atom("which_handlers")));
  for (const verb of ["add_handler", "delete_handler"]) {
    m.blocking(verb, [t.any, t.any, t.any], (p, manager, ...args) => call(p, manager, [atom(verb), ...args]));
  }
  m.blocking("add_sup_handler", [t.any, t.any, t.any], (p, manager, ...args) =>
    call(p, manager, [atom("add_sup_handler"), ...args, p.pid]),
  );
  m.blocking("swap_handler", [t.any, t.tuple, t.tuple], (p, manager, old, next) =>
    call(p, manager, [atom("swap_handler"), ...old, ...next]),
  );
  m.blocking("call", [t.any, t.any, t.any], callHandler);
  m.blocking("call", [t.any, t.any, t.any, t.timeout], callHandler);
  m.blocking("stop", [t.any], (p, manager) => stop(p, manager, NORMAL, Infinity));
  m.blocking("stop", [t.any, t.any, t.timeout], stop);
});
