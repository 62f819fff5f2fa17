import { type Definition, ensure, nonZero, ofAngle } from '../toolkit.js';

function reciprocal(ratio: (x: number) => number): (x: number) => number {
  return (x) => 1 / nonZero(ratio(x), 'number');
}

export const TRIGONOMETRY: Definition[] = [
  ['COT(radians)', 'The cotangent.', ofAngle(reciprocal(Math.tan))],
  ['CSC(radians)', 'The cosecant.', ofAngle(reciprocal(Math.sin))],
  ['SEC(radians)', 'The secant.', ofAngle(reciprocal(Math.cos))],
  ['COTH(number)', 'The hyperbolic cotangent.', reciprocal(Math.tanh)],
  ['CSCH(number)', 'The hyperbolic cosecant.', reciprocal(Math.sinh)],
  ['SECH(number)', 'The hyperbolic secant.', reciprocal(Math.cosh)],
  [
    'ACOT(number)',
    'The inverse cotangent, in radians from 0 to pi.',
    (number: number): number => Math.atan2(1, number),
  ],
  [
    'ACOTH(number)',
    'The inverse hyperbolic cotangent.',
    (number: number): number => {
      ensure(Math.abs(number) > 1, 'The number must be below -1 or above 1.');
      return (Math.sign(number) * Math.log1p(2 / (Math.abs(number) - 1))) / 2;
    },
  ],
];
