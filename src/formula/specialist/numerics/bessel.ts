// Bessel functions of whole order, for x above 0. Each recurrence runs in the direction in which it is stable.

const EULER = 0.5772156649015329;
/** From here Hankel's expansion is as exact as a double. */
const LARGE = 25;
/** The exponent in I and K is applied in parts of this size, so that only a result out of range overflows. */
const EXPONENT_PART = 200;

type Orders01 = [order0: number, order1: number];

/** Hankel's expansion for a large x. */
function hankel(x: number): { j: Orders01; y: Orders01 } {
  const [[p0, q0], [p1, q1]] = [0, 1].map((order) => {
    const sums = [0, 0];
    for (let index = 0, term = 1; Math.abs(term) > 1e-18; index++) {
      sums[index % 2] += index % 4 < 2 ? term : -term;
      term *= (4 * order - (2 * index + 1) ** 2) / (8 * (index + 1)) / x;
    }
    return sums;
  });
  // Subtracting the phase from x would round it, so the angle is turned instead.
  const size = 1 / Math.sqrt(Math.PI) / Math.sqrt(x);
  const cosine = (Math.cos(x) + Math.sin(x)) * size;
  const sine = (Math.sin(x) - Math.cos(x)) * size;
  return {
    j: [p0 * cosine - q0 * sine, p1 * sine + q1 * cosine],
    y: [p0 * sine + q0 * cosine, q1 * sine - p1 * cosine],
  };
}

/** The ratio of each order to the one below, down from `top` to above `bottom`: of J for the sign -1, of I for 1. */
function ratiosOf(x: number, sign: number, top: number, bottom: number = 0): Float64Array {
  const ratios = new Float64Array(Math.ceil(top) + 2);
  for (let order = Math.ceil(top); order > bottom; order--) {
    ratios[order] = x / (2 * order + sign * x * ratios[order + 1] || Number.EPSILON);
  }
  return ratios;
}

/** Every order from the ratios, scaled so that order 0 and twice every `step`th one add up to 1 (Miller). */
function normalized(ratios: Float64Array, step: number): Float64Array {
  let product = 1;
  const values = ratios.map((ratio, order) => (order ? (product *= ratio) : 1));
  const total = values.reduceRight(
    (sum, value, order) => (order % step ? sum : sum + (order ? 2 : 1) * value),
    0,
  );
  return values.map((value) => value / total);
}

/** J of all orders that matter up to `order`, for an x below `LARGE`. */
function smallJs(x: number, order: number): Float64Array {
  return normalized(ratiosOf(x, -1, order + 3 * LARGE), 2);
}

/** Neumann's series. */
function smallYs(x: number): Orders01 {
  const js = smallJs(x, 0);
  const logarithm = Math.log(x) - Math.LN2 + EULER;
  let [y0, y1] = [logarithm * js[0], logarithm * js[1] - js[0] / x];
  for (let half = 1; 2 * half + 1 < js.length; half++) {
    const factor = (half % 2 ? -1 : 1) / half;
    y0 -= 2 * factor * js[2 * half];
    y1 += factor * (js[2 * half - 1] - js[2 * half + 1]);
  }
  return [(2 / Math.PI) * y0, (2 / Math.PI) * y1];
}

function climb([current, next]: Orders01, x: number, order: number): number {
  for (let reached = 1; reached <= order; reached++)
    [current, next] = [next, ((2 * reached) / x) * next - current];
  return current;
}

export function besselJ(x: number, order: number): number {
  if (x < LARGE) return smallJs(x, order)[order];
  const turn = Math.min(order, Math.floor(x));
  let value = climb(hankel(x).j, x, turn);
  if (order > turn) {
    const ratios = ratiosOf(x, -1, order + 30 + 10 * Math.cbrt(x), turn);
    for (let reached = turn + 1; reached <= order; reached++) value *= ratios[reached];
  }
  return value;
}

export function besselY(x: number, order: number): number {
  return climb(x < LARGE ? smallYs(x) : hankel(x).y, x, order);
}

/** start · e^exponent · the product of the factors for orders 1 to `order`, which work against the exponent. */
function scaledProduct(
  start: number,
  exponent: number,
  order: number,
  factorAt: (order: number) => number,
): number {
  const sign = Math.sign(exponent);
  let [value, left] = [start, Math.abs(exponent)];
  for (let reached = 1; reached <= order; reached++) {
    value *= factorAt(reached);
    if (left && value > 1 !== sign > 0) {
      const part = Math.min(left, EXPONENT_PART);
      value *= Math.exp(sign * part);
      left -= part;
    }
  }
  const half = Math.exp((sign * left) / 2);
  return value * half * half;
}

export function besselI(x: number, order: number): number {
  if (x > 2 * order + 1000) return Infinity;
  const ratios = ratiosOf(x, 1, order + 30 + 10 * Math.sqrt(x));
  return scaledProduct(normalized(ratios, 1)[0], x, order, (reached) => ratios[reached]);
}

export function besselK(x: number, order: number): number {
  // The trapezoid rule on the integral of e^(x − x·cosh t)·cosh(order·t), whose error falls exponentially.
  const step = Math.min(0.125, 0.5 / Math.sqrt(x));
  let [k0, k1] = [0.5, 0.5];
  for (let index = 1, weight = 1; weight > 1e-20; index++) {
    const half = Math.sinh((index * step) / 2);
    weight = Math.exp(-2 * (x * half) * half);
    k0 += weight;
    k1 += weight * Math.cosh(index * step);
  }
  // Order −1 equals order 1, which starts the recurrence of the ratios.
  let ratio = k0 / k1;
  return scaledProduct(k0 * step, -x, order, (reached) => (ratio = (2 * (reached - 1)) / x + 1 / ratio));
}
