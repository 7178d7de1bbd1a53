/** Identifiers, aliases, keyword keys and reserved words. */
import { atom, isAscii, type Atom } from "../../../runtime/terms.ts";
import { SyntaxFailure, type Position } from "../failure.ts";
import type { Scanner } from "./scanner.ts";

const PLAIN_WORD = /[a-zA-Z_][\w@]*(?![\w@\u0080-\uffff])[?!]?/y;
const UNICODE_WORD = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}@]*[?!]?/uy;
const UPPER = /^[\p{Lu}\p{Lt}]/u;
const NOT_IN = /not[ \t]+in(?![\w@?!\u0080-\uffff]|:\s)/y;
const KEY_END = /:[ \t\r\n]/y;
const OPERAND_OF_SLASH = /[ \t]*\//y;
const MAX_ATOM_LENGTH = 255;

export function matchWord(s: Scanner, offset = 0): string | undefined {
  return s.match(PLAIN_WORD, offset) ?? s.match(UNICODE_WORD, offset);
}

/** Whether the `length` code units ahead are a keyword's key. */
export function isKey(s: Scanner, length: number): boolean {
  return s.peek(length) === ":" && s.match(KEY_END, length) !== undefined;
}

/** Whether the operator of `length` code units ahead is only being named, as in `&+/2`. */
export function isNamedOperator(s: Scanner, length: number): boolean {
  return s.match(OPERAND_OF_SLASH, length) !== undefined;
}

export function checkedAtom(name: string, at: Position): Atom {
  if (name.length <= MAX_ATOM_LENGTH || [...name].length <= MAX_ATOM_LENGTH) return atom(name);
  throw new SyntaxFailure(at, "atom length must be less than system limit: ", name);
}

/** Names that look alike are alike: they are composed, and the micro sign is the Greek letter. */
export function wordAtom(s: Scanner, word: string): Atom {
  return checkedAtom(isAscii(word) ? word : word.normalize("NFC").replaceAll("\u00b5", "\u03bc"), s.position);
}

export function describeCodepoint(char: string): string {
  return `code point U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function scanWord(s: Scanner, word: string): void {
  const { name } = wordAtom(s, word);
  const { length } = word;
  if (isKey(s, length)) return s.take("key", name, length + 1);
  if (s.peek(length) === ":" && s.peek(length + 1) !== ":") {
    throw s.fail("keyword argument must be followed by space after: ", `${word}:`);
  }
  const upper = UPPER.test(word);
  if (word.includes("@")) throw invalidCharacter(s, "@", upper ? "alias" : "identifier", word);
  if (upper) {
    const odd = /\W/u.exec(word)?.[0];
    if (odd === undefined) return s.take("alias", name);
    throw invalidCharacter(s, odd, "alias (only ASCII characters, without punctuation, are allowed)", word);
  }
  if (name === "__block__" || name === "__aliases__") throw s.fail("reserved token: ", name);
  if (s.last?.kind === "." || !scanReserved(s, name)) s.take("identifier", name, length);
}

function invalidCharacter(s: Scanner, char: string, place: string, word: string): SyntaxFailure {
  return s.fail(`invalid character "${char}" (${describeCodepoint(char)}) in ${place}: `, word);
}

function scanReserved(s: Scanner, word: string): boolean {
  switch (word) {
    case "true":
    case "false":
    case "nil":
      s.take("literal", word, word.length, atom(word));
      return true;
    case "do":
      if (s.last?.kind === "fn") throw s.fail("unexpected reserved word: ", "do", FN_WITH_DO);
      if (s.last?.kind === "," || s.last?.kind === ";") throw s.fail("unexpected reserved word: ", "do", STRAY_DO);
      s.joinLines();
      s.take(word, word);
      return true;
    case "fn":
    case "end":
      s.take(word, word);
      return true;
    case "else":
    case "rescue":
    case "catch":
    case "after":
      s.take("section", word);
      return true;
    case "not":
    case "and":
    case "or":
    case "in":
    case "when": {
      if (isNamedOperator(s, word.length)) return false;
      const notIn = s.match(NOT_IN);
      if (word !== "not" || notIn !== undefined) s.joinLines();
      s.take("operator", notIn === undefined ? word : "not in", (notIn ?? word).length);
      return true;
    }
    default:
      return false;
  }
}

const FN_WITH_DO = ". Anonymous functions are written as:\n\n    fn pattern -> expression end";
const STRAY_DO = '. A "do" block takes no comma before it. Write either "if x do ... end" or "if x, do: ..."';
