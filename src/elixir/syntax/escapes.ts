/** Backslash escapes in strings, charlists, atoms and sigils. */
import { encodeCodepoint, isCodepoint, type Binary } from "../../runtime/terms.ts";
import { argumentError } from "../struct.ts";

const NAMED: Readonly<Record<string, number>> = {
  0: 0,
  a: 7,
  b: 8,
  d: 127,
  e: 27,
  f: 12,
  n: 10,
  r: 13,
  s: 32,
  t: 9,
  v: 11,
};

/** The codepoint that a backslash and this character stand for. */
export function escapedCodepoint(char: string): number {
  return NAMED[char] ?? char.codePointAt(0)!;
}

const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|[xu]\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|(\r?\n)|([^]))/g;

/** Replaces each escape. For a malformed one, throws what `reject` makes of the problem and the escape's start. */
export function unescapeOr(raw: Binary, reject: (problem: string, escape: string) => unknown): Binary {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (_all, byte?: string, braced?: string, four?: string, newline?: string, char = "") => {
    if (byte !== undefined) return String.fromCharCode(parseInt(byte, 16));
    if (newline !== undefined) return "";
    const digits = braced ?? four;
    if (digits !== undefined) {
      const code = parseInt(digits, 16);
      if (isCodepoint(code)) return encodeCodepoint(code);
      throw reject(`invalid or reserved Unicode code point \\u{${digits}}`, "\\u");
    }
    if (char === "x")
      throw reject("invalid hex escape character, expected \\xHH where H is a hexadecimal digit", "\\x");
    if (char !== "u") return String.fromCharCode(escapedCodepoint(char));
    throw reject("invalid Unicode escape character, expected \\uHHHH or \\u{H*} where H is a hexadecimal digit", "\\u");
  });
}

/** Replaces each escape, raising `ArgumentError` for a malformed one. */
export function unescape(raw: Binary): Binary {
  return unescapeOr(raw, argumentError);
}
