/** What `:binary` and `String` search for: one or more byte sequences, of which the leftmost and then longest wins. */
import { badarg } from "../../../../runtime/errors.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, isTuple, Resource, toArray, type Binary, type Term } from "../../../../runtime/terms.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export class Pattern {
  private readonly needles: readonly Binary[];

  constructor(needles: readonly Binary[]) {
    this.needles = needles.length === 1 ? needles : needles.toSorted((a, b) => b.length - a.length);
  }

  get isSingle(): boolean {
    return this.needles.length === 1;
  }

  /** The length of the match that begins exactly at `index`; 0 if there is none. */
  lengthAt(text: Binary, index: number): number {
    const byte = text.charCodeAt(index);
    for (const needle of this.needles) {
      if (needle.charCodeAt(0) === byte && text.startsWith(needle, index)) return needle.length;
    }
    return 0;
  }

  find(text: Binary, from = 0): Span | undefined {
    if (this.isSingle) {
      const start = text.indexOf(this.needles[0]!, from);
      return start < 0 ? undefined : { start, end: start + this.needles[0]!.length };
    }
    for (let start = from; start < text.length; start++) {
      const length = this.lengthAt(text, start);
      if (length > 0) return { start, end: start + length };
    }
    return undefined;
  }

  /** Matches that do not overlap, from left to right. */
  findAll(text: Binary, limit = Infinity, from = 0): Span[] {
    const spans: Span[] = [];
    for (let span; spans.length < limit && (span = this.find(text, from)); from = span.end) spans.push(span);
    return spans;
  }

  split(text: Binary): Binary[] {
    return this.isSingle ? text.split(this.needles[0]!) : between(text, this.findAll(text));
  }
}

/** The pieces of text around some spans: one more than there are spans. */
export function between(text: Binary, spans: readonly Span[]): Binary[] {
  const pieces = spans.map(({ start }, index) => text.slice(spans[index - 1]?.end ?? 0, start));
  pieces.push(text.slice(spans.at(-1)?.end ?? 0));
  return pieces;
}

export const patternParam = t.param("not a valid pattern", (term): Pattern | undefined => {
  if (typeof term === "string") return term === "" ? undefined : new Pattern([term]);
  if (isTuple(term, 2))
    return term[1] instanceof Resource && term[1].value instanceof Pattern ? term[1].value : undefined;
  const needles = toArray(term);
  const valid = needles?.length && needles.every((needle) => typeof needle === "string" && needle !== "");
  return valid ? new Pattern(needles as Binary[]) : undefined;
});

/** For `String`, which hands its pattern on to the `:binary` function of this name, and so fails as that does. */
export function requirePattern(text: Binary, pattern: Term, via: "split" | "match" | "matches"): Pattern {
  const found = patternParam.read(pattern);
  if (found === undefined) throw badarg(2, patternParam.problem).leave(atom("binary"), atom(via), [text, pattern]);
  return found;
}
