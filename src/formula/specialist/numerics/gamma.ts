import { countWays } from '../toolkit.js';

const ROOT_TWO_PI = 2.5066282746310007;
const LOG_ROOT_TWO_PI = 0.9189385332046728;
/** The coefficients of 1/x, 1/x³… in Stirling's series, enough for double precision when x ≥ `LARGE`. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const LARGE = 10;

/** ln(x! / Stirling's approximation of x!), for a large x. */
function stirlingError(x: number): number {
  return STIRLING.reduceRight((sum, coefficient) => sum / (x * x) + coefficient) / x;
}

/** Works even if the ratio overflows or underflows. */
function logOfRatio(first: number, second: number): number {
  const ratio = first / second;
  return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(first) - Math.log(second);
}

/** ln Γ(x + step) − ln Γ(x), accurate however small the step. */
function logPochhammer(x: number, step: number): number {
  let rise = 0;
  for (; x < LARGE; x++) rise -= Math.log1p(step / x);
  const logRatio = Math.log1p(step / x);
  STIRLING.forEach((coefficient, index) => {
    const power = -2 * index - 1;
    rise += coefficient * x ** power * Math.expm1(power * logRatio);
  });
  return rise + (x - 0.5) * logRatio + step * (Math.log(x + step) - 1);
}

/** For x > 0. Computed relative to the zeros at 1 and 2, to stay accurate near them. */
export function logGamma(x: number): number {
  if (x < 0.5) return logPochhammer(1, x) - Math.log(x);
  if (x < LARGE) return x < 1.5 ? logPochhammer(1, x - 1) : logPochhammer(2, x - 2);
  return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + stirlingError(x);
}

/** For any x but 0 and the negative integers. */
export function gamma(x: number): number {
  if (Number.isInteger(x)) return countWays(x - 1, x - 1, true);
  if (x < -LARGE) {
    const nearest = Math.round(x);
    const sine = Math.sin(Math.PI * (x - nearest)) * (nearest % 2 ? -1 : 1);
    return -Math.PI / (x * sine) / gamma(-x);
  }
  let divisor = 1;
  for (; x < LARGE; x++) divisor *= x;
  // The whole power would overflow before the result does.
  const root = x ** (x / 2 - 0.25);
  return root === Infinity
    ? root
    : (root * Math.exp(-x) * root * ROOT_TWO_PI * Math.exp(stirlingError(x))) / divisor;
}

/** count·ln(count / mean) − excess, where the excess is count − mean, without cancellation (Loader, 2000). */
function deviance(count: number, mean: number, excess: number): number {
  const ratio = excess / 2 / (count / 2 + mean / 2);
  if (Math.abs(ratio) > 0.5) return count * logOfRatio(count, mean) - excess;
  let series = 0;
  for (let odd = 57; odd > 1; odd -= 2) series = (series + 1 / odd) * ratio * ratio;
  return excess * ratio + 2 * ratio * series * count;
}

/** ln(mean^count · e^−mean / count!) for a real count ≥ 0. A caller may pass a more accurate `excess`. */
export function logPoisson(count: number, mean: number, excess: number = count - mean): number {
  if (!count) return -mean;
  if (count < LARGE) return count * Math.log(mean) - mean - logPochhammer(1, count);
  // Loader's saddle-point form subtracts no large logarithms, so it is accurate at any size.
  return -deviance(count, mean, excess) - stirlingError(count) - LOG_ROOT_TWO_PI - Math.log(count) / 2;
}
