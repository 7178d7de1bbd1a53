/** `:string`, on chardata. An answer is a binary if the question was, and otherwise a flat charlist. */
import { erlangModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, bool, Cons, EMPTY, ERROR, FALSE, Float, INFINITY, list, toArray } from "../../../../runtime/terms.ts";
import type { Binary, Term } from "../../../../runtime/terms.ts";
import { codepointList, codepointsOf, convertChardata } from "../chars.ts";
import { parseFloatText } from "../float_text.ts";
import { leadingInteger } from "../numbers/integer_text.ts";
import { downcase, NORMAL_FORMS, normalize, titlecase, upcase } from "../string/casing.ts";
import { jaroSimilarity } from "../string/distance.ts";
import { codepointEnd, graphemeCount, graphemeEnd, graphemes, sliceGraphemes } from "../string/graphemes.ts";
import { listStrings } from "./string_lists.ts";

interface Text {
  readonly bytes: Binary;
  readonly original: Term;
  /** Gives some bytes the form that the original had. */
  readonly like: (bytes: Binary) => Term;
}

const text = t.param("not chardata", (original): Text | undefined => {
  const converted = convertChardata(original);
  if (converted === undefined || converted.fault !== undefined) return undefined;
  return { bytes: converted.text, original, like: typeof original === "string" ? (bytes) => bytes : codepointList };
});

/** A list of graphemes, each a codepoint or a list of them. */
const graphemeSet = t.param("not a list of graphemes", (term) => {
  const units = toArray(term)?.map((unit) => text.read(list([unit]))?.bytes);
  return units && new Set(units);
});

const WHITESPACE = list([list([13, 10]), 9, 10, 11, 12, 13, 32, 0x85, 0x200e, 0x200f, 0x2028, 0x2029]);
const direction = <Name extends string>(first: Name, ...others: Name[]): t.Param<Name> =>
  t.optional(t.oneOf(first, ...others), atom(first));
const casefold = (bytes: Binary): Binary => downcase(upcase(bytes));

function asGrapheme(bytes: Binary): Term {
  const codes = codepointsOf(bytes);
  return codes.length === 1 ? codes[0]! : list(codes);
}

/** Cuts the text where its leading or trailing run of graphemes that pass `test` ends. */
function cutRun(bytes: Binary, test: (unit: Binary) => boolean, side: "leading" | "trailing"): [Binary, Binary] {
  const units = graphemes(bytes);
  const at =
    side === "leading"
      ? [...units, undefined].findIndex((unit) => unit === undefined || !test(unit))
      : units.findLastIndex((unit) => !test(unit)) + 1;
  return [units.slice(0, at).join(""), units.slice(at).join("")];
}

function trim(bytes: Binary, side: "both" | "leading" | "trailing", dropped: ReadonlySet<Binary | undefined>): Binary {
  const rest = side === "trailing" ? bytes : cutRun(bytes, (unit) => dropped.has(unit), "leading")[1];
  return side === "leading" ? rest : cutRun(rest, (unit) => dropped.has(unit), "trailing")[0];
}

function split({ bytes, like }: Text, { bytes: needle }: Text, where: "leading" | "trailing" | "all"): Term[] {
  const at = where === "trailing" ? bytes.lastIndexOf(needle) : bytes.indexOf(needle);
  if (needle === "" || at < 0) return [like(bytes)];
  return (where === "all" ? bytes.split(needle) : [bytes.slice(0, at), bytes.slice(at + needle.length)]).map(like);
}

function lexemes({ bytes, like }: Text, separators: ReadonlySet<Binary | undefined>): Term[] {
  const found = [""];
  for (const unit of graphemes(bytes)) found.push(separators.has(unit) ? "" : found.pop() + unit);
  return found.filter((lexeme) => lexeme !== "").map(like);
}

function pad({ bytes, original }: Text, width: number, side: "trailing" | "leading" | "both", filler: Term): Term {
  const missing = Math.max(width - graphemeCount(bytes), 0);
  const fill = (count: number): Term => list(Array.from({ length: count }, () => filler));
  if (side !== "both") return side === "leading" ? list([fill(missing), original]) : new Cons(original, fill(missing));
  return list([fill(missing >> 1), original, fill(missing >> 1)], missing % 2 === 1 ? list([filler]) : EMPTY);
}

