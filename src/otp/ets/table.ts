/** Whose a table is. It lives on its owner's node, and dies with its owner unless it has an heir. */
import { badarg } from "../../runtime/errors.ts";
import { deliver } from "../../runtime/messages.ts";
import type { Node } from "../../runtime/nodes.ts";
import type { Process } from "../../runtime/process.ts";
import { Atom, atom, Ref, Resource, type Pid, type Term } from "../../runtime/terms.ts";
import { Rows, type TableType } from "./rows.ts";

export type Protection = "public" | "protected" | "private";

export interface Heir {
  readonly pid: Pid;
  readonly gift: Term;
}

export interface TableOptions {
  readonly type?: TableType;
  readonly protection?: Protection;
  readonly named?: boolean;
  readonly keyPosition?: number;
  readonly heir?: Heir | undefined;
  /** Options that change only speed on the BEAM, kept for `:ets.info`. */
  readonly tuning?: Readonly<Record<string, Term>>;
}

const TRANSFER = atom("ETS-TRANSFER");

const createTables = (): { all: Set<Table>; named: Map<Atom, Table> } => ({ all: new Set(), named: new Map() });

export const tablesOn = (node: Node): Table[] => [...node.state(createTables).all];
export const namedTable = (node: Node, name: Atom): Table | undefined => node.state(createTables).named.get(name);

export class Table {
  readonly ref: Resource<Table>;
  readonly rows: Rows;
  readonly named: boolean;
  readonly tuning: Readonly<Record<string, Term>>;
  protection: Protection;
  heir: Heir | undefined;
  /** Who has fixed it, and how often. */
  readonly fixers = new Map<Process, number>();
  fixedAt = 0;
  private disown: () => void;

  /** A named table's name must be free. */
  constructor(
    public owner: Process,
    public name: Atom,
    { type = "set", protection = "protected", named = false, keyPosition, heir, tuning = {} }: TableOptions,
  ) {
    this.ref = owner.runtime.resource(this);
    this.ref.node = owner.node;
    this.rows = new Rows(type, keyPosition);
    this.named = named;
    this.tuning = tuning;
    this.protection = protection;
    this.heir = heir;
    this.disown = owner.onExit(() => this.bequeath());
    owner.node.state(createTables).all.add(this);
    this.rename(name);
  }

  /** What programs call it. */
  get id(): Term {
    return this.named ? this.name : this.ref;
  }

  get exists(): boolean {
    return this.owner.node.state(createTables).all.has(this);
  }

  allows(p: Process, access: "read" | "write"): boolean {
    return p === this.owner || this.protection === "public" || (this.protection === "protected" && access === "read");
  }

  rename(name: Atom): void {
    const { named } = this.owner.node.state(createTables);
    if (this.named) named.delete(this.name);
    if (this.named) named.set(name, this);
    this.name = name;
  }

  giveAway(to: Process, gift: Term): void {
    const from = this.owner;
    this.disown();
    this.owner = to;
    this.disown = to.onExit(() => this.bequeath());
    deliver(from.runtime, from.pid, to.pid, [TRANSFER, this.id, from.pid, gift], from.cause);
  }

  /** Each fix needs its own release, but all of a process's end with it. */
  fix(p: Process, change: number): void {
    if (this.fixers.size === 0) this.fixedAt = p.runtime.clock.now;
    if (!this.fixers.has(p) && change > 0) p.onExit(() => this.fix(p, -Infinity));
    const count = (this.fixers.get(p) ?? 0) + change;
    if (count > 0) this.fixers.set(p, count);
    else this.fixers.delete(p);
    this.rows.setFixed(this.fixers.size > 0);
  }

  drop(): void {
    const { all, named } = this.owner.node.state(createTables);
    this.disown();
    all.delete(this);
    if (this.named) named.delete(this.name);
  }

  private bequeath(): void {
    const { heir } = this;
    if (heir?.pid.process === undefined) this.drop();
    else this.giveAway(heir.pid.process, heir.gift);
  }
}

/** The table that a first argument stands for; `undefined` if there is none any more. */
export function findTable(p: Process, id: Term): Table | undefined {
  if (id instanceof Atom) return namedTable(p.node, id);
  if (!(id instanceof Ref)) throw badarg(1, "not an atom or a table identifier");
  const table = id instanceof Resource && id.node === p.node ? id.value : undefined;
  if (!(table instanceof Table)) throw badarg(1, "not a valid table identifier");
  return table.exists ? table : undefined;
}

/** The same, for a process that must have the right to use it. */
export function openTable(p: Process, id: Term, access: "read" | "write"): Table {
  const table = findTable(p, id);
  if (table === undefined) throw badarg(1, "the table identifier does not refer to an existing ETS table");
  if (table.allows(p, access)) return table;
  throw badarg(1, "the table identifier refers to an ETS table with insufficient access rights");
}

export const reading = (p: Process, id: Term): Rows => openTable(p, id, "read").rows;
export const writing = (p: Process, id: Term): Rows => openTable(p, id, "write").rows;

export function wrongType(): ReturnType<typeof badarg> {
  return badarg(1, "the table identifier refers to an ETS table of a type not supported by this operation");
}
