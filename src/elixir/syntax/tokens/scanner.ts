/** A place in the source, and the tokens read so far. */
import type { Term } from "../../../runtime/terms.ts";
import { SyntaxFailure, type Position } from "../failure.ts";
import { Delimiters } from "./delimiters.ts";
import type { Quoted, Token, TokenKind } from "./token.ts";

export class Scanner {
  index = 0;
  /** Whether white space came since the last token. */
  spaced = false;
  tokens: Token[] = [];
  delimiters = new Delimiters();
  /** How many interpolations enclose this place. */
  depth = 0;
  /** The index that column 1 would have, were every character of this line one code unit. */
  private lineStart: number;

  constructor(
    readonly source: string,
    private line: number,
    column: number,
  ) {
    this.lineStart = 1 - column;
  }

  get position(): Position {
    return { line: this.line, column: this.index - this.lineStart + 1 };
  }

  get last(): Token | undefined {
    return this.tokens[this.tokens.length - 1];
  }

  /** The code unit `offset` ahead; empty at the end. */
  peek(offset = 0): string {
    return this.source.charAt(this.index + offset);
  }

  startsWith(text: string, offset = 0): boolean {
    return this.source.startsWith(text, this.index + offset);
  }

  /** What a sticky pattern matches `offset` ahead. */
  match(pattern: RegExp, offset = 0): string | undefined {
    const start = (pattern.lastIndex = this.index + offset);
    return pattern.test(this.source) ? this.source.slice(start, pattern.lastIndex) : undefined;
  }

  /** Moves on, counting lines, and a surrogate pair as one column. */
  advance(length: number): void {
    for (const end = this.index + length; this.index < end; this.index++) {
      const code = this.source.charCodeAt(this.index);
      if (code === 10) {
        this.line++;
        this.lineStart = this.index + 1;
      } else if (code >= 0xdc00 && code <= 0xdfff) this.lineStart++;
    }
  }

  /** Makes a token of the next `length` code units. */
  take(kind: TokenKind, text: string, length = text.length, value?: Term): void {
    this.push(kind, text, this.position, value);
    this.advance(length);
  }

  push(kind: TokenKind, text: string, { line, column }: Position, value?: Term, quoted?: Quoted): void {
    const token = { kind, text, line, column, spaced: this.spaced, value, quoted };
    this.delimiters.see(token);
    this.tokens.push(token);
    this.spaced = false;
  }

  /** Makes the coming token go on from the line before, as `|>` at the start of a line does. */
  joinLines(): void {
    if (this.last?.kind === "newline") this.tokens.pop();
  }

  fail(before: string, token?: string, after?: string): SyntaxFailure {
    return new SyntaxFailure(this.position, before, token, after);
  }
}
