/** `Agent`. Each function takes a fun, or else a module, a function and more arguments. */
import { startAgent } from "../../../otp/agent.ts";
import { cast } from "../../../otp/call.ts";
import { BONDS } from "../../../otp/gen_server/module.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import { atom, list, OK, TermMap, type Term } from "../../../runtime/terms.ts";
import { defmacro } from "../../macro.ts";
import { childSpecDefinition } from "./child_spec_macro.ts";
import { callServer, DEFAULT_TIMEOUT, stopFunction } from "./gen_server.ts";
import { startOptions } from "./start_options.ts";

function* castJob(p: Process, server: Term, job: Term): Blocking {
  yield* cast(p, server, [atom("cast"), job]);
  return OK;
}

export const agent = elixirModule("Agent", stopFunction, (m) => {
  defmacro(m, "__using__", [t.any], (_env, options) => childSpecDefinition(options));
  m.pure("child_spec", [t.any], (argument) =>
    TermMap.of({ id: m.name, start: [m.name, atom("start_link"), list([argument])] }),
  );
  for (const [as, bond] of Object.entries(BONDS)) {
    m.blocking(as, [t.fun(0), t.options], (p, fun, options) => startAgent(p, startOptions(bond, options), fun));
    m.blocking(as, [t.any, t.any, t.any, t.options], (p, module, name, args, options) =>
      startAgent(p, startOptions(bond, options), [module, name, args]),
    );
  }
  for (const verb of ["get", "update", "get_and_update"].map(atom)) {
    m.def(verb.name, [t.any, t.fun(1), DEFAULT_TIMEOUT], (p, server, fun, timeout) =>
      callServer(p, server, [verb, fun], timeout),
    );
    m.def(verb.name, [t.any, t.any, t.any, t.any, DEFAULT_TIMEOUT], (p, server, module, name, args, timeout) =>
      callServer(p, server, [verb, [module, name, args]], timeout),
    );
  }
  m.blocking("cast", [t.any, t.fun(1)], castJob);
  m.blocking("cast", [t.any, t.any, t.any, t.any], (p, server, ...job) => castJob(p, server, job));
});
