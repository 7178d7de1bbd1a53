/** A mutable table with terms for keys, for state that lives outside any process. It keeps insertion order. */
import { Atom, equals, Ref, type Term } from "../runtime/terms.ts";
import { hash } from "../runtime/terms/hash.ts";

/** A place in a table, from which a walk can go on however the table has changed since. */
export interface Cursor<V> {
  readonly key: Term;
  readonly value: V;
  next(): Cursor<V> | undefined;
}

class Slot<V> implements Cursor<V> {
  after: Slot<V> | undefined = undefined;
  /** Another whose key has the same hash. */
  twin: Slot<V> | undefined = undefined;
  deleted = false;

  constructor(
    readonly key: Term,
    public value: V,
    public before: Slot<V> | undefined,
  ) {}

  next(): Slot<V> | undefined {
    let slot = this.after;
    while (slot?.deleted) slot = slot.after;
    return slot;
  }
}

/** Keys that JavaScript's own `Map` tells apart as `===` does. */
const isPlain = (key: Term): boolean => typeof key !== "object" || key instanceof Atom || key instanceof Ref;

/** Small enough for JavaScript to hold without a box. */
const shortHash = (key: Term): number => hash(key) >> 2;

export class TermTable<V> {
  size = 0;
  private readonly plain = new Map<Term, Slot<V>>();
  private readonly hashed = new Map<number, Slot<V>>();
  private oldest: Slot<V> | undefined = undefined;
  private newest: Slot<V> | undefined = undefined;

  get(key: Term): V | undefined {
    return this.find(key)?.value;
  }

  has(key: Term): boolean {
    return this.find(key) !== undefined;
  }

  set(key: Term, value: V): void {
    const found = this.find(key);
    if (found !== undefined) return void (found.value = value);
    const slot = new Slot(key, value, this.newest);
    if (this.newest === undefined) this.oldest = slot;
    else this.newest.after = slot;
    this.newest = slot;
    this.size++;
    if (isPlain(key)) return void this.plain.set(key, slot);
    const code = shortHash(key);
    slot.twin = this.hashed.get(code);
    this.hashed.set(code, slot);
  }

  /** The value under `key`, which `create` makes if there is none. */
  ensure(key: Term, create: () => V): V {
    let value = this.get(key);
    if (value === undefined) this.set(key, (value = create()));
    return value;
  }

  delete(key: Term): boolean {
    const slot = this.find(key);
    if (slot === undefined) return false;
    if (slot.before === undefined) this.oldest = slot.after;
    else slot.before.after = slot.after;
    if (slot.after === undefined) this.newest = slot.before;
    else slot.after.before = slot.before;
    slot.deleted = true;
    this.size--;
    if (isPlain(key)) return this.plain.delete(key);
    const code = shortHash(key);
    let before = this.hashed.get(code)!;
    while (before !== slot && before.twin !== slot) before = before.twin!;
    if (before !== slot) before.twin = slot.twin;
    else if (slot.twin === undefined) this.hashed.delete(code);
    else this.hashed.set(code, slot.twin);
    return true;
  }

  /** The place after that of a key in the table; without a key, the first. */
  after(key?: Term): Cursor<V> | undefined {
    return key === undefined ? this.oldest : this.find(key)?.after;
  }

  /** A copy, so that the table may change while it is gone through. */
  entries(): (readonly [key: Term, value: V])[] {
    const entries: (readonly [Term, V])[] = [];
    for (let slot = this.oldest; slot !== undefined; slot = slot.after) entries.push([slot.key, slot.value]);
    return entries;
  }

  keys(): Term[] {
    return this.entries().map(([key]) => key);
  }

  values(): V[] {
    const values: V[] = [];
    for (let slot = this.oldest; slot !== undefined; slot = slot.after) values.push(slot.value);
    return values;
  }

  private find(key: Term): Slot<V> | undefined {
    if (isPlain(key)) return this.plain.get(key);
    let slot = this.hashed.get(shortHash(key));
    while (slot !== undefined && !equals(slot.key, key)) slot = slot.twin;
    return slot;
  }
}
