/** Arithmetic on unevaluated sums of two doubles, which carry about 106 bits. The first is the sum, rounded. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

export const wide = (high: number, low = 0): Wide => ({ high, low });

function normalized(large: number, small: number): Wide {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function plus(a: Wide, b: Wide): Wide {
  const sum = a.high + b.high;
  const ofB = sum - a.high;
  return normalized(sum, a.high - (sum - ofB) + (b.high - ofB) + a.low + b.low);
}

export const minus = (a: Wide, b: Wide): Wide => plus(a, wide(-b.high, -b.low));

/** The first 26 bits of a double, so that products of such halves are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

export function times(a: Wide, b: Wide): Wide {
  const product = a.high * b.high;
  const aTop = upperHalf(a.high);
  const bTop = upperHalf(b.high);
  const aRest = a.high - aTop;
  const bRest = b.high - bTop;
  const lost = aTop * bTop - product + aTop * bRest + aRest * bTop + aRest * bRest;
  return normalized(product, lost + a.high * b.low + a.low * b.high);
}

export function over(a: Wide, b: Wide): Wide {
  const estimate = a.high / b.high;
  return normalized(estimate, minus(a, times(b, wide(estimate))).high / b.high);
}
