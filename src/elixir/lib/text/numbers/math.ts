import { float } from "../../../../runtime/arithmetic.ts";
import { builtinModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { Float, isNumber, toDouble } from "../../../../runtime/terms.ts";
import { acos, asin, atan, atan2, cos, exp, log, log2, pow, sin, tan } from "./elementary.ts";

const real = t.param("not a number", (term) => (isNumber(term) ? float(toDouble(term)).value : undefined));

const SHARED_WITH_JAVASCRIPT = ["sinh", "tanh", "asinh", "acosh", "atanh", "log10", "sqrt", "floor", "ceil"] as const;

/** By the definition where the C library goes by it, so that the last digit agrees. */
const cosh = (x: number): number =>
  Math.abs(x) > 0.35 && Math.abs(x) < 22 ? exp(Math.abs(x)) / 2 + 0.5 / exp(Math.abs(x)) : Math.cosh(x);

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

export const mathModule = builtinModule("math", (m) => {
  for (const name of SHARED_WITH_JAVASCRIPT) m.pure(name, [real], (x) => float(Math[name](x)));
  for (const [name, compute] of Object.entries({ sin, cos, tan, asin, acos, atan, exp, log, log2, cosh, erf, erfc })) {
    m.pure(name, [real], (x) => float(compute(x)));
  }
  m.pure("atan2", [real, real], (y, x) => float(atan2(y, x)));
  m.pure("pow", [real, real], (base, exponent) => float(pow(base, exponent)));
  m.pure("fmod", [real, real], (x, y) => float(x % y));
  m.pure("pi", [], () => new Float(Math.PI));
  m.pure("tau", [], () => new Float(2 * Math.PI));
});
