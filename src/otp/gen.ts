/** `:gen`, with which a program speaks the request protocol for a behaviour of its own. */
import { erlangModule } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import { NORMAL, OK } from "../runtime/terms.ts";
import { call, from, reply } from "./call.ts";
import { stop } from "./sys/client.ts";

export const gen = erlangModule("gen", (m) => {
  m.blocking(
    "call",
    [t.any, t.atom, t.any, t.optional(t.timeout, 5000)],
    function* (p, server, label, request, timeout) {
      return [OK, yield* call(p, server, request, timeout, undefined, label)];
    },
  );
  m.def("reply", [from, t.any], (p, caller, answer) => {
    reply(p, caller, answer);
    return OK;
  });
  m.blocking("stop", [t.any], (p, server) => stop(p, server, NORMAL, Infinity));
  m.blocking("stop", [t.any, t.any, t.timeout], stop);
});
