/**
 * What a registry holds. Processes read and write it themselves, so a lookup never waits for a server. Each is linked
 * to a partition, whose one job is to clear away the entries of those that die.
 */
import { Rows } from "../../../../otp/ets/rows.ts";
import { namedTable, type Table } from "../../../../otp/ets/table.ts";
import { send } from "../../../../runtime/messages.ts";
import type { Process } from "../../../../runtime/process.ts";
import { link, unlink } from "../../../../runtime/signals.ts";
import { atoms, equals, Resource, type Atom, type Pid, type Term } from "../../../../runtime/terms.ts";
import { argumentError } from "../../../struct.ts";
import { shown } from "../../concurrency/start_options.ts";

const a = atoms("register", "unregister");

/** Where the registry's own ETS table, which also holds its metadata, keeps its entries. */
export const ENTRIES_KEY = -1;

export type Holder = readonly [pid: Pid, value: Term];
export type Entry = readonly [key: Term, holder: Holder];

export interface Partition {
  readonly pid: Pid;
  /** Oldest first, with a key as often as it was registered. */
  readonly keys: Map<Pid, Term[]>;
}

export class Entries {
  readonly rows: Rows;
  readonly partitions: Partition[] = [];

  constructor(
    readonly name: Atom,
    readonly unique: boolean,
    readonly partitionCount: number,
    private readonly listeners: readonly Term[],
  ) {
    this.rows = new Rows(unique ? "set" : "duplicate_bag");
  }

  partitionOf(pid: Pid): Partition {
    return this.partitions[pid.id % this.partitionCount]!;
  }

  under(key: Term): readonly Entry[] {
    return this.rows.lookup(key) as readonly Entry[];
  }

  /** A unique key's dead holder is never shown, even before its partition has heard. */
  lookup(key: Term): Holder[] {
    const holders = this.under(key).map(([, holder]) => holder);
    return this.unique ? holders.filter(([pid]) => pid.process !== undefined) : holders;
  }

  keysOf(pid: Pid): readonly Term[] {
    return this.partitionOf(pid).keys.get(pid) ?? [];
  }

  /** Gives the holder that is in the way, if there is one. */
  register(p: Process, key: Term, value: Term): Pid | undefined {
    const rival = this.unique ? this.lookup(key)[0]?.[0] : undefined;
    if (rival !== undefined) return rival;
    const { pid, keys } = this.partitionOf(p.pid);
    link(p, pid);
    if (!keys.has(p.pid)) keys.set(p.pid, []);
    keys.get(p.pid)!.push(key);
    this.rows.insert([key, [p.pid, value]]);
    for (const listener of this.listeners) send(p, listener, [a.register, this.name, key, p.pid, value]);
    return undefined;
  }

  /** Removes those of the caller's entries under a key that are `doomed`. Listeners hear once none is left. */
  unregister(p: Process, key: Term, doomed: (entry: Entry) => boolean = () => true): void {
    const isOwn = ([, [pid]]: Entry): boolean => pid === p.pid;
    let removed = this.rows.delete(key, (row) => isOwn(row as Entry) && doomed(row as Entry));
    const partition = this.partitionOf(p.pid);
    const keys = this.keysOf(p.pid).filter((each) => !equals(each, key) || removed-- <= 0);
    if (keys.length > 0) partition.keys.set(p.pid, keys);
    else if (partition.keys.delete(p.pid)) unlink(p, partition.pid);
    if (this.under(key).some(isOwn)) return;
    for (const listener of this.listeners) send(p, listener, [a.unregister, this.name, key, p.pid]);
  }

  forget(partition: Partition, pid: Pid): void {
    for (const key of partition.keys.get(pid) ?? []) this.rows.delete(key, (row) => (row as Entry)[1][0] === pid);
    partition.keys.delete(pid);
  }
}

export function metaTable(p: Process, name: Atom, hint = ""): Table {
  const table = namedTable(p.node, name);
  const held = table?.rows.lookup(ENTRIES_KEY)[0]?.[1];
  if (table !== undefined && held instanceof Resource && held.value instanceof Entries) return table;
  throw argumentError(`unknown registry: ${shown(name)}${hint}`);
}

export function entriesOf(p: Process, name: Atom): Entries {
  return (metaTable(p, name).rows.lookup(ENTRIES_KEY)[0]![1] as Resource<Entries>).value;
}
