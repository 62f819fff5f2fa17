import { besselI, besselJ, besselK, besselY } from '../numerics/bessel.js';
import { erf, erfBetween, erfc } from '../numerics/error-function.js';
import { type Definition, positive, strict, withAlias, within } from '../toolkit.js';

/** The running time grows with the order. */
const MAX_ORDER = 100_000;

type Bessel = (x: number, order: number) => number;

function orderOf(order: number): number {
  return within(Math.floor(order), 0, MAX_ORDER, 'order');
}

/** J and I are even functions for an even order, and odd for an odd order. */
function firstKind(bessel: Bessel): Bessel {
  return (x, given) => {
    const order = orderOf(given);
    if (!x) return order ? 0 : 1;
    return bessel(Math.abs(x), order) * (x < 0 && order % 2 ? -1 : 1);
  };
}

function secondKind(bessel: Bessel): Bessel {
  return (x, order) => bessel(positive(x, 'value'), orderOf(order));
}

export const SPECIAL: Definition[] = [
  strict(['BESSELJ(x, order)', 'The Bessel function of the first kind.', firstKind(besselJ)]),
  strict(['BESSELY(x, order)', 'The Bessel function of the second kind.', secondKind(besselY)]),
  strict(['BESSELI(x, order)', 'The modified Bessel function of the first kind.', firstKind(besselI)]),
  strict(['BESSELK(x, order)', 'The modified Bessel function of the second kind.', secondKind(besselK)]),
  strict([
    'ERF(lower, [upper])',
    'The error function, or its rise from lower to upper.',
    (lower: number, upper?: number): number => (upper === undefined ? erf(lower) : erfBetween(lower, upper)),
  ]),
  strict(['ERF.PRECISE(x)', 'The error function.', erf]),
  ...withAlias('ERFC', strict(['ERFC.PRECISE(x)', 'The complementary error function.', erfc])),
  strict([
    'DELTA(number1, [number2])',
    '1 if the numbers are equal, and otherwise 0.',
    (first: number, second: number = 0): number => +(first === second),
  ]),
  strict([
    'GESTEP(number, [step])',
    '1 if the number is at least the step, and otherwise 0.',
    (number: number, step: number = 0): number => +(number >= step),
  ]),
];
