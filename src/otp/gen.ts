/** `:gen`, with which a program writes a behaviour of its own. */
import { functionClause } from "../runtime/errors.ts";
import { erlangModule } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import { apply, type Blocking } from "../runtime/stack.ts";
import { atom, INFINITY, keywordGet, NORMAL, OK, type Atom, type Term } from "../runtime/terms.ts";
import { startNamed, type Start } from "./behaviour.ts";
import { call, from, reply } from "./call.ts";
import { statusHeader } from "./gen_server/status.ts";
import { asVia, erlangName, unregister } from "./names.ts";
import { running } from "./proc_lib.ts";
import { stop } from "./sys/client.ts";
import { debugOptions } from "./sys/debug.ts";

/** Spawns a process, gives it its name, and calls `loop.init_it/6`, which must acknowledge. */
function startOwn(
  p: Process,
  loop: Atom,
  bond: "link" | "nolink" | "monitor",
  given: Term | undefined,
  module: Term,
  argument: Term,
  options: Term,
): Blocking {
  const name = given && erlangName.read(given);
  if (given !== undefined && name === undefined) throw functionClause();
  const how: Start = { bond: bond === "nolink" ? "none" : bond, name, options };
  const parent = bond === "nolink" ? atom("self") : p.pid;
  return startNamed(p, how, [module, atom("init"), 1], (child) =>
    running(() => apply(child, loop, atom("init_it"), [p.pid, parent, given ?? child.pid, module, argument, options])),
  );
}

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
  const bond = t.oneOf("link", "nolink", "monitor");
  m.blocking("start", [t.atom, bond, t.any, t.any, t.list], (p, loop, how, ...rest) =>
    startOwn(p, loop, how, undefined, ...rest),
  );
  m.blocking("start", [t.atom, bond, t.tuple, t.any, t.any, t.list], startOwn);
  m.pure("name", [t.any], (name) => asVia(name)?.key ?? erlangName.read(name) ?? name);
  m.blocking("unregister_name", [t.any], function* (p, name) {
    yield* unregister(p, erlangName.read(name) ?? name);
    return OK;
  });
  m.def("debug_options", [t.any, t.list], (p, _name, options) => debugOptions(p, keywordGet(options, "debug")));
  m.pure("hibernate_after", [t.list], (options) => keywordGet(options, "hibernate_after") ?? INFINITY);
  m.pure("format_status_header", [t.array, t.any], (kind, name) =>
    statusHeader(String.fromCodePoint(...kind.map(Number)), name),
  );
  m.blocking("stop", [t.any], (p, server) => stop(p, server, NORMAL, Infinity));
  m.blocking("stop", [t.any, t.any, t.timeout], stop);
});
