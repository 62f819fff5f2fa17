// Bessel functions of integer order, for x > 0. Each recurrence runs in its stable direction.

const EULER_GAMMA = 0.5772156649015329;
/** From this x, Hankel's asymptotic expansion reaches double precision. */
const LARGE = 25;
/** The exponent in I and K is applied in parts of this size, so that only a result out of range overflows. */
const EXPONENT_PART = 200;

type Orders01 = [order0: number, order1: number];

function hankel(x: number): { j: Orders01; y: Orders01 } {
  const [[p0, q0], [p1, q1]] = [0, 1].map((order) => {
    const sums = [0, 0];
    for (let index = 0, term = 1; Math.abs(term) > 1e-18; index++) {
      sums[index % 2] += index % 4 < 2 ? term : -term;
      term *= (4 * order - (2 * index + 1) ** 2) / (8 * (index + 1)) / x;
    }
    return sums;
  });
  // Subtracting the phase from x would round it, so the angle-difference identities are used.
  const size = 1 / Math.sqrt(Math.PI) / Math.sqrt(x);
  const cosine = (Math.cos(x) + Math.sin(x)) * size;
  const sine = (Math.sin(x) - Math.cos(x)) * size;
  return {
    j: [p0 * cosine - q0 * sine, p1 * sine + q1 * cosine],
    y: [p0 * sine + q0 * cosine, q1 * sine - p1 * cosine],
  };
}

/** Backward recurrence for f(n) / f(n − 1), from n = `top` to `bottom` + 1. f is J for the sign -1, and I for 1. */
function ratiosOf(x: number, sign: number, top: number, bottom: number = 0): Float64Array {
  const ratios = new Float64Array(Math.ceil(top) + 2);
  for (let order = Math.ceil(top); order > bottom; order--) {
    ratios[order] = x / (2 * order + sign * x * ratios[order + 1] || Number.EPSILON);
  }
  return ratios;
}

/** Miller's algorithm: the values from their ratios, scaled so that order 0 plus twice every `step`th order is 1. */
function miller(ratios: Float64Array, step: number): Float64Array {
  let product = 1;
  const values = ratios.map((ratio, order) => (order ? (product *= ratio) : 1));
  const total = values.reduceRight(
    (sum, value, order) => (order % step ? sum : sum + (order ? 2 : 1) * value),
    0,
  );
  return values.map((value) => value / total);
}

/** J for every order up to `order`, and the higher ones that are not negligible. Requires x < `LARGE`. */
function smallJs(x: number, order: number): Float64Array {
  return miller(ratiosOf(x, -1, order + 3 * LARGE), 2);
}

function neumannSeries(x: number): Orders01 {
  const js = smallJs(x, 0);
  const logarithm = Math.log(x) - Math.LN2 + EULER_GAMMA;
  let [y0, y1] = [logarithm * js[0], logarithm * js[1] - js[0] / x];
  for (let half = 1; 2 * half + 1 < js.length; half++) {
    const factor = (half % 2 ? -1 : 1) / half;
    y0 -= 2 * factor * js[2 * half];
    y1 += factor * (js[2 * half - 1] - js[2 * half + 1]);
  }
  return [(2 / Math.PI) * y0, (2 / Math.PI) * y1];
}

function recurUpward([current, next]: Orders01, x: number, order: number): number {
  for (let n = 1; n <= order; n++) [current, next] = [next, ((2 * n) / x) * next - current];
  return current;
}

export function besselJ(x: number, order: number): number {
  if (x < LARGE) return smallJs(x, order)[order];
  const turn = Math.min(order, Math.floor(x));
  let value = recurUpward(hankel(x).j, x, turn);
  if (order > turn) {
    const ratios = ratiosOf(x, -1, order + 30 + 10 * Math.cbrt(x), turn);
    for (let n = turn + 1; n <= order; n++) value *= ratios[n];
  }
  return value;
}

export function besselY(x: number, order: number): number {
  return recurUpward(x < LARGE ? neumannSeries(x) : hankel(x).y, x, order);
}

/** start · e^exponent · factorAt(1) ⋯ factorAt(order), where the factors offset the exponential. */
function scaledProduct(
  start: number,
  exponent: number,
  order: number,
  factorAt: (order: number) => number,
): number {
  const sign = Math.sign(exponent);
  let [value, left] = [start, Math.abs(exponent)];
  for (let n = 1; n <= order; n++) {
    value *= factorAt(n);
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
  return scaledProduct(miller(ratios, 1)[0], x, order, (n) => ratios[n]);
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
  return scaledProduct(k0 * step, -x, order, (n) => (ratio = (2 * (n - 1)) / x + 1 / ratio));
}
