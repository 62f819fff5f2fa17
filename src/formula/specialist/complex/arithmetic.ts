import { add as addDD, dd, multiply as multiplyDD, scaleOf } from '../numerics/double-double.js';
import { ensure } from '../toolkit.js';

export type Complex = readonly [real: number, imaginary: number];

const ONE: Complex = [1, 0];
/** Integer powers up to this use repeated squaring, so that i² is exactly −1. */
const MAX_SQUARING_POWER = 1024;
/** Past this real part, tanh is ±1 and the reciprocals of sinh and cosh are 2e^−|z|, to double precision. */
const LARGE_REAL = 20;

/** a·b + c·d in double-double, since the products may nearly cancel. */
function sumOfProducts(a: number, b: number, c: number, d: number): number {
  return addDD(multiplyDD(dd(a), dd(b)), multiplyDD(dd(c), dd(d))).high;
}

export function multiply([a, b]: Complex, [c, d]: Complex): Complex {
  return [sumOfProducts(a, c, -b, d), sumOfProducts(a, d, b, c)];
}

export function scaled([real, imaginary]: Complex, factor: number): Complex {
  return [real * factor, imaginary * factor];
}

export function divide(dividend: Complex, divisor: Complex): Complex {
  ensure(divisor.some(Boolean), 'A complex number cannot be divided by 0.');
  const scale = scaleOf(divisor);
  const [c, d] = divisor.map((part) => part / scale);
  const [real, imaginary] = multiply(dividend, [c, -d]).map((part) => part / (c * c + d * d) / scale);
  return [real, imaginary];
}

function polar(modulus: number, angle: number): Complex {
  return [modulus * Math.cos(angle), angle && modulus * Math.sin(angle)];
}

export function exp([real, imaginary]: Complex): Complex {
  return polar(Math.exp(real), imaginary);
}

export function log([real, imaginary]: Complex): Complex {
  const modulus = Math.hypot(real, imaginary);
  ensure(modulus > 0, 'Zero has no logarithm.');
  const angle = Math.atan2(imaginary, real);
  if (Math.abs(modulus - 1) > 0.5) return [Math.log(modulus), angle];
  // Near the unit circle, the modulus's rounding error would dominate its logarithm.
  const squares = [real, imaginary].map((part) => multiplyDD(dd(part), dd(part)));
  const [larger, smaller] = squares.sort((first, second) => second.high - first.high);
  return [Math.log1p(addDD(addDD(larger, dd(-1)), smaller).high) / 2, angle];
}

export function sqrt([real, imaginary]: Complex): Complex {
  const larger = Math.sqrt(Math.hypot(real, imaginary) / 2 + Math.abs(real) / 2);
  const smaller = larger && Math.abs(imaginary) / larger / 2;
  const sign = imaginary < 0 ? -1 : 1;
  return real < 0 ? [smaller, sign * larger] : [larger, sign * smaller];
}

export function power(base: Complex, exponent: number): Complex {
  ensure(base.some(Boolean) || exponent > 0, 'Zero has only positive powers.');
  if (!Number.isInteger(exponent) || Math.abs(exponent) > MAX_SQUARING_POWER) {
    return exponent === 0.5
      ? sqrt(base)
      : polar(Math.hypot(...base) ** exponent, Math.atan2(base[1], base[0]) * exponent);
  }
  let result = ONE;
  let square = exponent < 0 ? divide(ONE, base) : base;
  for (let bits = Math.abs(exponent); bits; bits >>= 1) {
    if (bits & 1) result = multiply(result, square);
    square = multiply(square, square);
  }
  return result;
}

export function sinh([real, imaginary]: Complex): Complex {
  return [Math.sinh(real) * Math.cos(imaginary), Math.cosh(real) * Math.sin(imaginary)];
}

export function cosh([real, imaginary]: Complex): Complex {
  return [Math.cosh(real) * Math.cos(imaginary), Math.sinh(real) * Math.sin(imaginary)];
}

export function tanh([real, imaginary]: Complex): Complex {
  if (Math.abs(real) > LARGE_REAL)
    return [Math.sign(real), 2 * Math.sin(2 * imaginary) * Math.exp(-2 * Math.abs(real))];
  const divisor = Math.sinh(real) ** 2 + Math.cos(imaginary) ** 2;
  return [Math.sinh(2 * real) / 2 / divisor, Math.sin(2 * imaginary) / 2 / divisor];
}

export function coth(z: Complex): Complex {
  return divide(ONE, tanh(z));
}

export function sech(z: Complex): Complex {
  return Math.abs(z[0]) > LARGE_REAL ? scaled(exp(scaled(z, -Math.sign(z[0]))), 2) : divide(ONE, cosh(z));
}

export function csch(z: Complex): Complex {
  return Math.abs(z[0]) > LARGE_REAL ? scaled(sech(z), Math.sign(z[0])) : divide(ONE, sinh(z));
}

export function timesI([real, imaginary]: Complex): Complex {
  return [-imaginary, real];
}

export function overI([real, imaginary]: Complex): Complex {
  return [imaginary, -real];
}
