/** The older half of `:string`, which works on flat charlists and counts from 1. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, EMPTY, list, toArray, type Term } from "../../../../runtime/terms.ts";

type Chars = readonly Term[];

const blank = t.optional(t.any, 32);
const filled = (count: number, char: Term): Term[] => Array.from({ length: Math.max(count, 0) }, () => char);

function tokens(chars: Chars, separators: Chars): Term[] {
  const found: Term[][] = [[]];
  for (const char of chars) void (separators.includes(char) ? found.push([]) : found.at(-1)!.push(char));
  return found.filter((token) => token.length > 0).map((token) => list(token));
}

/** How many characters at the start pass the test. */
function span(chars: Chars, test: (char: Term) => boolean): number {
  const end = chars.findIndex((char) => !test(char));
  return end < 0 ? chars.length : end;
}

/** Changes Latin-1 letters of one case, those from `first` on, to the other. */
function recase(given: Term, first: number, by: number): Term | undefined {
  const isLetter = (code: number): boolean =>
    (code >= first && code < first + 26) || (code >= first + 127 && code < first + 158 && code !== first + 150);
  const change = (char: Term): Term => (typeof char === "number" && isLetter(char) ? char + by : char);
  const chars = toArray(given);
  return chars ? list(chars.map(change)) : typeof given === "number" ? change(given) : undefined;
}

function aligning(m: ModuleBuilder): void {
  const args = [t.array, t.nonNegative, blank] as const;
  m.pure("left", args, (chars, width, fill) => list([...chars.slice(0, width), ...filled(width - chars.length, fill)]));
  m.pure("right", args, (chars, width, fill) =>
    list([...filled(width - chars.length, fill), ...chars.slice(Math.max(chars.length - width, 0))]),
  );
  m.pure("centre", args, (chars, width, fill) => {
    const margin = Math.trunc((width - chars.length) / 2);
    return list(
      [...filled(margin, fill), ...chars.slice(Math.max(-margin, 0)), ...filled(width, fill)].slice(0, width),
    );
  });
  m.pure(
    "strip",
    [t.array, t.optional(t.oneOf("left", "right", "both"), atom("both")), blank],
    (chars, side, dropped) => {
      const start = side === "right" ? 0 : span(chars, (char) => char === dropped);
      return list(
        chars.slice(start, side === "left" ? undefined : chars.findLastIndex((char) => char !== dropped) + 1),
      );
    },
  );
}

export function listStrings(m: ModuleBuilder): void {
  const startsAt =
    (chars: Chars, part: Chars) =>
    (_: Term, at: number): boolean =>
      part.every((char, i) => chars[at + i] === char);
  m.pure("len", [t.array], (chars) => chars.length);
  m.pure("concat", [t.array, t.any], (chars, more) => list(chars, more));
  m.pure("chr", [t.array, t.any], (chars, char) => chars.indexOf(char) + 1);
  m.pure("rchr", [t.array, t.any], (chars, char) => chars.lastIndexOf(char) + 1);
  m.pure("str", [t.array, t.array], (chars, part) => chars.findIndex(startsAt(chars, part)) + 1);
  m.pure("rstr", [t.array, t.array], (chars, part) => chars.findLastIndex(startsAt(chars, part)) + 1);
  m.pure("span", [t.array, t.array], (chars, set) => span(chars, (char) => set.includes(char)));
  m.pure("cspan", [t.array, t.array], (chars, set) => span(chars, (char) => !set.includes(char)));
  for (const name of ["substr", "sub_string"])
    m.pure(name, [t.array, t.positive], (chars, start) => list(chars.slice(start - 1)));
  m.pure("substr", [t.array, t.positive, t.nonNegative], (chars, start, count) =>
    list(chars.slice(start - 1, start - 1 + count)),
  );
  m.pure("sub_string", [t.array, t.positive, t.nonNegative], (chars, start, stop) =>
    list(chars.slice(start - 1, stop)),
  );
  m.pure("tokens", [t.array, t.array], (chars, separators) => list(tokens(chars, separators)));
  m.pure("words", [t.array, blank], (chars, separator) => Math.max(tokens(chars, [separator]).length, 1));
  m.pure("sub_word", [t.array, t.positive, blank], (chars, n, separator) => tokens(chars, [separator])[n - 1] ?? EMPTY);
  m.pure("chars", [t.any, t.nonNegative, t.optional(t.any, EMPTY)], (char, count, tail) =>
    list(filled(count, char), tail),
  );
  m.pure("copies", [t.array, t.nonNegative], (chars, count) => list(Array.from({ length: count }, () => chars).flat()));
  const charlists = t.param("not a list of lists", (term) => {
    const parts = toArray(term)?.map(toArray);
    return parts?.every((part) => part !== undefined) ? parts : undefined;
  });
  m.pure("join", [charlists, t.array], (parts, separator) =>
    list(parts.flatMap((part, index) => (index === 0 ? part : [...separator, ...part]))),
  );
  m.pure("to_upper", [t.param("not a charlist", (term) => recase(term, 97, -32))], (changed) => changed);
  m.pure("to_lower", [t.param("not a charlist", (term) => recase(term, 65, 32))], (changed) => changed);
  aligning(m);
}
