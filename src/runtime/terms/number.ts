import type { Term } from "./term.ts";

/** A `number` when it is a safe integer (never -0), and a `bigint` only beyond that: each value has one form. */
export type Integer = number | bigint;

/** Always finite. Boxed, so that `1.0` is not `1`. */
export class Float {
  constructor(readonly value: number) {}
}

export type Numeric = Integer | Float;

export function isInteger(term: Term | undefined): term is Integer {
  return typeof term === "number" || typeof term === "bigint";
}

export function isNumber(term: Term | undefined): term is Numeric {
  return typeof term === "number" || term instanceof Float || typeof term === "bigint";
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function fromBigInt(value: bigint): Integer {
  return value >= -SAFE && value <= SAFE ? Number(value) : value;
}

/** The integer equal to a whole, finite double. */
export function fromWhole(value: number): Integer {
  return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
}

/** The nearest double; infinite for an integer too big to have one. */
export function toDouble(value: Numeric): number {
  return value instanceof Float ? value.value : Number(value);
}
