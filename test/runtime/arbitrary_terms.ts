// Terms drawn from small pools, so that equal and nearly equal ones turn up often.
import fc from "fast-check";
import { atom, Bits, Float, fromText, list, Pid, Ref, TermMap, type Term } from "../../src/runtime/terms.ts";

const leaf: fc.Arbitrary<Term> = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.constantFrom(2n ** 53n, -(2n ** 70n), 2 ** 40),
  fc.constantFrom(-1, 0.5, 1, 2, 2 ** 70).map((value) => new Float(value)),
  fc.constantFrom("a", "b", "é", "\uffee", "😀").map(atom),
  fc.constantFrom("", "a", "ab", "é").map(fromText),
  fc.constantFrom(1, 9).map((size) => new Bits(size === 1 ? "\x80" : "a\x80", size)),
  fc.constantFrom(new Ref(1), new Ref(2), new Pid(1, undefined), new Pid(2, undefined)),
);

export const { term: anyTerm } = fc.letrec<{ term: Term }>((tie) => {
  const items = fc.array(tie("term"), { maxLength: 3 });
  return {
    term: fc.oneof(
      { maxDepth: 3 },
      leaf,
      items,
      items.map((each) => list(each)),
      fc.tuple(items, leaf).map(([front, tail]) => list(front, tail)),
      fc.array(fc.tuple(tie("term"), tie("term")), { maxLength: 3 }).map((entries) => TermMap.from(entries)),
    ),
  };
});
