/** `Process`. Most of it is `:erlang`'s functions under other names, with `nil` for `:undefined`. */
import { erase, LABEL, put } from "../../../otp/process/dictionary.ts";
import { askInfo, overview } from "../../../otp/process/info.ts";
import { localProcess, registerLocal, whereisLocal } from "../../../otp/process/registration.ts";
import { spawnWithOptions } from "../../../otp/process/spawn.ts";
import { origin, sleepIn } from "../../../otp/process/waiting.ts";
import { elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { apply } from "../../../runtime/stack.ts";
import { alias, Atom, atom, atoms, isBoolean, NIL, OK, TRUE, UNDEFINED, type Term } from "../../../runtime/terms.ts";
import { argumentError } from "../../struct.ts";
import { show } from "../reporting/inspect.ts";

const a = atoms("erlang", "process", "monitor", "send_after", "group_leader");

const SLEEP = origin(alias("Process"), "sleep", 1);

/** Each is `[name, name in :erlang, ...arities]`. */
const DELEGATES: readonly (readonly [string, string, ...number[]])[] = [
  ["alive?", "is_process_alive", 1],
  ["alias", "alias", 0, 1],
  ["cancel_timer", "cancel_timer", 1, 2],
  ["demonitor", "demonitor", 1, 2],
  ["exit", "exit", 2],
  ["flag", "process_flag", 2, 3],
  ["get", "get", 0],
  ["get_keys", "get_keys", 0, 1],
  ["group_leader", "group_leader", 0],
  ["hibernate", "hibernate", 3],
  ["link", "link", 1],
  ["list", "processes", 0],
  ["read_timer", "read_timer", 1],
  ["registered", "registered", 0],
  ["send", "send", 3],
  ["unalias", "unalias", 1],
  ["unlink", "unlink", 1],
  ["unregister", "unregister", 1],
];

function delegates(m: ModuleBuilder): void {
  for (const [name, erlangName, ...arities] of DELEGATES) {
    const target = atom(erlangName);
    for (const arity of arities) m.raw(name, arity, (p, ...args) => apply(p, a.erlang, target, args));
  }
  m.raw("monitor", 1, (p, who) => apply(p, a.erlang, a.monitor, [a.process, who!]));
  m.raw("monitor", 2, (p, who, options) => apply(p, a.erlang, a.monitor, [a.process, who!, options!]));
  m.raw("group_leader", 2, (p, pid, leader) => apply(p, a.erlang, a.group_leader, [leader!, pid!]));
  m.def("send_after", [t.any, t.any, t.any, t.options], (p, to, message, time, options) =>
    apply(p, a.erlang, a.send_after, [time, to, message, options]),
  );
}

const pidArgument = t.refusing("badarg", t.pid);
const freeName = t.guard(
  "not a name",
  (term): term is Atom => term instanceof Atom && term !== NIL && term !== UNDEFINED && !isBoolean(term),
);

export const process = elixirModule("Process", delegates, (m) => {
  spawnWithOptions(m, "spawn");
  m.blocking("sleep", [t.timeout], function* (p, time) {
    yield* sleepIn(p, SLEEP, time);
    return OK;
  });

  m.def("get", [t.any, t.optional(t.any, NIL)], (p, key, fallback) => {
    const value = p.dictionary.get(key) ?? UNDEFINED;
    return value === UNDEFINED ? fallback : value;
  });
  m.def("put", [t.any, t.any], (p, key, value) => orNil(put(p, key, value)));
  m.def("delete", [t.any], (p, key) => orNil(erase(p, key)));
  m.def("set_label", [t.any], (p, label) => {
    put(p, LABEL, label);
    return OK;
  });
  m.def("get_label", [], (p) => orNil(p.dictionary.get(LABEL)));
  m.pure("get_label", [t.pid], (pid) => orNil(pid.process?.dictionary.get(LABEL)));

  m.def("whereis", [t.refusing("badarg", t.atom)], (p, name) => whereisLocal(p, name) ?? NIL);
  m.def("register", [t.any, freeName], (p, pid, name) => {
    const target = t.pid.read(pid)?.process;
    if (target?.node === p.node && registerLocal(name, target)) return TRUE;
    const why = "it is not alive, the name is already taken, or it has already been given another name";
    throw argumentError(`could not register ${show(pid)} with name ${show(name)} because ${why}`);
  });

  m.def("info", [pidArgument], (p, pid) => overview(localProcess(p, pid)) ?? NIL);
  m.blocking("info", [pidArgument, t.any], function* (p, pid, wanted) {
    return (yield* askInfo(p, pid, wanted)) ?? NIL;
  });
});

function orNil(term: Term | undefined): Term {
  return term === undefined || term === UNDEFINED ? NIL : term;
}
