import fc from "fast-check";
import { expect, test } from "vitest";
import {
  atom,
  compare,
  compareKeys,
  Cons,
  EMPTY,
  equals,
  Float,
  list,
  Pid,
  Ref,
  TermMap,
} from "../../src/runtime/terms.ts";
import type { Term } from "../../src/runtime/terms.ts";
import { hash } from "../../src/runtime/terms/hash.ts";
import { nativeFun } from "../../src/runtime/native.ts";
import { anyTerm } from "./arbitrary_terms.ts";

const options = { seed: 1, numRuns: 400 };

test.each([compare, compareKeys])("%o is a total order", (order) => {
  fc.assert(
    fc.property(fc.array(anyTerm, { maxLength: 8 }), (terms) => {
      const sorted = terms.toSorted(order);
      const pairs = sorted.flatMap((a, i) => sorted.slice(i).map((b) => [order(a, b), order(b, a)] as const));
      expect(pairs.filter(([ab, ba]) => ab > 0 || Math.sign(ab) + Math.sign(ba) !== 0)).toEqual([]);
    }),
    options,
  );
});

test("terms are equal exactly when they tie as keys", () => {
  fc.assert(
    fc.property(anyTerm, anyTerm, (a, b) => void expect(equals(a, b)).toBe(compareKeys(a, b) === 0)),
    options,
  );
});

test("a copy is equal, ties, and has the same hash", () => {
  fc.assert(
    fc.property(fc.clone(anyTerm, 2), ([a, b]) => {
      expect([equals(a, b), compare(a, b), hash(a)]).toEqual([true, 0, hash(b)]);
    }),
    options,
  );
});

test("lists go by their first difference, and tuples by size before that", () => {
  const items = fc.array(anyTerm, { maxLength: 3 });
  fc.assert(
    fc.property(items, items, (a, b) => {
      const first = a
        .slice(0, b.length)
        .map((item, i) => compare(item, b[i]!))
        .find((order) => order !== 0);
      const bySize = a.length - b.length;
      expect(Math.sign(compare(list(a), list(b)))).toBe(Math.sign(first ?? bySize));
      expect(Math.sign(compare(a, b))).toBe(Math.sign(bySize || (first ?? 0)));
    }),
    options,
  );
});

test("types come in the BEAM's order", () => {
  const fun = nativeFun(0, () => 0);
  const ascending = [
    2n ** 80n,
    atom("a"),
    new Ref(9),
    fun,
    new Pid(1, undefined),
    [],
    TermMap.empty,
    EMPTY,
    list([0]),
    "",
  ];
  expect(ascending.toReversed().sort(compare)).toEqual(ascending);
});

test("an integer ties with its float, but not as a key", () => {
  expect(compare([1], [new Float(1)])).toBe(0);
  expect(compareKeys(2, new Float(1))).toBeLessThan(0);
});

test("a term nested 100,000 deep compares without overflow", () => {
  const nest = (core: Term) => Array.from({ length: 100_000 }).reduce<Term>((inner) => [new Cons(inner, EMPTY)], core);
  expect(compare(nest(1), nest(2))).toBeLessThan(0);
});
