/** Where graphemes and codepoints end, in bytes. A byte that is not UTF-8 stands alone as both. */
import { codepointAt, fromText, isAscii, toText, utf8Size, type Binary } from "../../../../runtime/terms.ts";

const CR = 13;
const LF = 10;

/** Common letters and symbols, no two of which ever join into one grapheme. Only other text needs the segmenter. */
function isPlain(code: number): boolean {
  return (
    code < 0x300 ||
    (code >= 0x370 && code <= 0x482) ||
    (code >= 0x2010 && code <= 0x20cf) ||
    (code >= 0x2100 && code <= 0x2bff) ||
    (code >= 0x3041 && code <= 0x3096) ||
    (code >= 0x30a0 && code <= 0x30ff) ||
    (code >= 0x4e00 && code <= 0x9fff) ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0x1f300 && code <= 0x1f3fa) ||
    (code >= 0x1f400 && code <= 0x1faff)
  );
}

// Made on first use, since it takes some milliseconds.
let segmenter: Intl.Segmenter | undefined;

/** Looks at a window that grows until it holds the whole grapheme, so the cost does not depend on what follows. */
function segmentedEnd(text: Binary, start: number): number {
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  for (let window = 16; ; window *= 4) {
    let end = start;
    for (let code; end < start + window && (code = codepointAt(text, end)) >= 0;) end += utf8Size(code);
    const size = fromText(segmenter.segment(toText(text.slice(start, end))).containing(0)!.segment).length;
    if (start + size < end || end < start + window) return start + size;
  }
}

export function codepointEnd(text: Binary, start: number): number {
  return start + utf8Size(codepointAt(text, start));
}

export function graphemeEnd(text: Binary, start: number): number {
  const code = codepointAt(text, start);
  const end = start + utf8Size(code);
  const next = code < 0 ? -1 : codepointAt(text, end);
  if (next < 0) return end;
  if (code === CR) return next === LF ? end + 1 : end;
  return isPlain(code) && isPlain(next) ? end : segmentedEnd(text, start);
}

/** The start of the codepoint that ends at `end`. */
export function codepointStart(text: Binary, end: number): number {
  let start = end - 1;
  while (start > 0 && start > end - 4 && (text.charCodeAt(start) & 0xc0) === 0x80) start--;
  return codepointEnd(text, start) === end ? start : end - 1;
}

export function cut(text: Binary, endOf: (text: Binary, start: number) => number): Binary[] {
  const parts: Binary[] = [];
  for (let start = 0; start < text.length;) parts.push(text.slice(start, (start = endOf(text, start))));
  return parts;
}

const isBytewise = (text: Binary): boolean => isAscii(text) && !text.includes("\r\n");

export function graphemes(text: Binary): Binary[] {
  return isBytewise(text) ? text.split("") : cut(text, graphemeEnd);
}

export function graphemeCount(text: Binary): number {
  if (isBytewise(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index = graphemeEnd(text, index)) count++;
  return count;
}

/** The byte index `count` graphemes on from `start`, or the end of the text. */
export function skipGraphemes(text: Binary, start: number, count: number): number {
  for (; count > 0 && start < text.length; count--) start = graphemeEnd(text, start);
  return start;
}

export function sliceGraphemes(text: Binary, first: number, count: number): Binary {
  const start = skipGraphemes(text, 0, first);
  return text.slice(start, skipGraphemes(text, start, count));
}

/** Applies a function on JavaScript text to each run of valid UTF-8, and keeps the bytes between as they are. */
export function mapText(text: Binary, change: (text: string) => string): Binary {
  if (isAscii(text)) return fromText(change(text));
  let result = "";
  let run = "";
  for (let index = 0; index < text.length;) {
    const code = codepointAt(text, index);
    if (code >= 0) run += code < 0x80 ? text[index] : String.fromCodePoint(code);
    else [result, run] = [result + fromText(change(run)) + text[index], ""];
    index += utf8Size(code);
  }
  return result + fromText(change(run));
}
