/** Terms in Erlang's syntax, for `~w` and `~p`. All text here is JavaScript text. */
import {
  Atom,
  Bits,
  Cons,
  EMPTY,
  Float,
  Fun,
  isList,
  isTuple,
  isUtf8,
  Pid,
  Ref,
  TermMap,
  toArray,
  toText,
} from "../../../../runtime/terms.ts";
import type { Bitstring, Term } from "../../../../runtime/terms.ts";
import { floatToString } from "../../text/float_text.ts";

export interface Style {
  /** Whether lists and binaries that look like text are written as text. */
  readonly strings: boolean;
  /** Whether characters beyond Latin-1 may be written as they are. */
  readonly unicode: boolean;
}

/** A term ready to be laid out: a word, a sequence between brackets, or a map's entry. */
export type Shape = string | Sequence | Pair;

export interface Sequence {
  readonly open: string;
  readonly items: readonly Shape[];
  /** What follows the items: an improper list's tail, or the dots that stand for more. */
  readonly rest: readonly [separator: string, shape: Shape] | undefined;
  readonly close: string;
  /** Whether it is a tuple that starts with an atom. */
  readonly tagged: boolean;
  readonly length: number;
}

export interface Pair {
  readonly key: Shape;
  readonly value: Shape;
  readonly length: number;
}

const RESERVED = new Set(
  "after and andalso band begin bnot bor bsl bsr bxor case catch cond div end fun if let not of or orelse receive rem try when xor".split(
    " ",
  ),
);
const ESCAPES: Readonly<Record<number, string>> = {
  8: "b",
  9: "t",
  10: "n",
  11: "v",
  12: "f",
  13: "r",
  27: "e",
  92: "\\",
  127: "d",
};

export function escapeChar(code: number, quote: string, unicode: boolean): string {
  const char = String.fromCodePoint(code);
  if (char === quote || code in ESCAPES) return `\\${ESCAPES[code] ?? char}`;
  if (code < 32 || (code > 126 && code < 160)) return `\\${code.toString(8).padStart(3, "0")}`;
  return code > 255 && !unicode ? `\\x{${code.toString(16).toUpperCase()}}` : char;
}

export function quote(text: string, mark: string, unicode: boolean): string {
  return mark + Array.from(text, (char) => escapeChar(char.codePointAt(0)!, mark, unicode)).join("") + mark;
}

export function atomText({ name }: Atom, unicode: boolean): string {
  return /^[a-zß-öø-ÿ][\w@À-ÖØ-öø-ÿ]*$/.test(name) && !RESERVED.has(name) ? name : quote(name, "'", unicode);
}

export function isPrintable(code: Term, most = 255): boolean {
  if (typeof code !== "number" || code > most) return false;
  return (code >= 32 && code <= 126) || (code >= 8 && code <= 13) || code === 27 || code >= 160;
}

const codesOf = (text: string): number[] => Array.from(text, (char) => char.codePointAt(0)!);

function sequence(
  open: string,
  items: readonly Shape[],
  close: string,
  rest?: Sequence["rest"],
  tagged = false,
): Sequence {
  const inner = items.reduce((sum, item) => sum + item.length, Math.max(0, items.length - 1));
  const length = open.length + inner + (rest === undefined ? 0 : rest[0].length + rest[1].length) + close.length;
  return { open, items, rest, close, tagged, length };
}

/** Each item shown uses up one of the depth; a negative depth has no end. */
function shown<T>(items: readonly T[], depth: number): readonly T[] {
  return depth < 0 ? items : items.slice(0, depth - 1);
}

function bitsShape(bits: Bitstring, depth: number, { strings, unicode }: Style): Shape {
  if (typeof bits === "string" && bits !== "" && strings && depth !== 1) {
    const decodes = unicode && isUtf8(bits) && toText(bits) !== bits;
    const codes = codesOf(decodes ? toText(bits) : bits);
    const kept = depth < 0 ? codes : codes.slice(0, 4 * (depth - 1));
    if (kept.every((code) => isPrintable(code))) {
      const text = quote(kept.map((code) => String.fromCodePoint(code)).join(""), '"', unicode);
      return `<<${text}${decodes ? "/utf8" : ""}${kept.length < codes.length ? "..." : ""}>>`;
    }
  }
  const bytes = codesOf(bits instanceof Bits ? bits.bytes : bits).map(String);
  if (bits instanceof Bits) bytes.push(`${Number(bytes.pop()) >> (8 - (bits.bitSize % 8))}:${bits.bitSize % 8}`);
  const kept = shown(bytes, depth);
  return sequence("<<", kept.length < bytes.length ? [...kept, "..."] : kept, ">>");
}

function listShape(term: Term, depth: number, style: Style): Shape {
  const proper = toArray(term);
  if (style.strings && depth !== 1 && proper?.length && proper.every((code) => isPrintable(code))) {
    return quote(proper.map((code) => String.fromCodePoint(code as number)).join(""), '"', style.unicode);
  }
  const items: Shape[] = [];
  for (; term instanceof Cons && depth !== 1; term = term.tail) items.push(shapeOf(term.head, --depth, style));
  if (term === EMPTY) return items.length === 0 ? "[]" : sequence("[", items, "]");
  return items.length === 0
    ? "[...]"
    : sequence("[", items, "]", ["|", depth === 1 ? "..." : shapeOf(term, depth - 1, style)]);
}

function bracketed<T>(
  open: string,
  all: readonly T[],
  depth: number,
  shape: (item: T, index: number) => Shape,
  tagged = false,
): Shape {
  const items = shown(all, depth).map(shape);
  if (items.length === 0) return all.length === 0 ? `${open}}` : `${open}...}`;
  return sequence(open, items, "}", items.length < all.length ? [",", "..."] : undefined, tagged);
}

export function shapeOf(term: Term, depth: number, style: Style): Shape {
  if (depth === 0) return "...";
  if (term instanceof Atom) return atomText(term, style.unicode);
  if (term instanceof Float) return floatToString(term.value);
  if (term instanceof Pid) return `<${term.node?.number ?? 0}.${term.id}.0>`;
  if (term instanceof Ref) return `#Ref<0.0.0.${term.id}>`;
  if (typeof term === "string" || term instanceof Bits) return bitsShape(term, depth, style);
  if (isList(term)) return listShape(term, depth, style);
  if (isTuple(term)) {
    const tagged = term.length > 1 && term[0] instanceof Atom;
    return bracketed("{", term, depth, (item, index) => shapeOf(item, depth - index - 1, style), tagged);
  }
  if (term instanceof TermMap) {
    return bracketed("#{", term.entries(), depth, (entry) => {
      const [key, value] = entry.map((each) => shapeOf(each, depth - 1, style)) as [Shape, Shape];
      return { key, value, length: key.length + 4 + value.length };
    });
  }
  if (!(term instanceof Fun)) return String(term);
  const { module, name, external, index } = term.origin;
  return external
    ? `fun ${atomText(module, true)}:${atomText(name, true)}/${term.arity}`
    : `#Fun<${module.name}.${index}.0>`;
}

export function flatText(shape: Shape): string {
  if (typeof shape === "string") return shape;
  if ("key" in shape) return `${flatText(shape.key)} => ${flatText(shape.value)}`;
  const { open, items, rest, close } = shape;
  return open + items.map(flatText).join(",") + (rest === undefined ? "" : rest[0] + flatText(rest[1])) + close;
}
