/** Source text to tokens. Line breaks are tokens too, except where the line plainly goes on. */
import { atom } from "../../../runtime/terms.ts";
import type { Position, SyntaxFailure } from "../failure.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../operators.ts";
import { scanCharacter, scanNumber } from "./numbers.ts";
import { BIDIRECTIONAL, bidirectional, scanQuotedAtom, scanQuotedName, scanSigil, scanString } from "./quotes.ts";
import { Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";
import { describeCodepoint, isKey, isNamedOperator, matchWord, scanWord, wordAtom } from "./words.ts";

function anyOf(symbols: readonly string[]): RegExp {
  const longestFirst = symbols.toSorted((a, b) => b.length - a.length);
  return new RegExp(longestFirst.map((symbol) => symbol.replace(/[^]/g, "\\$&")).join("|"), "y");
}

const OPERATORS = [...BINARY_OPERATORS.keys(), ...UNARY_OPERATORS.keys()].filter((name) => !/\w/.test(name));
const SYMBOL = anyOf([...OPERATORS, "->", "=>", "<<", ">>", "."]);
/** What can be an atom or a key without quotes. */
const ATOM_SYMBOL = anyOf([...OPERATORS.filter((name) => name !== "//"), "->", ".", "<<>>", "%{}", "%", "{}", "..//"]);
const BLANKS = /[ \t]*/y;
const COMMENT = /#[^\n]*/y;
const CONTINUATION = /\\\r?\n/y;
const STEPPED_RANGE_NAME = /\.\.\/\/(?=[ \t]*\/)/y;
const CAPTURED_SLASH = /&[ \t]*\/[ \t]*\//y;

export function tokenize(source: string, start: Position): readonly Token[] {
  return scanTokens(new Scanner(source, start.line, start.column));
}

/** Reads to the end of the source, or to the `}` that ends the interpolation being read. */
export function scanTokens(s: Scanner): readonly Token[] {
  for (let char; (char = s.peek()) !== "";) {
    if (char === "}" && s.depth > 0 && s.delimiters.balanced) break;
    scanToken(s, char);
  }
  s.delimiters.finish(s.position);
  s.push("eof", "", s.position);
  return s.tokens;
}

function scanToken(s: Scanner, char: string): void {
  switch (char) {
    case " ":
    case "\t":
      return skip(s, 1);
    case "\r":
      if (s.peek(1) !== "\n") throw unexpectedCharacter(s);
      return scanLineBreak(s, 2);
    case "\n":
      return scanLineBreak(s, 1);
    case "#":
      return skipComment(s);
    case '"':
    case "'":
      return s.last?.kind === "." ? scanQuotedName(s) : scanString(s);
    case ";":
      if (s.last?.kind === ";") throw unexpectedCharacter(s);
      return s.take(char, char);
    case "(":
    case ")":
    case "[":
    case "]":
    case "}":
    case ",":
      return s.take(char, char);
  }
  if (char >= "0" && char <= "9") return scanNumber(s);
  const word = matchWord(s);
  if (word !== undefined) return scanWord(s, word);
  if ((char === "?" && scanCharacter(s)) || (char === "~" && scanSigil(s)) || (char === ":" && scanAtom(s))) return;
  scanSymbol(s, char);
}

function skip(s: Scanner, length: number): void {
  s.advance(length);
  s.spaced = true;
}

function skipComment(s: Scanner): void {
  const comment = s.match(COMMENT)!;
  const hidden = BIDIRECTIONAL.exec(comment)?.[0];
  if (hidden !== undefined) throw bidirectional(s, "comment", hidden);
  skip(s, comment.length);
}

function scanLineBreak(s: Scanner, length: number): void {
  const last = s.last?.kind;
  if (last !== "newline" && last !== "," && last !== ";" && last !== ".") s.push("newline", "\n", s.position);
  s.delimiters.indentation = s.match(BLANKS, length)!.length;
  skip(s, length + s.delimiters.indentation);
}

/** Returns false if the colon starts no atom. */
function scanAtom(s: Scanner): boolean {
  const next = s.peek(1);
  if (next === '"' || next === "'") {
    scanQuotedAtom(s);
    return true;
  }
  const word = matchWord(s, 1);
  const name = word ?? s.match(ATOM_SYMBOL, 1);
  if (name === undefined) return false;
  s.take("literal", `:${name}`, name.length + 1, word === undefined ? atom(name) : wordAtom(s, word));
  return true;
}

function scanSymbol(s: Scanner, char: string): void {
  const key = s.match(ATOM_SYMBOL);
  if (key !== undefined && key !== "::" && isKey(s, key.length)) return s.take("key", key, key.length + 1);
  if (char === "{") {
    if (s.last?.kind === "%") throw s.fail("unexpected space between % and {. Syntax error before: ", "{");
    return s.take(char, char);
  }
  if (char === "%") {
    if (s.peek(1) === "(" || s.peek(1) === "[") throw s.fail("expected %{ to define a map, got: ", `%${s.peek(1)}`);
    return s.take(s.peek(1) === "{" ? "%{" : "%", char);
  }
  const symbol = s.match(SYMBOL);
  switch (symbol) {
    case undefined:
      return skipContinuation(s);
    case "<<":
    case ">>":
      return s.take(symbol, symbol);
    case ".":
    case "->":
    case "=>":
      s.joinLines();
      return s.take(symbol, symbol);
    default:
      return scanOperator(s, symbol);
  }
}

function scanOperator(s: Scanner, symbol: string): void {
  if (s.last?.kind === ".") return s.take("identifier", symbol === "//" ? "/" : symbol);
  if (symbol === "&" && /\d/.test(s.peek(1))) return s.take("capture", symbol);
  if (symbol === ".." && s.match(STEPPED_RANGE_NAME)) return s.take("identifier", "..//");
  if (symbol === "//" && s.last?.text === "&" && s.last.kind === "operator") return s.take("identifier", "/");
  if (symbol === "<<<" && s.startsWith("<<<<<<<") && s.position.column === 1) {
    throw s.fail("found an unexpected version control marker, please resolve the conflicts: ", s.match(/.*/y));
  }
  if (isNamedOperator(s, symbol.length) && !s.match(CAPTURED_SLASH)) return s.take("identifier", symbol);
  if (!UNARY_OPERATORS.has(symbol)) s.joinLines();
  s.take("operator", symbol);
}

function skipContinuation(s: Scanner): void {
  const { length } = s.match(CONTINUATION) ?? "";
  if (s.peek() === "\\" && s.peek(length || 1) === "") throw s.fail("invalid escape \\ at end of file");
  if (length === 0) throw unexpectedCharacter(s);
  skip(s, length);
}

const INVISIBLE: Readonly<Record<string, string>> = {
  "\0": "null byte",
  "\x07": "alert",
  "\b": "backspace",
  "\x7f": "delete",
  "\x1b": "escape",
  "\f": "form feed",
  "\r": "carriage return",
  "\v": "vertical tab",
};

function unexpectedCharacter(s: Scanner): SyntaxFailure {
  const char = String.fromCodePoint(s.source.codePointAt(s.index)!);
  const where = `(column ${s.position.column}, ${describeCodepoint(char)})`;
  return s.fail("unexpected token: ", `${INVISIBLE[char] ?? `"${char}"`} ${where}`);
}
