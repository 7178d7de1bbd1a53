/**
 * `:pg`: process groups. A scope is a server on each node, which keeps the members that live there;
 * the members of a group are those that the scopes of all connected nodes keep.
 */
import { badarg, error } from "../../runtime/errors.ts";
import { deliver } from "../../runtime/messages.ts";
import { demonitor, monitor } from "../../runtime/monitors.ts";
import { erlangModule } from "../../runtime/native.ts";
import type { Node } from "../../runtime/nodes.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, atoms, equals, FALSE, isTagged, list, OK, Pid, TermMap, toArray } from "../../runtime/terms.ts";
import type { Atom, Ref, Term, Tuple } from "../../runtime/terms.ts";
import { call } from "../call.ts";
import { BONDS, blameCall } from "../gen_server/module.ts";
import type { NativeServer } from "../gen_server/native.ts";
import { startNative } from "../gen_server/server.ts";
import { TermTable } from "../term_table.ts";

const a = atoms(
  ...(["pg", "init", "join", "leave", "join_local", "leave_local", "not_joined", "DOWN", "nolocal"] as const),
  ...(["monitor", "demonitor"] as const),
);

function createScopes(node: Node): Map<Atom, Scope> {
  node.runtime.state(followConnections);
  return new Map();
}

function followConnections(runtime: Runtime): void {
  runtime.network.watch((node, peer, connected) => {
    for (const [name, scope] of node.state(createScopes)) {
      const theirs = peer.state(createScopes).get(name)?.groups.entries() ?? [];
      for (const [group, pids] of theirs) scope.tell(connected ? a.join : a.leave, group, pids);
    }
  });
}

/** The scopes of this name that a node can see, its own first. None, if it has none of its own. */
function inSight(node: Node, name: Atom): Scope[] {
  if (!node.state(createScopes).has(name)) return [];
  return [node, ...node.peers].flatMap((each) => each.state(createScopes).get(name) ?? []);
}

const members = (scopes: readonly Scope[], group: Term): Term =>
  list(scopes.flatMap((scope) => scope.groups.get(group) ?? []));

function groupsOf(scopes: readonly Scope[]): TermMap {
  return TermMap.from(scopes.flatMap((scope) => scope.groups.keys()).map((group) => [group, members(scopes, group)]));
}

class Scope implements NativeServer {
  readonly module = a.pg;
  /** Newest first. A process is there as often as it joined. */
  readonly groups = new TermTable<Pid[]>();
  private readonly joined = new Map<Pid, { readonly ref: Ref; readonly groups: Term[] }>();
  /** By their monitors. One without a group hears of every group. */
  private readonly watchers = new Map<Term, { readonly pid: Pid; readonly group: Term | undefined }>();

  constructor(
    private readonly p: Process,
    private readonly name: Atom,
  ) {}

  state(): Term {
    return groupsOf([this]);
  }

  // oxlint-disable-next-line require-yield -- it has nothing to wait for
  *init(): Blocking {
    const scopes = this.p.node.state(createScopes).set(this.name, this);
    this.p.onExit(() => {
      this.watchers.clear();
      for (const [group, pids] of this.groups.entries()) this.announce(a.leave, group, pids);
      scopes.delete(this.name);
    });
    return OK;
  }

  // oxlint-disable-next-line require-yield -- it has nothing to wait for
  *call(request: Term, [caller]: Tuple): Blocking {
    if (isTagged(request, a.join_local, 3)) return this.join(request[1], pidsIn(request[2]));
    if (isTagged(request, a.leave_local, 3)) return this.leave(request[1], pidsIn(request[2]));
    if (isTagged(request, a.demonitor, 2)) {
      return this.watchers.delete(request[1]) && demonitor(this.p, request[1] as Ref) ? OK : FALSE;
    }
    const group = isTagged(request, a.monitor, 2) ? request[1] : undefined;
    const ref = monitor(this.p, caller!);
    this.watchers.set(ref, { pid: caller as Pid, group });
    const scopes = inSight(this.p.node, this.name);
    return [ref, group === undefined ? groupsOf(scopes) : members(scopes, group)];
  }

