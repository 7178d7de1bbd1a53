/** `:global`'s locks. An id is `{resource, requester}`; processes that name the same requester share the lock. */
import type { ModuleBuilder } from "../../runtime/native.ts";
import type { Node } from "../../runtime/nodes.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { sleep } from "../../runtime/receive.ts";
import { call0, type Blocking } from "../../runtime/stack.ts";
import { atom, bool, equals, INFINITY, isTuple, TRUE, type Term } from "../../runtime/terms.ts";
import { TermTable } from "../term_table.ts";

type LockId = readonly [resource: Term, requester: Term];

interface Lock {
  readonly requester: Term;
  readonly holders: Set<Process>;
}

const createLocks = (): TermTable<Lock> => new TermTable();

/** A lock lasts only while a holder is alive and in sight. */
function heldOn(node: Node, resource: Term): Lock | undefined {
  const locks = node.state(createLocks);
  const lock = locks.get(resource);
  for (const holder of lock?.holders ?? []) if (!holder.alive || !node.sees(holder.node)) lock?.holders.delete(holder);
  if (lock?.holders.size === 0) locks.delete(resource);
  return locks.get(resource);
}

/** The connected nodes with these names; without names, all of them. */
function among(p: Process, names?: readonly Term[]): Node[] {
  return [p.node, ...p.node.peers].filter((node) => names?.includes(node.name) ?? true);
}

/** There is no queue: a loser sleeps for a random time, which grows with each try, and tries again. */
function* acquire(p: Process, [resource, requester]: LockId, names?: Term[], retries = Infinity): Blocking<boolean> {
  const isFree = (node: Node): boolean => equals(heldOn(node, resource)?.requester ?? requester, requester);
  for (let tries = 1; !among(p, names).every(isFree); tries++) {
    if (tries > retries) return false;
    yield* sleep(p, 1 + p.runtime.random.below(Math.min(8000, 2 ** tries * 125)));
  }
  for (const node of among(p, names)) {
    node
      .state(createLocks)
      .ensure(resource, () => ({ requester, holders: new Set() }))
      .holders.add(p);
  }
  return true;
}

function release(p: Process, [resource, requester]: LockId, names?: Term[]): Term {
  for (const node of among(p, names)) {
    const lock = heldOn(node, resource);
    if (lock === undefined || !equals(lock.requester, requester)) continue;
    lock.holders.delete(p);
    if (lock.holders.size === 0) node.state(createLocks).delete(resource);
  }
  return TRUE;
}

function* transaction(p: Process, id: LockId, fun: Term, names?: Term[], retries?: number): Blocking {
  if (!(yield* acquire(p, id, names, retries))) return atom("aborted");
  try {
    return call0(p, fun) ?? (yield);
  } finally {
    release(p, id, names);
  }
}

function* setLock(p: Process, id: LockId, names?: Term[], retries?: number): Blocking {
  return bool(yield* acquire(p, id, names, retries));
}

const lockId = t.param("not a lock id", (term): LockId | undefined => (isTuple(term, 2) ? term : undefined));
const retries = t.optional(t.timeout, INFINITY);

export function lockFunctions(m: ModuleBuilder): void {
  m.blocking("set_lock", [lockId], setLock);
  m.blocking("set_lock", [lockId, t.array, retries], setLock);
  m.def("del_lock", [lockId], release);
  m.def("del_lock", [lockId, t.array], release);
  m.blocking("trans", [lockId, t.any], transaction);
  m.blocking("trans", [lockId, t.any, t.array, retries], transaction);
}
