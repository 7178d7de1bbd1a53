/** The parser's place among the tokens, and the little that it must remember of what it has just read. */
import { atoms, Cons, EMPTY, toText, type List } from "../../../runtime/terms.ts";
import { MAX_NESTING, SyntaxFailure, tooDeep, type Position } from "../failure.ts";
import type { Token, TokenKind } from "../tokens/token.ts";

const a = atoms("line", "column");

export class Cursor {
  token: Token;
  /** True among the arguments of a call without parentheses, where a `do` belongs to the outermost such call. */
  inBareCall = false;
  /** The token after the latest `do` block. */
  afterBlock: Token | undefined = undefined;
  /** The latest call with several arguments and no parentheses. Where a comma could follow, it is ambiguous. */
  greedyCall: { readonly at: Position; readonly next: Token } | undefined = undefined;
  /** The first token of the clause being read, the only place for `(a, b) ->`. */
  clauseStart: Token | undefined = undefined;
  private index = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly columns: boolean,
    public depth = 0,
  ) {
    this.token = tokens[0]!;
  }

  peek(offset: number): Token {
    return this.tokens[this.index + offset] ?? this.token;
  }

  is(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  isOperator(name: string): boolean {
    return this.token.kind === "operator" && this.token.text === name;
  }

  /** Whether this token comes next with no space before it. */
  touches(kind: TokenKind): boolean {
    return this.token.kind === kind && !this.token.spaced;
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== "eof") this.token = this.tokens[++this.index]!;
    return token;
  }

  /** Takes a token after which a line may break. */
  nextOpen(): Token {
    const token = this.next();
    this.accept("newline");
    return token;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: TokenKind): Token {
    if (this.token.kind !== kind) throw this.unexpected();
    return this.next();
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) throw tooDeep(this.token);
  }

  /** Reads what stands between the opener at hand and its closer, where `do` blocks are free again. */
  enclosed<T>(closer: TokenKind, read: () => T): T {
    const { inBareCall } = this;
    this.inBareCall = false;
    this.nextOpen();
    const result = read();
    this.accept("newline");
    this.expect(closer);
    this.inBareCall = inBareCall;
    return result;
  }

  meta({ line, column }: Position): List {
    return new Cons([a.line, line], this.columns ? new Cons([a.column, column], EMPTY) : EMPTY);
  }

  unexpected(token = this.token): SyntaxFailure {
    if (token.kind === "eof") {
      const last = this.tokens.findLast(({ kind }) => kind !== "eof") ?? token;
      return new SyntaxFailure(last, "syntax error before: ", "", "", true);
    }
    return new SyntaxFailure(token, "syntax error before: ", describe(token));
  }
}

const ERLANG_WORDS =
  /^(?:after|and|andalso|band|begin|case|catch|cond|div|end|fun|if|let|not|of|or|receive|rem|try|when|xor)$/;

/** Elixir shows most tokens as Erlang would print their names. */
function describe({ kind, text, quoted }: Token): string {
  if (kind === "newline") return "eol";
  if (kind === "sigil") return `sigil ~${text}`;
  if (quoted !== undefined) return `"${typeof quoted.parts[0] === "string" ? toText(quoted.parts[0]) : ""}"`;
  if (kind === "key") return `'${text}:'`;
  if (kind === "literal" && /^[\d?]/.test(text)) return text.startsWith("?") ? text : `"${text}"`;
  const name = kind === "%{" ? "%{}" : kind === "literal" ? text.replace(/^:/, "") : text;
  return /^[a-z][\w@]*$/.test(name) && !ERLANG_WORDS.test(name) ? name : `'${name.replaceAll("\\", "\\\\")}'`;
}
