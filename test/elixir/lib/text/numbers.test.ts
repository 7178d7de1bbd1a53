import fc from "fast-check";
import { expect, test } from "vitest";
import { floatToString, parseFloatText } from "../../../../src/elixir/lib/text/float_text.ts";
import * as elementary from "../../../../src/elixir/lib/text/numbers/elementary.ts";
import { integerToString, parseInteger } from "../../../../src/elixir/lib/text/numbers/integer_text.ts";
import { fromBigInt } from "../../../../src/runtime/terms.ts";

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test("a float reads back from its text", () => {
  const property = fc.property(finite, (value) => {
    expect(parseFloatText(floatToString(value))).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("an integer reads back from its text in any base", () => {
  const property = fc.property(fc.bigInt().map(fromBigInt), fc.integer({ min: 2, max: 36 }), (value, base) => {
    expect(parseInteger(integerToString(value, base), base)).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each(["sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "log", "log2", "pow"])(
  "%s stays within rounding of JavaScript's, whatever the size of its arguments",
  (name) => {
    const argument = fc.oneof(
      finite,
      fc.integer({ min: -40_000, max: 40_000 }).map((n) => n / 1000),
    );
    const property = fc.property(argument, argument, (x, y) => {
      const [ours, theirs] = [elementary[name](x, y), Math[name](x, y)];
      expect(Object.is(ours, theirs) || Math.abs(ours - theirs) <= Math.abs(theirs) * 1e-15).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  },
);
