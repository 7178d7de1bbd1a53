/** The keys of an `:ordered_set`, in term order, where `1` and `1.0` are one key. Short runs keep insertion cheap. */
import { compare, type Term } from "../../runtime/terms.ts";
import type { Cursor } from "../term_table.ts";

const LONGEST_RUN = 256;

interface Entry<V> {
  key: Term;
  value: V;
}

/** The index of the first item that is `beyond`, given that all later ones are too. */
function search<T>(items: readonly T[], beyond: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (beyond(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export class SortedTable<V> {
  /** None is empty. */
  private readonly runs: Entry<V>[][] = [];

  get(key: Term): V | undefined {
    const [run, index] = this.locate((other) => compare(other, key) >= 0);
    const entry = this.runs[run]?.[index];
    return entry !== undefined && compare(entry.key, key) === 0 ? entry.value : undefined;
  }

  set(key: Term, value: V): void {
    const [run, index] = this.locate((other) => compare(other, key) >= 0);
    const entries = (this.runs[run] ??= []);
    const replaces = index < entries.length && compare(entries[index]!.key, key) === 0;
    if (replaces) entries[index] = { key, value };
    else entries.splice(index, 0, { key, value });
    if (entries.length > LONGEST_RUN) this.runs.splice(run + 1, 0, entries.splice(LONGEST_RUN / 2));
  }

  delete(key: Term): void {
    const [run, index] = this.locate((other) => compare(other, key) >= 0);
    const entries = this.runs[run];
    if (entries?.[index] === undefined || compare(entries[index].key, key) !== 0) return;
    entries.splice(index, 1);
    if (entries.length === 0) this.runs.splice(run, 1);
  }

  /** The place after a key, which need not be in the table; without a key, the first. */
  after(key?: Term): Cursor<V> | undefined {
    const [run, index] = this.locate((other) => key === undefined || compare(other, key) > 0);
    const entry = this.runs[run]?.[index];
    return entry && { key: entry.key, value: entry.value, next: () => this.after(entry.key) };
  }

  /** The same, walking backwards. */
  before(key?: Term): Cursor<V> | undefined {
    const [run, index] = this.locate((other) => key !== undefined && compare(other, key) >= 0);
    const entry = index > 0 ? this.runs[run]![index - 1] : this.runs[run - 1]?.at(-1);
    return entry && { key: entry.key, value: entry.value, next: () => this.before(entry.key) };
  }

  values(): V[] {
    return this.runs.flatMap((entries) => entries.map((entry) => entry.value));
  }

  /** Where the first key that is `beyond` stands; if there is none, just past the last. */
  private locate(beyond: (key: Term) => boolean): readonly [run: number, index: number] {
    const found = search(this.runs, (entries) => beyond(entries[entries.length - 1]!.key));
    const run = Math.max(0, Math.min(found, this.runs.length - 1));
    return [run, search(this.runs[run] ?? [], (entry) => beyond(entry.key))];
  }
}
