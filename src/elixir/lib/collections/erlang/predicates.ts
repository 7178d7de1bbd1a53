/** Erlang's functions take only `true` and `false` from a predicate, where Elixir's take any term. */
import { error } from "../../../../runtime/errors.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, type Blocking } from "../../../../runtime/stack.ts";
import { atom, FALSE, isTagged, TRUE, type Term } from "../../../../runtime/terms.ts";

/** What anything else raises: a filter written as a comprehension has its own error. */
type Complaint = "case_clause" | "bad_filter";

export function isTrue(answer: Term, complaint: Complaint = "case_clause"): boolean {
  if (answer !== TRUE && answer !== FALSE) throw error([atom(complaint), answer]);
  return answer === TRUE;
}

/** The value to keep, if any, by what the fun of a `filtermap` answered. */
export function keptValue(answer: Term, original: Term): Term | undefined {
  if (isTagged(answer, TRUE, 2)) return answer[1];
  return isTrue(answer) ? original : undefined;
}

/** The index of the first item for which `fun` gives `wanted`, or the number of items. */
export function* firstWhere(p: Process, items: readonly Term[], fun: Term, wanted: boolean): Blocking<number> {
  let index = 0;
  while (index < items.length && isTrue(call1(p, fun, items[index]!) ?? (yield)) !== wanted) index++;
  return index;
}

export function* partition(
  p: Process,
  items: readonly Term[],
  fun: Term,
  complaint?: Complaint,
): Blocking<[passed: Term[], failed: Term[]]> {
  const passed: Term[] = [];
  const failed: Term[] = [];
  for (const item of items) (isTrue(call1(p, fun, item) ?? (yield), complaint) ? passed : failed).push(item);
  return [passed, failed];
}

export function* filterMap(p: Process, items: readonly Term[], fun: Term): Blocking<Term[]> {
  const kept: Term[] = [];
  for (const item of items) {
    const value = keptValue(call1(p, fun, item) ?? (yield), item);
    if (value !== undefined) kept.push(value);
  }
  return kept;
}
