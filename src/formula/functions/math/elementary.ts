import { remainder } from '../../arithmetic/operations.js';
import { power } from '../../arithmetic/operators.js';
import type { Context } from '../../context.js';
import type { Definition } from '../../declaration.js';
import type { Value } from '../../value.js';
import { ensure, nonZero, notNegative, positive, within } from '../domain.js';
import { keepsDuration } from '../passes-dates.js';
import { strictNumber } from '../strict.js';

/** Excel's limit, past which a double gives an angle only roughly within its turn. */
const LARGEST_ANGLE = 2 ** 27 - 1;

export function ofAngle(ratio: (radians: number) => number): (radians: number) => number {
  return (radians) => ratio(within(radians, -LARGEST_ANGLE, LARGEST_ANGLE, 'angle'));
}

function logarithm(number: number, base: number = 10): number {
  positive(number, 'number');
  if (base === 10) return Math.log10(number);
  const result = Math.log2(number) / nonZero(Math.log2(positive(base, 'base')), 'logarithm of the base');
  // The division can miss an exact power by a rounding.
  return base ** Math.round(result) === number ? Math.round(result) : result;
}

export const ELEMENTARY: Definition[] = [
  keepsDuration(['ABS(number)', 'The number without its sign.', Math.abs]),
  ['SIGN(number)', 'The sign of a number: 1, 0 or -1.', Math.sign],
  keepsDuration([
    'MOD(number, divisor)',
    'The remainder of a division, with the sign of the divisor.',
    function (this: Context, number: number, divisor: number): number {
      return remainder(number, nonZero(divisor, 'divisor'), this.arithmetic);
    },
  ]),
  ['SQRT(number)', 'The square root.', (number: number): number => Math.sqrt(notNegative(number, 'number'))],
  ['POWER(number, power)', 'The number raised to a power.', power],
  ['EXP(power)', 'The number e raised to a power.', Math.exp],
  [
    'LN(number)',
    'The logarithm to base e.',
    (number: number): number => Math.log(positive(number, 'number')),
  ],
  ['LOG(number, [base])', 'The logarithm to a base, by default 10.', logarithm],
  ['LOG10(number)', 'The logarithm to base 10.', logarithm],
  ['PI()', 'The number pi.', (): number => Math.PI],
  [
    'DEGREES(radians)',
    'Converts radians to degrees.',
    (radians: number): number => (radians / Math.PI) * 180,
  ],
  [
    'RADIANS(degrees)',
    'Converts degrees to radians.',
    (degrees: number): number => (degrees / 180) * Math.PI,
  ],
  ['SIN(radians)', 'The sine.', ofAngle(Math.sin)],
  ['COS(radians)', 'The cosine.', ofAngle(Math.cos)],
  ['TAN(radians)', 'The tangent.', ofAngle(Math.tan)],
  [
    'ASIN(number)',
    'The inverse sine, in radians.',
    (number: number): number => Math.asin(within(number, -1, 1, 'number')),
  ],
  [
    'ACOS(number)',
    'The inverse cosine, in radians.',
    (number: number): number => Math.acos(within(number, -1, 1, 'number')),
  ],
  ['ATAN(number)', 'The inverse tangent, in radians.', Math.atan],
  [
    'ATAN2(x, y)',
    'The angle of a point from the x axis, in radians.',
    (x: number, y: number): number => {
      nonZero(x || y, 'distance from the origin');
      return Math.atan2(y || 0, x);
    },
  ],
  ['SINH(number)', 'The hyperbolic sine.', Math.sinh],
  ['COSH(number)', 'The hyperbolic cosine.', Math.cosh],
  ['TANH(number)', 'The hyperbolic tangent.', Math.tanh],
  ['ASINH(number)', 'The inverse hyperbolic sine.', Math.asinh],
  [
    'ACOSH(number)',
    'The inverse hyperbolic cosine.',
    (number: number): number => {
      ensure(number >= 1, 'The number must be 1 or more.');
      return Math.acosh(number);
    },
  ],
  [
    'ATANH(number)',
    'The inverse hyperbolic tangent.',
    (number: number): number => {
      ensure(Math.abs(number) < 1, 'The number must be above -1 and below 1.');
      return Math.atanh(number);
    },
  ],
  ['RAND()', 'A random number from 0 to below 1.', (): number => Math.random(), { volatile: true }],
  [
    'RANDBETWEEN(bottom:value=, top:value=)',
    'A random whole number from bottom to top.',
    (...limits: (Value | undefined)[]): number => {
      const [bottom, top] = limits.map(strictNumber);
      ensure(bottom <= top, 'The bottom cannot be above the top.');
      const min = Math.ceil(bottom);
      return min + Math.floor(Math.random() * (Math.floor(top) - min + 1));
    },
    { volatile: true },
  ],
];
