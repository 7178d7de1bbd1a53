import fc from "fast-check";
import { expect, test } from "vitest";
import { emptyContext, evaluate } from "../../../../src/elixir/evaluate.ts";
import { inspectPlain } from "../../../../src/elixir/lib/reporting/inspect.ts";
import { createRuntime } from "../../../../src/elixir/library.ts";
import {
  alias,
  atom,
  Bits,
  charlist,
  equals,
  Float,
  fromBigInt,
  fromBytes,
  fromText,
  list,
  NIL,
  TermMap,
  toText,
  type Term,
} from "../../../../src/runtime/terms.ts";
import { run } from "../../../run.ts";

const awkwardText = fc.string({
  unit: fc.constantFrom(..."aZ_9 \"'\\#{}\n\t\0\x1b\x7f?!@.:+-*/<>=|&^~%é日😀"),
  maxLength: 6,
});
const atoms = fc.oneof(
  awkwardText.map(atom),
  awkwardText.map(alias),
  fc.constantFrom("nil", "true", "do", "when", "not", "fn", "end", "Elixir", "..//", "<<>>", "%{}", "\\\\").map(atom),
);
const scalars = fc.oneof(
  atoms,
  fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }).map(fromBigInt),
  fc.integer({ min: -5, max: 130 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => new Float(value)),
  awkwardText.map(fromText),
  awkwardText.map(charlist),
  fc.uint8Array({ maxLength: 5 }).map(fromBytes),
  fc.integer({ min: 1, max: 7 }).map((size) => new Bits("a\x80", 8 + size)),
);
const { term: terms } = fc.letrec<{ term: Term }>((tie) => {
  const several = fc.array(tie("term"), { maxLength: 4 });
  return {
    term: fc.oneof(
      { maxDepth: 4 },
      scalars,
      several,
      several.map((items) => list(items)),
      fc.tuple(several, scalars).map(([items, tail]) => list(items, tail)),
      fc
        .array(fc.tuple(atoms, tie("term")), { maxLength: 3 })
        .chain((pairs) => fc.constantFrom(list(pairs), TermMap.from(pairs))),
      fc.array(fc.tuple(tie("term"), tie("term")), { maxLength: 3 }).map((pairs) => TermMap.from(pairs)),
    ),
  };
});

function evaluated(source: string): Term | undefined {
  const runtime = createRuntime();
  let value: Term | undefined;
  runtime.spawnNative(undefined, function* (p) {
    ({ value } = yield* evaluate(p, source, "nofile", emptyContext("nofile")));
    return NIL;
  });
  runtime.run(Infinity);
  return value;
}

test("evaluating what inspect wrote gives the term back, at any width", () => {
  fc.assert(
    fc.property(terms, fc.constantFrom(0, 20, 80, Infinity), (term, width) => {
      const source = toText(inspectPlain(term, { width, limit: Infinity }));
      const value = evaluated(source);
      expect({ source, same: value !== undefined && equals(value, term) }).toEqual({ source, same: true });
    }),
    { seed: 3, numRuns: 500 },
  );
});

test("a list of numbers is broken only between items, into lines that fit", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 200, max: 1e6 }), { size: "medium" }),
      fc.integer({ min: 12, max: 90 }),
      (items, width) => {
        const text = inspectPlain(list(items), { width, limit: Infinity });
        expect(text.replaceAll("\n", "")).toBe(`[${items.join(", ")}]`);
        expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(width);
      },
    ),
    { seed: 3 },
  );
});

test("charlists have the notation of current Elixir", () => {
  const { stdout } = run(String.raw`
    IO.inspect([[97, 34, 39, 10], [97, 0]])
    IO.inspect([97, 98, 99], printable_limit: 2)
    IO.inspect([1, 1000], charlists: :as_charlists)`);
  expect(stdout).toBe(String.raw`[~c"a\"'\n", [97, 0]]` + '\n~c"ab" ++ ...\n~c"\\x01Ϩ"\n');
});

test("inspectPlain orders a struct's fields and uses the library's notations, but runs no learner's code", () => {
  const runtime = createRuntime();
  const source = `
    defmodule Loud do
      defstruct [:z, :a]
      defimpl Inspect, do: (def inspect(_, _), do: "learner's code ran")
    end
    {struct(Loud), ~D[2026-01-02], 1..3, MapSet.new([1])}`;
  let value: Term = NIL;
  runtime.spawnNative(undefined, function* (p) {
    ({ value } = yield* evaluate(p, source, "nofile"));
    return NIL;
  });
  runtime.run(Infinity);
  expect(inspectPlain(value, { runtime })).toBe("{%Loud{z: nil, a: nil}, ~D[2026-01-02], 1..3, MapSet.new([1])}");
});
