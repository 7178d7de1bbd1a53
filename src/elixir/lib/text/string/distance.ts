/** How far apart two strings are. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { apply } from "../../../../runtime/stack.ts";
import { alias, atom, Float, list, toArray, type Binary, type Term } from "../../../../runtime/terms.ts";
import { graphemes } from "./graphemes.ts";

/** From 0 for nothing in common to 1 for equal. */
export function jaroSimilarity(first: Binary, second: Binary): number {
  if (first === second) return 1;
  const [a, b] = [graphemes(first), graphemes(second)];
  const reach = Math.max(Math.floor(Math.max(a.length, b.length) / 2) - 1, 0);
  const taken = b.map(() => false);
  const matchedInA = a.filter((unit, index) => {
    for (let other = Math.max(index - reach, 0); other <= Math.min(index + reach, b.length - 1); other++) {
      if (!taken[other] && b[other] === unit) return (taken[other] = true);
    }
    return false;
  });
  const matches = matchedInA.length;
  if (matches === 0) return 0;
  const misplaced = b.filter((_, index) => taken[index]).filter((unit, index) => unit !== matchedInA[index]).length;
  return (matches / a.length + matches / b.length + (matches - misplaced / 2) / matches) / 3;
}

function bagSimilarity(first: Binary, second: Binary): number {
  if (first === "" || second === "") return 0;
  const [a, b] = [graphemes(first), graphemes(second)];
  const surplus = new Map<Binary, number>();
  for (const unit of a) surplus.set(unit, (surplus.get(unit) ?? 0) + 1);
  for (const unit of b) surplus.set(unit, (surplus.get(unit) ?? 0) - 1);
  const only = (sign: number): number => [...surplus.values()].reduce((sum, n) => sum + Math.max(sign * n, 0), 0);
  return 1 - Math.max(only(1), only(-1)) / Math.max(a.length, b.length);
}

export function distance(m: ModuleBuilder): void {
  m.pure("jaro_distance", [t.binary, t.binary], (a, b) => new Float(jaroSimilarity(a, b)));
  m.pure("bag_distance", [t.binary, t.binary], (a, b) => new Float(bagSimilarity(a, b)));
  m.blocking("myers_difference", [t.binary, t.binary], function* (p, a, b) {
    const lists = [list(graphemes(a)), list(graphemes(b))];
    const edits = toArray(apply(p, alias("List"), atom("myers_difference"), lists) ?? (yield)) as [Term, Term][];
    return list(edits.map(([kind, units]) => [kind, toArray(units)!.join("")]));
  });
}
