/** Classes of characters and of places. Without `ucp`, the BEAM's PCRE reads bytes past ASCII as Latin-1 letters. */
import { codepointAt, type Binary } from "../../../../runtime/terms.ts";
import { codepointStart } from "../string/graphemes.ts";
import type { CharTest, PlaceTest } from "./syntax.ts";

function inClass(body: string): CharTest {
  let regex: RegExp | undefined;
  return (code) => (regex ??= new RegExp(`[${body}]`, "u")).test(String.fromCodePoint(code));
}

export const not =
  (test: CharTest): CharTest =>
  (code) =>
    !test(code);

const LOWER = String.raw`a-z\xaa\xb5\xba\xdf-\xf6\xf8-\xff`;
const UPPER = String.raw`A-Z\xc0-\xd6\xd8-\xde`;
const ASCII_PUNCTUATION = "!-/:-@\\[-`{-~";
const HORIZONTAL = String.raw`\t\p{Zs}\u180e`;
const VERTICAL = String.raw`\n-\r\x85\u2028\u2029`;
const VISIBLE = String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}`;

export const isHorizontalSpace = inClass(HORIZONTAL);
export const isVerticalSpace = inClass(VERTICAL);

/** Each POSIX class without and with the `ucp` option. */
const POSIX = new Map(
  Object.entries({
    alpha: [LOWER + UPPER, "\\p{L}"],
    lower: [LOWER, "\\p{Ll}"],
    upper: [UPPER, "\\p{Lu}"],
    digit: ["0-9", "\\p{Nd}"],
    alnum: [`${LOWER}${UPPER}0-9`, "\\p{L}\\p{N}"],
    word: [`${LOWER}${UPPER}0-9_`, "\\p{L}\\p{N}_"],
    space: ["\\t-\\r ", HORIZONTAL + VERTICAL],
    blank: ["\\t ", HORIZONTAL],
    cntrl: ["\\0-\\x1f\\x7f-\\x9f", "\\p{Cc}"],
    punct: [`${ASCII_PUNCTUATION}\\xa0-\\xa9\\xab-\\xb4\\xb6-\\xb9\\xbb-\\xbf\\xd7\\xf7`, `${ASCII_PUNCTUATION}\\p{P}`],
    graph: ["!-~\\xa0-\\xff", VISIBLE],
    print: [" -~\\xa0-\\xff", `${VISIBLE}\\p{Zs}`],
    xdigit: ["0-9a-fA-F", "0-9a-fA-F"],
    ascii: ["\\0-\\x7f", "\\0-\\x7f"],
  }).map(([name, bodies]) => [name, bodies.map(inClass)]),
);

export function posixClass(name: string, ucp: boolean): CharTest | undefined {
  return POSIX.get(name)?.[Number(ucp)];
}

const PCRE_PROPERTIES: Readonly<Record<string, string>> = { Xan: "alnum", Xsp: "space", Xps: "space", Xwd: "word" };

/** What `\p{name}` matches: a general category, a script, or one of PCRE's own. */
export function property(name: string): CharTest | undefined {
  if (Object.hasOwn(PCRE_PROPERTIES, name)) return posixClass(PCRE_PROPERTIES[name]!, true);
  if (!/^[A-Z][\w&]*$/.test(name)) return undefined;
  const body = `\\p{${name === "L&" ? "LC" : name.length <= 2 && name !== "Yi" ? name : name === "Any" ? name : `sc=${name}`}}`;
  try {
    const test = inClass(body);
    test(0);
    return test;
  } catch {
    // JavaScript refuses a name that Unicode does not have.
    return undefined;
  }
}

/** The character itself and its other cases. */
export function caseVariants(code: number, unicode: boolean): number[] {
  const char = String.fromCodePoint(code);
  const others = [char.toLowerCase(), char.toUpperCase(), char.toUpperCase().toLowerCase()];
  const codes = others.filter((other) => other.length === char.length).map((other) => other.codePointAt(0)!);
  return [code, ...codes.filter((other) => unicode || other < 256)];
}

export function wordBoundary(unicode: boolean, ucp: boolean): PlaceTest {
  const word = new CharSet(posixClass("word", ucp)!);
  const isWordAt = (text: Binary, index: number): boolean =>
    word.has(unicode ? codepointAt(text, index) : text.charCodeAt(index));
  return (text, index) => {
    const before = index > 0 && isWordAt(text, unicode ? codepointStart(text, index) : index - 1);
    return before !== (index < text.length && isWordAt(text, index));
  };
}

/** What ends a line under each `newline:` option, longest first. */
export const NEWLINES = {
  lf: ["\n"],
  cr: ["\r"],
  crlf: ["\r\n"],
  anycrlf: ["\r\n", "\n", "\r"],
  any: ["\r\n", "\n", "\r", "\v", "\f"],
} as const;

export function lineStart(newlines: readonly Binary[]): PlaceTest {
  return (text, index) => index === 0 || (index < text.length && newlines.some((each) => text.endsWith(each, index)));
}

export function lineEnd(newlines: readonly Binary[], lastLineOnly: boolean): PlaceTest {
  return (text, index) =>
    index === text.length ||
    newlines.some((each) => text.startsWith(each, index) && (!lastLineOnly || index + each.length === text.length));
}

/** A test that remembers its answers for the first 256 characters. */
export class CharSet {
  private readonly known = new Int8Array(256);

  constructor(private readonly test: CharTest) {}

  has(code: number): boolean {
    if (code > 255 || code < 0) return code > 0 && this.test(code);
    return (this.known[code] ||= this.test(code) ? 1 : -1) > 0;
  }
}
