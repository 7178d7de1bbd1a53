/**
 * Elementary functions, rounded to the nearest double. The C library under the BEAM all but always gives that one,
 * while JavaScript's often gives its neighbour, and not the same in each browser; a printed float would show it.
 * At the extremes, where the wide arithmetic would overflow or lose its digits, JavaScript's answer stands.
 */
import { minus, over, plus, times, wide, type Wide } from "./double_double.ts";

const ONE = wide(1);
const LN2 = wide(Math.LN2, 2.3190468138462996e-17);
/** Three doubles whose sum is π/2, so that subtracting a multiple of it leaves the remainder its digits. */
const HALF_PI = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];

const INVERSE_FACTORIALS = [ONE];
for (let n = 1; n <= 21; n++) INVERSE_FACTORIALS.push(over(INVERSE_FACTORIALS[n - 1]!, wide(n)));

/** The sum of `x ** i / (first + i * step)!`, for as long as the table lasts. */
function series(x: Wide, first: number, step: number): Wide {
  let n = 20 + first;
  // The late terms are too small to need the extra digits.
  let late = 0;
  for (; n > 9; n -= step) late = late * x.high + INVERSE_FACTORIALS[n]!.high;
  let sum = wide(late);
  for (; n >= first; n -= step) sum = plus(times(sum, x), INVERSE_FACTORIALS[n]!);
  return sum;
}

function wideExp(x: Wide): Wide {
  const twos = Math.round(x.high / Math.LN2);
  const { high, low } = series(minus(x, times(LN2, wide(twos))), 0, 1);
  const scale = 2 ** twos;
  return wide(high * scale, low * scale);
}

/** One step of Newton's method from JavaScript's estimate. */
function wideLog(x: number): Wide {
  const estimate = Math.log(x);
  return plus(wide(estimate), minus(times(wide(x), wideExp(wide(-estimate))), ONE));
}

/** The sine of `x` and so many quarter turns more. */
function wideSin(x: number, quarterTurns: number): Wide {
  const turns = Math.round(x / HALF_PI[0]!);
  const rest = HALF_PI.reduce((left, part) => minus(left, times(wide(part), wide(turns))), wide(x));
  const square = times(rest, wide(-rest.high, -rest.low));
  const quadrant = (turns + quarterTurns) & 3;
  const value = quadrant % 2 === 0 ? times(rest, series(square, 1, 2)) : series(square, 0, 2);
  return quadrant < 2 ? value : wide(-value.high, -value.low);
}

const isModerate = (x: number): boolean => Math.abs(x) > 1e-250 && Math.abs(x) < 1e250;
const hasWideLog = (x: number): boolean => x > 0 && isModerate(x) && Math.abs(x - 1) > 1e-9;
const isModerateAngle = (x: number): boolean => isModerate(x) && Math.abs(x) < 1e9;

export const exp = (x: number): number => (Math.abs(x) < 600 ? wideExp(wide(x)).high : Math.exp(x));
export const log = (x: number): number => (hasWideLog(x) ? wideLog(x).high : Math.log(x));
export const log2 = (x: number): number => (hasWideLog(x) ? over(wideLog(x), LN2).high : Math.log2(x));
export const sin = (x: number): number => (isModerateAngle(x) ? wideSin(x, 0).high : Math.sin(x));
export const cos = (x: number): number => (isModerateAngle(x) ? wideSin(x, 1).high : Math.cos(x));
export const tan = (x: number): number => (isModerateAngle(x) ? over(wideSin(x, 0), wideSin(x, 1)).high : Math.tan(x));

/** Each inverse function takes one step of Newton's method too. */
export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  if (![angle, x, y].every(isModerate)) return angle;
  const [sine, cosine] = [wideSin(angle, 0), wideSin(angle, 1)];
  return angle + minus(times(wide(y), cosine), times(wide(x), sine)).high / (x * cosine.high + y * sine.high);
}

export const atan = (x: number): number => atan2(x, 1);

export function asin(x: number): number {
  const angle = Math.asin(x);
  return isModerate(x) && Math.abs(x) < 1 ? angle + minus(wide(x), wideSin(angle, 0)).high / Math.cos(angle) : angle;
}

export function acos(x: number): number {
  const angle = Math.acos(x);
  return Math.abs(x) < 1 ? angle - minus(wide(x), wideSin(angle, 1)).high / Math.sin(angle) : angle;
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const estimate = base ** exponent;
  if (estimate === 0 || !Number.isFinite(estimate)) return estimate;
  if (Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0 && Math.abs(base) > 1) {
    return Math.abs(estimate) < 1e14 ? Math.round(estimate) : Number(BigInt(base) ** BigInt(exponent));
  }
  if (!isModerate(estimate) || !hasWideLog(Math.abs(base))) return estimate;
  return Math.sign(estimate) * wideExp(times(wideLog(Math.abs(base)), wide(exponent))).high;
}

const TWO_OVER_ROOT_PI = wide(1.1283791670955126, 1.533545961316588e-17);
/** From here on, a continued fraction gives `erfc` more exactly than the series for `erf` does. */
const SERIES_LIMIT = 3;

function wideErf(x: number): Wide {
  const square = times(wide(x), wide(x));
  let sum = ONE;
  for (let n = 100; n > 0; n--) sum = plus(ONE, over(times(sum, square), wide(n + 0.5)));
  return over(times(times(TWO_OVER_ROOT_PI, wide(x)), sum), wideExp(square));
}

export const erf = (x: number): number =>
  Math.abs(x) < SERIES_LIMIT ? wideErf(x).high : Math.sign(x) * (1 - erfc(Math.abs(x)));

export function erfc(x: number): number {
  if (x <= -SERIES_LIMIT) return 2 - erfc(-x);
  if (x < SERIES_LIMIT) return minus(ONE, wideErf(x)).high;
  let fraction = x;
  for (let n = 100; n > 0; n--) fraction = x + n / 2 / fraction;
  return exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}
