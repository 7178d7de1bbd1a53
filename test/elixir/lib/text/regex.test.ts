import fc from "fast-check";
import { expect, test } from "vitest";
import { Matcher } from "../../../../src/elixir/lib/text/regex/matcher.ts";
import { parsePattern } from "../../../../src/elixir/lib/text/regex/parse.ts";
import { compileProgram } from "../../../../src/elixir/lib/text/regex/program.ts";
import { PatternError } from "../../../../src/elixir/lib/text/regex/syntax.ts";
import { run } from "../../../run.ts";

const find = (source, text) => new Matcher(compileProgram(parsePattern(source, new Set(), ["\n"])), text).find(0);

// No repeated part can match nothing, which is where the two dialects part ways.
const { choice } = fc.letrec((tie) => ({
  single: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", ".", "[^a]", "\\w"),
    tie("choice").map((body) => `(${body})`),
  ),
  item: fc.tuple(
    tie("single"),
    fc.constantFrom("", "", "+", "+?", "{2}", "{1,2}"),
    fc.constantFrom("", "", "b*", "a??", "(?=a)", "\\b", "(?<!a)"),
  ),
  choice: fc
    .array(
      tie("item").map((parts) => parts.join("")),
      { minLength: 1, maxLength: 2 },
    )
    .map((items) => items.join("|")),
}));

test("finds what JavaScript finds, in the syntax that both have", () => {
  const property = fc.property(
    choice,
    fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 8 }),
    (source, text) => {
      expect(find(source, text)?.slice(0, 2)).toEqual(new RegExp(source, "d").exec(text)?.indices[0]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("any run of symbols is either a pattern or a pattern error", () => {
  const outcome = (source) => {
    try {
      find(source, "ab1");
      return "pattern";
    } catch (thrown) {
      return thrown instanceof PatternError ? "error" : thrown;
    }
  };
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(..."()[]{}?*+|\\^$.-,:<>=!#'ab1pQEkg"), maxLength: 10 }),
    (source) => {
      expect(["pattern", "error"]).toContain(outcome(source));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("a backtracking verb is named as not available", () => {
  expect(run('Regex.compile("a(*SKIP)b")').stderr).toMatch(/\(\*SKIP\) in a regular expression.* not available/);
});
