import fc from "fast-check";
import { expect, test } from "vitest";
import { graphemes } from "../../../../src/elixir/lib/text/string/graphemes.ts";
import { fromBytes, fromText, toText } from "../../../../src/runtime/terms.ts";
import { evaluated } from "./values.ts";

test("the short cuts for plain text cut where the segmenter does", () => {
  const joiners = fc.constantFrom(
    "\r",
    "\n",
    "a",
    "\u0301",
    "\u200d",
    "\ufe0f",
    "👩",
    "🏽",
    "🇳",
    "\u1100",
    "\u1161",
    "각",
    "\u0600",
  );
  const text = fc.string({
    unit: fc.oneof(joiners, fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
    maxLength: 30,
  });
  const segmenter = new Intl.Segmenter("en");
  const property = fc.property(text, (each) => {
    expect(graphemes(fromText(each)).map(toText)).toEqual(
      Array.from(segmenter.segment(each), ({ segment }) => segment),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("cutting any bytes into graphemes loses none", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }).map(fromBytes), (bytes) => {
    expect(graphemes(bytes).join("")).toBe(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the functions and rules that came after Elixir 1.14", () => {
  const cases = {
    'String.byte_slice("héllo", 2, 3)': '"ll"',
    'String.byte_slice("héllo", 0, 2)': '"h"',
    'String.replace_invalid(<<?a, 0xE2, 0x82, ?b, 255, 255>>, "?")': '"a?b??"',
    'String.slice("elixir", -10, 3)': '"eli"',
    "String.reverse(<<?a, 255, ?b>>)": "<<98, 255, 97>>",
    "Regex.opts(~r/a/im)": "[:caseless, :multiline]",
    'to_string(URI.append_path(URI.parse("http://a/b/?q"), "/c"))': '"http://a/b/c?q"',
    'Path.relative_to("/a/b", "/a/c/d", force: true)': '"../../b"',
    ':binary.replace("ab", "a", &(&1 <> &1))': '"aab"',
    "Integer.extended_gcd(0, -18)": "{18, 0, -1}",
    ":erlang.term_to_binary(:a)": "<<131, 119, 1, 97>>",
  };
  expect(evaluated(cases)).toEqual(cases);
});
