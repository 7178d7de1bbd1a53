import { float } from "../../../../runtime/arithmetic.ts";
import { builtinModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { Float, isNumber, toDouble } from "../../../../runtime/terms.ts";
import { acos, asin, atan, atan2, cos, erf, erfc, exp, log, log2, pow, sin, tan } from "./elementary.ts";

const real = t.param("not a number", (term) => (isNumber(term) ? float(toDouble(term)).value : undefined));

const SHARED_WITH_JAVASCRIPT = ["sinh", "tanh", "asinh", "acosh", "atanh", "log10", "sqrt", "floor", "ceil"] as const;

/** By the definition where the C library goes by it, so that the last digit agrees. */
const cosh = (x: number): number =>
  Math.abs(x) > 0.35 && Math.abs(x) < 22 ? exp(Math.abs(x)) / 2 + 0.5 / exp(Math.abs(x)) : Math.cosh(x);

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
