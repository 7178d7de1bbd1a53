import { float } from "../../../../runtime/arithmetic.ts";
import { builtinModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { Float, isNumber, toDouble } from "../../../../runtime/terms.ts";

const real = t.param("not a number", (term) => (isNumber(term) ? float(toDouble(term)).value : undefined));

const SHARED_WITH_JAVASCRIPT = [
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "asinh",
  "acosh",
  "atanh",
  "exp",
  "log",
  "log2",
  "log10",
  "sqrt",
  "floor",
  "ceil",
] as const;

/** Below this the series for `erf` is the more exact, and from it on the continued fraction for `erfc`. */
const SERIES_LIMIT = 1.5;

function erf(x: number): number {
  if (Math.abs(x) >= SERIES_LIMIT) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 1;
  for (let n = 40; n > 0; n--) sum = 1 + (sum * 2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * x * sum * Math.exp(-x * x);
}

function erfc(x: number): number {
  if (x < SERIES_LIMIT) return 1 - erf(x);
  let fraction = x;
  for (let n = 200; n > 0; n--) fraction = x + n / 2 / fraction;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / fraction;
}

/** JavaScript's `**` can be a last digit out even where the answer is a whole number, so those are worked out exactly. */
export function power(base: number, exponent: number): Float {
  const estimate = float(base ** exponent);
  if (!Number.isInteger(base) || !Number.isInteger(exponent) || Math.abs(base) < 2) return estimate;
  if (exponent >= 0) return float(Number(BigInt(base) ** BigInt(exponent)));
  const inverse = base ** -exponent;
  if (base === 10) return float(Number(`1e${Math.max(exponent, -400)}`));
  return Number.isSafeInteger(inverse) ? float(1 / inverse) : estimate;
}

export const mathModule = builtinModule("math", (m) => {
  for (const name of SHARED_WITH_JAVASCRIPT) {
    const compute = Math[name];
    m.pure(name, [real], (x) => float(compute(x)));
  }
  m.pure("erf", [real], (x) => float(erf(x)));
  m.pure("erfc", [real], (x) => float(erfc(x)));
  m.pure("atan2", [real, real], (y, x) => float(Math.atan2(y, x)));
  m.pure("pow", [real, real], power);
  m.pure("fmod", [real, real], (x, y) => float(x % y));
  m.pure("pi", [], () => new Float(Math.PI));
  m.pure("tau", [], () => new Float(2 * Math.PI));
});
