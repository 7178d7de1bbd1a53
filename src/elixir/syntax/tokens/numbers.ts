/** Integers, floats and `?c` characters. */
import { Float, fromBigInt, type Numeric } from "../../../runtime/terms.ts";
import { escapedCodepoint } from "../escapes.ts";
import type { Scanner } from "./scanner.ts";

const BASED = /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/y;
const DECIMAL = /\d+(?:_\d+)*(?:\.\d+(?:_\d+)*(?:[eE][+-]?\d+(?:_\d+)*)?)?/y;
const CHARACTER = /\?\\?[^]/uy;

export function scanNumber(s: Scanner): void {
  const based = s.match(BASED);
  const text = based ?? s.match(DECIMAL)!;
  const next = s.peek(text.length);
  if (based === undefined && /[a-zA-Z_]/.test(next)) {
    const advice =
      "Separate a number from a name with a space, a comma or an operator; a name cannot start with a digit";
    throw s.fail(`invalid character "${next}" after number ${text}. ${advice}. Syntax error before: `, next);
  }
  s.take("literal", text, text.length, valueOf(s, text));
}

function valueOf(s: Scanner, text: string): Numeric {
  const digits = text.replaceAll("_", "");
  if (!digits.includes(".")) return digits.length < 14 ? Number(digits) : fromBigInt(BigInt(digits));
  if (!Number.isFinite(Number(digits))) throw s.fail("invalid float number ", text);
  return new Float(Number(digits));
}

/** Returns false for a `?` that ends the source. */
export function scanCharacter(s: Scanner): boolean {
  const text = s.match(CHARACTER);
  if (text === undefined) return false;
  const escaped = text[1] === "\\" && text.length > 2;
  s.take("literal", text, text.length, escaped ? escapedCodepoint(text.slice(2)) : text.codePointAt(1));
  return true;
}
