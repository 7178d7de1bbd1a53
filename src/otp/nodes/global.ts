/**
 * Names that all connected nodes share. Each node keeps its own copy: a split parts the copies, each side forgets the
 * other's processes, and on healing a name that both sides gave away must be settled by its resolver.
 */
import { exit, Raised } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { erlangModule } from "../../runtime/native.ts";
import type { Node } from "../../runtime/nodes.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { sleep } from "../../runtime/receive.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { sendExit } from "../../runtime/signals.ts";
import { call, type Blocking } from "../../runtime/stack.ts";
import { atoms, compare, list, OK, UNDEFINED, type Pid, type Term } from "../../runtime/terms.ts";
import { attempt } from "../catching.ts";
import { logFormatted } from "../log.ts";
import { KILL } from "../reasons.ts";
import { TermTable } from "../term_table.ts";
import { lockFunctions } from "./global_locks.ts";

const a = atoms("global", "yes", "no", "none", "badarg", "random_exit_name", "global_name_conflict", "resolve");

interface Registration {
  readonly pid: Pid;
  readonly resolver: Term;
}

class GlobalNames {
  readonly byName = new TermTable<Registration>();
  readonly byPid = new Map<Pid, Term>();
  /** Names whose clash is being settled. */
  readonly disputed = new TermTable<true>();

  put(name: Term, registration: Registration | undefined): void {
    const old = this.byName.get(name);
    if (old !== undefined) this.byPid.delete(old.pid);
    if (registration?.pid.process === undefined) return void this.byName.delete(name);
    this.byName.set(name, registration);
    this.byPid.set(registration.pid, name);
  }
}

function createNames(node: Node): GlobalNames {
  node.runtime.state(followConnections);
  return new GlobalNames();
}

const namesOn = (node: Node): GlobalNames => node.state(createNames);

function followConnections(runtime: Runtime): void {
  runtime.network.watch((node, peer, connected) => {
    if (connected) return learn(node, peer);
    const names = namesOn(node);
    for (const [name, { pid }] of names.byName.entries()) if (pid.node === peer) names.put(name, undefined);
  });
}

/** Takes on the names of a new peer's processes. */
function learn(node: Node, peer: Node): void {
  const names = namesOn(node);
  for (const [name, theirs] of namesOn(peer).byName.entries()) {
    const ours = names.byName.get(name);
    if (theirs.pid.node !== peer || ours?.pid === theirs.pid) continue;
    if (ours === undefined) names.put(name, theirs);
    else if (![node, ...node.peers].some((each) => namesOn(each).disputed.has(name))) {
      names.disputed.set(name, true);
      node.runtime.spawnNative(undefined, (p) => settle(p, name, ours, theirs), [a.global, a.resolve, 3], node);
    }
  }
}

/** The name goes to the pid that the resolver returns, and otherwise to neither. */
function* settle(p: Process, name: Term, ours: Registration, theirs: Registration): Blocking {
  const chosen = yield* attempt(() => call(p, ours.resolver, [name, ours.pid, theirs.pid]));
  const winner = [ours, theirs].find(({ pid }) => pid === chosen);
  if (winner === undefined && chosen !== a.none) {
    const outcome = chosen instanceof Raised ? chosen.exitReason : chosen;
    yield* logFormatted(p, "error", "global: badrpc ~w received when conflicting name ~tw was found", [outcome, name]);
  }
  namesOn(p.node).disputed.delete(name);
  // A third holder may have been met meanwhile; its own node keeps it, and that clash is settled next.
  for (const node of [p.node, ...p.node.peers]) {
    const held = namesOn(node).byName.get(name)?.pid;
    if (held?.node !== node || held === ours.pid || held === theirs.pid) namesOn(node).put(name, winner);
  }
  for (const peer of p.node.peers) learn(p.node, peer);
  return OK;
}

function publish(p: Process, name: Term, registration: Registration | undefined): void {
  for (const node of [p.node, ...p.node.peers]) namesOn(node).put(name, registration);
}

function* register(p: Process, name: Term, pid: Pid, resolver: Term | undefined): Blocking {
  const other = namesOn(p.node).byPid.get(pid);
  if (other !== undefined && namesOn(p.node).byName.get(name)?.pid !== pid) {
    yield* logFormatted(p, "error", "global: ~w registered under several names: ~tw", [pid, list([name, other])]);
    return a.no;
  }
  publish(p, name, { pid, resolver: resolver ?? p.runtime.modules.capture(a.global, a.random_exit_name, 3) });
  pid.process?.onExit(() => {
    for (const names of Array.from(p.runtime.network.nodes, namesOn)) {
      if (names.byName.get(name)?.pid === pid) names.put(name, undefined);
    }
  });
  return a.yes;
}

/** The pid on the node whose name sorts first, then the other. */
function byNode(first: Pid, second: Pid): readonly [Pid, Pid] {
  return compare(first.node?.name ?? UNDEFINED, second.node?.name ?? UNDEFINED) < 0 ? [first, second] : [second, first];
}

const whereis = (p: Process, name: Term): Pid | undefined => namesOn(p.node).byName.get(name)?.pid;

export const global = erlangModule("global", lockFunctions, (m) => {
  for (const resolver of [[], [t.any]] as const) {
    m.blocking("register_name", [t.any, t.pid, ...resolver], function* (p, name, pid, ...given) {
      return whereis(p, name) === undefined ? yield* register(p, name, pid, given[0]) : a.no;
    });
    m.blocking("re_register_name", [t.any, t.pid, ...resolver], (p, name, pid, ...given) =>
      register(p, name, pid, given[0]),
    );
  }
  m.def("unregister_name", [t.any], (p, name) => {
    publish(p, name, undefined);
    return OK;
  });
  m.def("whereis_name", [t.any], (p, name) => whereis(p, name) ?? UNDEFINED);
  m.def("registered_names", [], (p) => list(namesOn(p.node).byName.keys()));
  m.def("send", [t.any, t.any], (p, name, message) => {
    const pid = whereis(p, name);
    if (pid === undefined) throw exit([a.badarg, [name, message]]);
    send(p, pid, message);
    return pid;
  });
  m.blocking("sync", [], function* (p) {
    const unsettled = (): boolean => [p.node, ...p.node.peers].some((node) => namesOn(node).disputed.size > 0);
    while (unsettled()) yield* sleep(p, 1);
    return OK;
  });

  m.blocking("random_exit_name", [t.any, t.pid, t.pid], function* (p, name, first, second) {
    const [winner, loser] = byNode(first, second);
    yield* logFormatted(p, "info", "global: Name conflict terminating ~tw", [[name, loser]]);
    yield* sendExit(p, loser, KILL);
    return winner;
  });
  m.def("random_notify_name", [t.any, t.pid, t.pid], (p, name, first, second) => {
    const [winner, loser] = byNode(first, second);
    send(p, loser, [a.global_name_conflict, name]);
    return winner;
  });
  m.def("notify_all_name", [t.any, t.pid, t.pid], (p, name, first, second) => {
    send(p, first, [a.global_name_conflict, name, second]);
    send(p, second, [a.global_name_conflict, name, first]);
    return a.none;
  });
});
