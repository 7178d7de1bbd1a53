import { float } from "../../../../runtime/arithmetic.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { ERROR, Float, fromBigInt, isTuple, toDouble, TRUE, type Term } from "../../../../runtime/terms.ts";
import { argumentError } from "../../../struct.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { byteList } from "../chars.ts";
import { formatFloat } from "../erlang/conversions.ts";
import { exactRatio, floatToString } from "../float_text.ts";
import { pow } from "./elementary.ts";

/** Rounds `numerator / denominator`, both positive, for a float of the given sign. */
type Rounding = (numerator: bigint, denominator: bigint, negative: boolean) => bigint;

const up = (numerator: bigint, denominator: bigint): bigint => (numerator + denominator - 1n) / denominator;

const ROUNDINGS: Readonly<Record<string, Rounding>> = {
  round: (numerator, denominator) => (2n * numerator + denominator) / (2n * denominator),
  floor: (numerator, denominator, negative) => (negative ? up(numerator, denominator) : numerator / denominator),
  ceil: (numerator, denominator, negative) => (negative ? numerator / denominator : up(numerator, denominator)),
};

/** Works on the float's exact binary value, so 2.675, which is really a little less, rounds to 2.67. */
function roundTo(value: number, precision: Term, rounding: Rounding): Float {
  if (typeof precision !== "number" || precision < 0 || precision > 15) {
    throw argumentError(`precision ${inspectPlain(precision)} is out of valid range of 0..15`);
  }
  if (Number.isInteger(value)) return new Float(value);
  const [numerator, denominator] = exactRatio(Math.abs(value));
  const size = Number(`${rounding(numerator * 10n ** BigInt(precision), denominator, value < 0)}e-${precision}`);
  return new Float(value < 0 ? -size : size);
}

/** The deprecated options say `compact: true` where Erlang says `:compact`. */
function formatWith(value: number, options: readonly Term[]): string {
  const flags = options.flatMap((option): Term[] => {
    if (!isTuple(option, 2) || typeof option[1] === "number") return [option];
    return option[1] === TRUE ? [option[0]] : [];
  });
  return formatFloat(value, flags);
}

export const floatModule = elixirModule("Float", (m) => {
  for (const [name, rounding] of Object.entries(ROUNDINGS)) {
    m.pure(name, [t.float, t.optional(t.any, 0)], (value, precision) => roundTo(value, precision, rounding));
  }
  m.pure("parse", [t.binary], (text) => {
    const literal = /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/.exec(text)?.[0];
    const value = Number(literal);
    return Number.isFinite(value) ? [new Float(value), text.slice(literal!.length)] : ERROR;
  });
  m.pure("pow", [t.float, t.number], (base, exponent) => float(pow(base, toDouble(exponent))));
  m.pure("ratio", [t.float], (value) => exactRatio(value).map(fromBigInt));
  m.pure("max_finite", [], () => new Float(Number.MAX_VALUE));
  m.pure("min_finite", [], () => new Float(-Number.MAX_VALUE));
  m.pure("to_string", [t.float], floatToString);
  m.pure("to_string", [t.float, t.array], formatWith);
  m.pure("to_charlist", [t.float], (value) => byteList(floatToString(value)));
  m.pure("to_char_list", [t.float], (value) => byteList(floatToString(value)));
  m.pure("to_char_list", [t.float, t.array], (value, options) => byteList(formatWith(value, options)));
});