function searching(m: ModuleBuilder): void {
  const where = direction("leading", "trailing", "all");
  m.pure("split", [text, text, where], (...args) => list(split(...args)));
  m.pure("replace", [text, text, t.any, where], (subject, needle, replacement, which) =>
    list(split(subject, needle, which).flatMap((piece, index) => (index === 0 ? [piece] : [replacement, piece]))),
  );
  m.pure("find", [text, text, direction("leading", "trailing")], ({ bytes, like }, needle, side) => {
    const at =
      side === "leading" || needle.bytes === "" ? bytes.indexOf(needle.bytes) : bytes.lastIndexOf(needle.bytes);
    return at < 0 ? atom("nomatch") : like(bytes.slice(at));
  });
  m.pure("prefix", [text, text], ({ bytes, like }, prefix) =>
    bytes.startsWith(prefix.bytes) ? like(bytes.slice(prefix.bytes.length)) : atom("nomatch"),
  );
  m.pure("lexemes", [text, graphemeSet], (subject, separators) => list(lexemes(subject, separators)));
  m.pure(
    "nth_lexeme",
    [text, t.positive, graphemeSet],
    (subject, n, separators) => lexemes(subject, separators)[n - 1] ?? subject.like(""),
  );
  m.pure(
    "take",
    [text, graphemeSet, t.optional(t.boolean, FALSE), direction("leading", "trailing")],
    ({ bytes, like }, taken, complement, side) =>
      cutRun(bytes, (unit) => taken.has(unit) !== complement, side).map(like),
  );
  m.pure(
    "trim",
    [text, direction("both", "leading", "trailing"), t.optional(graphemeSet, WHITESPACE)],
    ({ bytes, like }, side, dropped) => like(trim(bytes, side, dropped)),
  );
  m.pure("chomp", [text], ({ bytes, like }) => like(trim(bytes, "trailing", new Set(["\r\n", "\n"]))));
}

function numbers(m: ModuleBuilder): void {
  m.pure("to_integer", [t.any], (given) => {
    const subject = text.read(given);
    const found = subject && leadingInteger(subject.bytes);
    return found
      ? [found.value, subject.like(subject.bytes.slice(found.end))]
      : [ERROR, atom(subject ? "no_integer" : "badarg")];
  });
  m.pure("to_float", [t.any], (given) => {
    const subject = text.read(given);
    const literal = /^[+-]?\d+[.,]\d+(?:e[+-]?\d+)?/i.exec(subject?.bytes ?? "")?.[0] ?? "";
    const value = parseFloatText(literal);
    if (subject === undefined || value === undefined) return [ERROR, atom(subject ? "no_float" : "badarg")];
    return [new Float(value), subject.like(subject.bytes.slice(literal.length))];
  });
}

export const erlangString = erlangModule("string", searching, numbers, listStrings, (m) => {
  const cases = {
    uppercase: upcase,
    lowercase: downcase,
    casefold,
    titlecase: (bytes: Binary) => titlecase(bytes, (rest) => rest),
  };
  for (const [name, change] of Object.entries(cases)) m.pure(name, [text], ({ bytes, like }) => like(change(bytes)));
  for (const [name, endOf] of Object.entries({ next_grapheme: graphemeEnd, next_codepoint: codepointEnd })) {
    m.pure(name, [text], ({ bytes, like }) => {
      const end = endOf(bytes, 0);
      return bytes === "" ? EMPTY : new Cons(asGrapheme(bytes.slice(0, end)), like(bytes.slice(end)));
    });
  }
  m.pure("length", [text], ({ bytes }) => graphemeCount(bytes));
  m.pure("is_empty", [text], ({ bytes }) => bool(bytes === ""));
  m.pure("to_graphemes", [text], ({ bytes }) => list(graphemes(bytes).map(asGrapheme)));
  m.pure("reverse", [text], ({ bytes }) => list(graphemes(bytes).reverse().map(asGrapheme)));
  m.pure("slice", [text, t.nonNegative, t.optional(t.timeout, INFINITY)], ({ bytes, like }, start, count) =>
    like(sliceGraphemes(bytes, start, count)),
  );
  m.pure("pad", [text, t.int, direction("trailing", "leading", "both"), t.optional(t.any, 32)], pad);
  m.pure("jaro_similarity", [text, text], (a, b) => new Float(jaroSimilarity(a.bytes, b.bytes)));
  m.pure(
    "equal",
    [text, text, t.optional(t.boolean, FALSE), direction("none", ...NORMAL_FORMS)],
    (a, b, ignoreCase, form) => {
      const [first, second] = [a, b]
        .map(({ bytes }) => (form === "none" ? bytes : normalize(bytes, form)))
        .map((bytes) => (ignoreCase ? casefold(bytes) : bytes));
      return bool(first === second);
    },
  );
});
