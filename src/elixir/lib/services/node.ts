/** `Node`, and the one module of our own: real networks split by accident, and a simulated one needs to be told. */
import { disconnect, remoteSpawnFunctions } from "../../../otp/nodes/builtins.ts";
import { connect, nameDomain, ping, startDistribution, stopDistribution } from "../../../otp/nodes/net_kernel.ts";
import { functionClause } from "../../../runtime/errors.ts";
import { elixirModule } from "../../../runtime/native.ts";
import type { Node } from "../../../runtime/nodes.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { apply } from "../../../runtime/stack.ts";
import { Atom, atom, EMPTY, isList, keywordGet, OK, type Term } from "../../../runtime/terms.ts";
import { argumentError } from "../../struct.ts";
import { show } from "../reporting/inspect.ts";

/** The function of `:erlang` behind each, and its arities. */
const DELEGATES: Readonly<Record<string, readonly [string, ...number[]]>> = {
  self: ["node", 0],
  "alive?": ["is_alive", 0],
  list: ["nodes", 0, 1],
  monitor: ["monitor_node", 2, 3],
  get_cookie: ["get_cookie", 0],
};

export const node = elixirModule("Node", (m) => {
  const erlang = atom("erlang");
  for (const [name, [target, ...arities]] of Object.entries(DELEGATES)) {
    for (const arity of arities) m.raw(name, arity, (p, ...args) => apply(p, erlang, atom(target), args));
  }
  remoteSpawnFunctions(m, "spawn");
  m.blocking("start", [t.atom, t.optional(t.any, EMPTY), t.optional(t.int, 15000)], (p, name, how) => {
    const domain = nameDomain.read(isList(how) ? (keywordGet(how, "name_domain") ?? atom("longnames")) : how);
    if (domain === undefined) throw functionClause();
    return startDistribution(p, name, domain);
  });
  m.blocking("stop", [], stopDistribution);
  m.def("connect", [t.atom], connect);
  m.blocking("disconnect", [t.any], disconnect);
  m.def("ping", [t.atom], ping);
  m.def("set_cookie", [t.atom], (p, cookie) => apply(p, erlang, atom("set_cookie"), [cookie]));
  m.def("set_cookie", [t.atom, t.atom], (p, name, cookie) => apply(p, erlang, atom("set_cookie"), [name, cookie]));
});

function nodesNamed(p: Process, names: readonly Term[]): Node[] {
  return names.map((name) => {
    const found = name instanceof Atom ? p.runtime.network.find(name) : undefined;
    if (found === undefined) throw argumentError(`no node named ${show(name)} is running`);
    return found;
  });
}

export const network = elixirModule("CrashCourse.Network", (m) => {
  m.blocking("split", [t.array, t.array], function* (p, left, right) {
    p.runtime.network.split(nodesNamed(p, left), nodesNamed(p, right), p.cause);
    return p.alive ? OK : yield;
  });
  m.def("heal", [], (p) => {
    for (const each of p.runtime.network.nodes) p.runtime.network.heal(each, p.cause);
    return OK;
  });
});
