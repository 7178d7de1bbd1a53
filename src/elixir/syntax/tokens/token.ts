import type { Binary, Term } from "../../../runtime/terms.ts";
import type { Position } from "../failure.ts";

export type TokenKind =
  /** A number, a character, an unquoted atom, `true`, `false` or `nil`. */
  | "literal"
  | "identifier"
  | "alias"
  /** `name:` or `"name":`. */
  | "key"
  | "string"
  | "charlist"
  | "quoted_atom"
  | "sigil"
  | "operator"
  /** The `&` of `&1`. */
  | "capture"
  /** `else`, `rescue`, `catch` or `after`. */
  | "section"
  | "newline"
  | "eof"
  | Punctuation;

export type Punctuation =
  | ("(" | ")" | "[" | "]" | "{" | "}" | "<<" | ">>" | "do" | "fn" | "end")
  | ("%" | "%{" | "," | ";" | "." | "->" | "=>");

/** The tokens of one `#{...}`. */
export interface Interpolation extends Position {
  readonly tokens: readonly Token[];
}

export type Part = Binary | Interpolation;

/** What stands between quotes or a sigil's delimiters. */
export interface Quoted {
  readonly parts: readonly Part[];
  readonly delimiter: string;
  /** Of a heredoc. */
  readonly indentation?: number;
  /** Of a sigil. */
  readonly modifiers?: string;
}

export interface Token extends Position {
  readonly kind: TokenKind;
  /** The name of a word, key, operator or sigil; otherwise the source text. */
  readonly text: string;
  /** Whether white space comes before it, which tells `f(x)` from `f (x)` and `a - 1` from `a -1`. */
  readonly spaced: boolean;
  readonly value: Term | undefined;
  readonly quoted: Quoted | undefined;
}
