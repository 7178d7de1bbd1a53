/** Floats to and from text, in each of the BEAM's formats. */
import type { Binary } from "../../../runtime/terms.ts";

export const signOf = (value: number): string => (value < 0 || Object.is(value, -0) ? "-" : "");

/** The shortest digits that read back as the same float, in whichever of plain and scientific notation is shorter. */
export function floatToString(value: number): Binary {
  const sign = signOf(value);
  const size = Math.abs(value);
  if (size === 0) return `${sign}0.0`;
  const [mantissa, power] = size.toExponential().split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  const exponent = Number(power);
  const scientific = `${digits[0]}.${digits.slice(1) || "0"}e${exponent}`;
  if (size >= 2 ** 53) return sign + scientific;
  const plain =
    exponent < 0
      ? `0.${"0".repeat(-exponent - 1)}${digits}`
      : `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
  return sign + (plain.length <= scientific.length ? plain : scientific);
}

/** The fraction in lowest terms that a float is exactly equal to. */
export function exactRatio(value: number): [numerator: bigint, denominator: bigint] {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return [BigInt(value), denominator];
}

/** `size * 10 ** places`, rounded to the nearest integer and to the even one on a tie, as C's printf does. */
function scaled(size: number, places: number): bigint {
  let [numerator, denominator] = exactRatio(size);
  if (places >= 0) numerator *= 10n ** BigInt(places);
  else denominator *= 10n ** BigInt(-places);
  const floor = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && floor % 2n === 1n) ? floor + 1n : floor;
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** The `decimals:` format. Where it can, the BEAM rounds the fraction in floating point, and so does this. */
export function floatToDecimals(value: number, places: number): Binary {
  const size = Math.abs(value);
  if (size > 2 ** 53 || places >= 19) return signOf(value) + withPoint(String(scaled(size, places)), places);
  const whole = Math.floor(size);
  const fraction = BigInt(Math.round((size - whole) * Number(`1e${places}`)));
  return signOf(value) + withPoint(String(BigInt(whole) * 10n ** BigInt(places) + fraction), places);
}

/** The `scientific:` format: one digit, the point, `places` more, and an exponent of at least two digits. */
export function floatToScientific(value: number, places: number): Binary {
  const size = Math.abs(value);
  let exponent = Number(size.toExponential(20).split("e")[1]);
  let digits = String(scaled(size, places - exponent));
  if (digits.length > places + 1) [digits, exponent] = [digits.slice(0, -1), exponent + 1];
  const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${signOf(value)}${withPoint(digits, places)}e${power}`;
}

/** Reads Erlang's float syntax, which needs a digit on each side of the point. */
export function parseFloatText(text: Binary): number | undefined {
  const value = /^[+-]?\d+[.,]\d+(?:[eE][+-]?\d+)?$/.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