  // oxlint-disable-next-line require-yield -- it has nothing to wait for
  *info(message: Term): Blocking<void> {
    if (!isTagged(message, a.DOWN, 5) || this.watchers.delete(message[1])) return;
    const pid = message[3] as Pid;
    for (const group of this.joined.get(pid)?.groups.slice() ?? []) this.leave(group, [pid]);
  }

  private join(group: Term, pids: readonly Pid[]): Term {
    if (pids.length === 0) return OK;
    for (const pid of pids) {
      if (!this.joined.has(pid)) this.joined.set(pid, { ref: monitor(this.p, pid), groups: [] });
      this.joined.get(pid)!.groups.push(group);
    }
    this.groups.set(group, [...pids, ...(this.groups.get(group) ?? [])]);
    return this.announce(a.join, group, pids);
  }

  private leave(group: Term, pids: readonly Pid[]): Term {
    const present = this.groups.get(group) ?? [];
    const left = pids.filter((pid) => present.includes(pid) && present.splice(present.indexOf(pid), 1));
    if (present.length === 0) this.groups.delete(group);
    for (const pid of left) {
      const { ref, groups } = this.joined.get(pid)!;
      groups.splice(
        groups.findIndex((each) => equals(each, group)),
        1,
      );
      if (groups.length === 0 && this.joined.delete(pid)) demonitor(this.p, ref);
    }
    return left.length === 0 ? a.not_joined : this.announce(a.leave, group, left);
  }

  private announce(verb: Atom, group: Term, pids: readonly Pid[]): Term {
    for (const scope of inSight(this.p.node, this.name)) scope.tell(verb, group, pids);
    return OK;
  }

  tell(verb: Atom, group: Term, pids: readonly Pid[]): void {
    const { runtime, pid, cause } = this.p;
    for (const [ref, watcher] of this.watchers) {
      if (equals(watcher.group ?? group, group))
        deliver(runtime, pid, watcher.pid, [ref, verb, group, list(pids)], cause);
    }
  }
}

const pidsIn = (term: Term): Pid[] => (toArray(term) ?? [term]) as Pid[];

const ask = (p: Process, scope: Atom, request: Term): Blocking =>
  call(p, scope, request, Infinity, blameCall(scope, request, atom("infinity")));

export const pg = erlangModule("pg", (m) => {
  const scope = t.optional(t.atom, a.pg);
  for (const [as, bond] of Object.entries(BONDS)) {
    m.blocking(as, [scope], (p, name) =>
      startNative(p, { bond, name }, [a.pg, a.init, 1], (self) => new Scope(self, name)),
    );
  }
  for (const [as, verb] of Object.entries({ join: a.join_local, leave: a.leave_local })) {
    m.blocking(as, [scope, t.any, t.any], (p, name, group, given) => {
      const stranger = pidsIn(given).find((pid) => !(pid instanceof Pid) || (pid.node ?? p.node) !== p.node);
      if (stranger !== undefined) throw error([a.nolocal, stranger]);
      return ask(p, name, [verb, group, given]);
    });
  }
  m.blocking("monitor_scope", [scope], (p, name) => ask(p, name, a.monitor));
  m.blocking("monitor", [scope, t.any], (p, name, group) => ask(p, name, [a.monitor, group]));
  m.blocking("demonitor", [scope, t.ref], (p, name, ref) => ask(p, name, [a.demonitor, ref]));

  for (const [infix, reach] of Object.entries({ "": Infinity, local_: 1 })) {
    m.def(`get_${infix}members`, [scope, t.any], (p, name, group) =>
      members(inSight(p.node, name).slice(0, reach), group),
    );
    m.def(`which_${infix}groups`, [scope], (p, name) => {
      const scopes = inSight(p.node, name);
      if (scopes.length === 0) throw badarg();
      return list(groupsOf(scopes.slice(0, reach)).keys());
    });
  }
});
