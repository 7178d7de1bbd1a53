/** Integers to and from text, in bases 2 to 36. */
import { fromBigInt, type Binary, type Integer } from "../../../../runtime/terms.ts";

export function integerToString(value: Integer, base = 10): Binary {
  return base === 10 ? String(value) : value.toString(base).toUpperCase();
}

/** What a byte is worth as a digit; more than any base if it is none. */
function digitValue(byte: number): number {
  if (byte >= 48 && byte <= 57) return byte - 48;
  const letter = byte | 32;
  return letter >= 97 && letter <= 122 ? letter - 87 : Infinity;
}

/** Halves the digits, so that a long number costs a few big multiplications and not one for each digit. */
function readBig(digits: string, base: number): bigint {
  if (base === 10) return BigInt(digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, base));
  const low = digits.length >> 1;
  return readBig(digits.slice(0, -low), base) * BigInt(base) ** BigInt(low) + readBig(digits.slice(-low), base);
}

/** The integer that `text` starts with, and where it ends. */
export function leadingInteger(text: Binary, base = 10): { value: Integer; end: number } | undefined {
  const negative = text[0] === "-";
  const start = negative || text[0] === "+" ? 1 : 0;
  let end = start;
  let size = 0;
  for (let digit; end < text.length && (digit = digitValue(text.charCodeAt(end))) < base; end++) {
    size = size * base + digit;
  }
  if (end === start) return undefined;
  if (size <= Number.MAX_SAFE_INTEGER) return { value: negative ? 0 - size : size, end };
  const big = readBig(text.slice(start, end), base);
  return { value: fromBigInt(negative ? -big : big), end };
}

export function parseInteger(text: Binary, base = 10): Integer | undefined {
  const found = leadingInteger(text, base);
  return found?.end === text.length ? found.value : undefined;
}
