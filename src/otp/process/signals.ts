/** The functions for messages, links, monitors and aliases. The rules themselves are the kernel's. */
import { badarg, notAvailable } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { demonitor, makeAlias, monitor, unalias, type MonitorOptions } from "../../runtime/monitors.ts";
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { poll } from "../../runtime/receive.ts";
import { link, sendExit, unlink } from "../../runtime/signals.ts";
import { Atom, atoms, bool, EMPTY, isTagged, isTuple, OK, Pid, toArray, TRUE } from "../../runtime/terms.ts";
import type { Ref, Term } from "../../runtime/terms.ts";

const a = atoms("alias", "tag", "DOWN", "EXIT", "noconnect");

/** `{:DOWN, ref, :process, pid, reason}`. */
export function isDown(
  message: Term | undefined,
  ref: Term,
): message is readonly [Term, Term, Term, Term, Term] & Down {
  return isTagged(message, a.DOWN, 5) && message[1] === ref;
}

interface Down {
  readonly checkedDown: true;
}

/** `{:EXIT, pid, reason}`. */
export function isExitOf(message: Term | undefined, pid: Term): message is readonly [Term, Term, Term] & Exit {
  return isTagged(message, a.EXIT, 3) && message[1] === pid;
}

interface Exit {
  readonly checkedExit: true;
}

/** Ends a monitor, and drops its message if it has fired. Returns whether there was no such message. */
export function demonitorAndFlush(p: Process, ref: Ref): boolean {
  return demonitor(p, ref) || poll(p, (message) => isTuple(message, 5) && message[1] === ref, ref) === undefined;
}

/** Ends a link, and drops the `{:EXIT, pid, _}` message if one has come. */
export function unlinkAndFlush(p: Process, pid: Pid): void {
  unlink(p, pid);
  if (p.trapExit) poll(p, (message) => isExitOf(message, pid));
}

/** A list of some of these atoms. */
function switches<Name extends string>(...names: Name[]): t.Param<Name[]> {
  const known = t.oneOf(...names);
  return t.param("invalid option in list", (term) => {
    const given = toArray(term)?.map(known.read);
    return given?.every((name) => name !== undefined) ? given : undefined;
  });
}

const aliasMode = t.oneOf("explicit_unalias", "demonitor", "reply_demonitor");

export const monitorOptions = t.param("invalid option in list", (term): MonitorOptions | undefined => {
  let options: MonitorOptions = {};
  for (const option of toArray(term) ?? [term]) {
    const alias = isTagged(option, a.alias, 2) ? aliasMode.read(option[1]) : undefined;
    if (alias !== undefined) options = { ...options, alias };
    else if (isTagged(option, a.tag, 2)) options = { ...options, tag: option[1] };
    else return undefined;
  }
  return options;
});

const watchable = t.param("not a pid", (term) => {
  const named = isTuple(term, 2) && term[0] instanceof Atom && term[1] instanceof Atom;
  return named || term instanceof Pid || term instanceof Atom ? term : undefined;
});

/** Those that `:erlang` and Elixir's `Kernel` have in common. */
export function messageFunctions(m: ModuleBuilder): void {
  m.raw("self", 0, (p) => p.pid);
  m.raw("make_ref", 0, (p) => p.makeRef());
  m.def("send", [t.any, t.any], sendMessage);
}

function sendMessage(p: Process, to: Term, message: Term): Term {
  send(p, to, message);
  return message;
}

/** Whether a send would need no new connection between nodes. */
function isConnected(p: Process, to: Term): boolean {
  const named = isTuple(to, 2) && to[1] instanceof Atom ? to[1] : undefined;
  const node = named === undefined ? (t.pid.read(to)?.node ?? p.node) : p.runtime.network.find(named);
  return node !== undefined && p.node.sees(node);
}

export function signalFunctions(m: ModuleBuilder): void {
  m.def("!", [t.any, t.any], sendMessage);
  m.def("send", [t.any, t.any, switches("noconnect", "nosuspend")], (p, to, message, options) => {
    if (options.includes("noconnect") && !isConnected(p, to)) return a.noconnect;
    send(p, to, message);
    return OK;
  });
  m.def("send_nosuspend", [t.any, t.any], (p, to, message) => {
    send(p, to, message);
    return TRUE;
  });
  m.def("link", [t.pid], (p, pid) => {
    link(p, pid);
    return TRUE;
  });
  m.def("unlink", [t.pid], (p, pid) => {
    unlink(p, pid);
    return TRUE;
  });
  m.blocking("exit", [t.pid, t.any], function* (p, pid, reason) {
    yield* sendExit(p, pid, reason);
    return TRUE;
  });
  m.def("monitor", [t.atom, watchable, t.optional(monitorOptions, EMPTY)], (p, type, who, options) => {
    if (type.name === "process") return monitor(p, who, options);
    if (type.name === "port" || type.name === "time_offset") throw notAvailable(`a monitor of type :${type.name}`);
    throw badarg(1, "invalid monitor type");
  });
  m.def("demonitor", [t.ref, t.optional(switches("flush", "info"), EMPTY)], (p, ref, options) => {
    const removed = demonitor(p, ref);
    if (!removed && options.includes("flush")) demonitorAndFlush(p, ref);
    return bool(removed || !options.includes("info"));
  });
  m.def("alias", [t.optional(switches("explicit_unalias", "reply"), EMPTY)], (p, options) =>
    makeAlias(p, options.at(-1) ?? "explicit_unalias"),
  );
  m.def("unalias", [t.ref], (p, ref) => bool(unalias(p, ref)));
}
