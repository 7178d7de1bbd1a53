/** `:gen_event`. */
import { send } from "../../runtime/messages.ts";
import { erlangModule } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, atoms, INFINITY, isTuple, list, NORMAL, OK, type Term } from "../../runtime/terms.ts";
import { declareCallbacks, start, type Start } from "../behaviour.ts";
import { call, type Blame } from "../call.ts";
import { BONDS } from "../gen_server/module.ts";
import { asVia, erlangName, sendIfThere } from "../names.ts";
import { stop } from "../sys/client.ts";
import { EventManager } from "./manager.ts";

const a = atoms("gen_event", "init_it", "call", "notify");

function startManager(p: Process, how: Start): Blocking {
  return start(p, how, [a.gen_event, a.init_it, 6], (child, parent) => new EventManager(child, parent, how));
}

function ask(p: Process, manager: Term, request: Term, timeout = Infinity, blame?: Blame): Blocking {
  return call(p, manager, request, timeout, blame, p.pid);
}

const blameCall =
  (...args: Term[]): Blame =>
  (reason) => [reason, [a.gen_event, a.call, list(args)]];

const pair = t.guard("not a pair", (term) => isTuple(term, 2));

export const genEvent = erlangModule("gen_event", (m) => {
  const optional = ["handle_info/2", "terminate/2", "code_change/3", "format_status/1", "format_status/2"];
  declareCallbacks(m, ["init/1", "handle_event/2", "handle_call/2"], optional);
  for (const [as, bond] of Object.entries({ ...BONDS, start_monitor: "monitor" as const })) {
    m.blocking(as, [], (p) => startManager(p, { bond }));
    m.blocking(as, [t.any], (p, given) => startManager(p, { bond, name: erlangName.read(given), options: given }));
    m.blocking(as, [erlangName, t.list], (p, name, options) => startManager(p, { bond, name, options }));
  }
  m.blocking("stop", [t.any], (p, manager) => stop(p, manager, NORMAL, Infinity));
  m.blocking("stop", [t.any, t.any, t.timeout], stop);

  m.blocking("notify", [t.any, t.any], function* (p, manager, event) {
    if (asVia(manager) === undefined) send(p, manager, [a.notify, event]);
    else yield* sendIfThere(p, manager, [a.notify, event]);
    return OK;
  });
  m.blocking("sync_notify", [t.any, t.any], (p, manager, event) => ask(p, manager, [atom("sync_notify"), event]));
  m.blocking("which_handlers", [t.any], (p, manager) => ask(p, manager, atom("which_handlers")));
  m.blocking("call", [t.any, t.any, t.any], (p, manager, handler, request) =>
    ask(p, manager, [a.call, handler, request], 5000, blameCall(manager, handler, request)),
  );
  m.blocking("call", [t.any, t.any, t.any, t.timeout], (p, manager, handler, request, timeout) => {
    const blame = blameCall(manager, handler, request, timeout === Infinity ? INFINITY : timeout);
    return ask(p, manager, [a.call, handler, request], timeout, blame);
  });

  // The requests with "sup" in their names make the caller the handler's owner.
  const order = (p: Process, verb: string, ...args: Term[]): Term => [
    atom(verb),
    ...args,
    ...(verb.includes("sup") ? [p.pid] : []),
  ];
  for (const verb of ["add_handler", "add_sup_handler", "delete_handler"]) {
    m.blocking(verb, [t.any, t.any, t.any], (p, manager, ...args) => ask(p, manager, order(p, verb, ...args)));
  }
  for (const verb of ["swap_handler", "swap_sup_handler"]) {
    m.blocking(verb, [t.any, pair, pair], (p, manager, old, next) => ask(p, manager, order(p, verb, ...old, ...next)));
  }
});
