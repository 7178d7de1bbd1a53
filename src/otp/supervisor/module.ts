/** `:supervisor`. */
import { erlangModule } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, ERROR, INFINITY, OK, toArray, UNDEFINED, type Term } from "../../runtime/terms.ts";
import { declareCallbacks } from "../behaviour.ts";
import { call } from "../call.ts";
import { blameCall } from "../gen_server/module.ts";
import { erlangName } from "../names.ts";
import { readChildSpecs } from "./child_spec.ts";
import { autoShutdowns } from "./flags.ts";
import { Invalid } from "./invalid.ts";
import { startSupervisor } from "./supervisor.ts";

function ask(p: Process, server: Term, request: Term): Blocking {
  return call(p, server, request, Infinity, blameCall(server, request, INFINITY));
}

export const supervisor = erlangModule("supervisor", (m) => {
  declareCallbacks(m, ["init/1"]);
  const behaviour = "Supervisor";
  m.blocking("start_link", [t.atom, t.any], (p, module, argument) =>
    startSupervisor(p, { behaviour, module, argument }),
  );
  m.blocking("start_link", [erlangName, t.atom, t.any], (p, name, module, argument) =>
    startSupervisor(p, { behaviour, name, module, argument }),
  );
  for (const verb of ["start_child", "terminate_child", "restart_child", "delete_child", "get_childspec"]) {
    m.blocking(verb, [t.any, t.any], (p, server, subject) => ask(p, server, [atom(verb), subject]));
  }
  for (const verb of ["which_children", "count_children"]) {
    m.blocking(verb, [t.any], (p, server) => ask(p, server, atom(verb)));
  }
  m.pure("check_childspecs", [t.any, t.optional(t.any, UNDEFINED)], (given, autoShutdown) => {
    const terms = toArray(given);
    const specs =
      terms === undefined ? new Invalid("badarg", given) : readChildSpecs(terms, autoShutdowns.read(autoShutdown));
    return specs instanceof Invalid ? [ERROR, specs.reason] : OK;
  });
  m.pure("get_callback_module", [t.pid], (pid) => pid.process?.role?.module ?? UNDEFINED);
});
