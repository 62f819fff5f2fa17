import type { Definition } from '../../declaration.js';
import { withAlias } from '../alias.js';
import { ensure, nonZero } from '../domain.js';
import { keepsDuration } from '../passes-dates.js';
import { strict } from '../strict.js';
import { round, type Rounding, roundQuotient, roundToMultiple } from './round.js';

// A `Rounding` is applied to the number's magnitude.
const { ceil: awayFromZero, floor: towardZero } = Math;

const SIGNS_DIFFER = 'The number and the multiple must have the same sign.';

function toDigits(rounding: Rounding): (number: number, digits?: number) => number {
  return (number, digits = 0) => round(number, digits, rounding);
}

/** A nonzero `mode` rounds negative numbers with `forPositive` too. */
function toMultiple(
  forPositive: Rounding,
  forNegative: Rounding,
): (number: number, step?: number, mode?: number) => number {
  return (number, step = 1, mode = 0) =>
    roundToMultiple(number, step, number < 0 && !mode ? forNegative : forPositive);
}

const ceilingMultiple = toMultiple(awayFromZero, towardZero);
const floorMultiple = toMultiple(towardZero, awayFromZero);

/** In CEILING and FLOOR, a negative step acts as a nonzero mode. */
function modeOf(number: number, step: number): number {
  ensure(number <= 0 || step >= 0, SIGNS_DIFFER);
  return +(step < 0);
}

const TO_MULTIPLES: Definition[] = [
  [
    'CEILING(number, multiple)',
    'Rounds up to a multiple.',
    (number: number, step: number): number => ceilingMultiple(number, step, modeOf(number, step)),
  ],
  [
    'FLOOR(number, multiple)',
    'Rounds down to a multiple.',
    (number: number, step: number): number =>
      number && floorMultiple(number, nonZero(step, 'multiple'), modeOf(number, step)),
  ],
  [
    'CEILING.MATH(number, [multiple=], [mode])',
    'Rounds up to a multiple; with a mode, away from zero.',
    ceilingMultiple,
  ],
  [
    'FLOOR.MATH(number, [multiple=], [mode])',
    'Rounds down to a multiple; with a mode, toward zero.',
    floorMultiple,
  ],
  ...withAlias('ISO.CEILING', [
    'CEILING.PRECISE(number, [multiple=])',
    'Rounds up to a multiple of either sign.',
    ceilingMultiple,
  ]),
  ['FLOOR.PRECISE(number, [multiple=])', 'Rounds down to a multiple of either sign.', floorMultiple],
];

export const ROUNDING: Definition[] = [
  ['ROUND(number, digits:integer)', 'Rounds to decimal places, halves away from zero.', toDigits(Math.round)],
  ['ROUNDUP(number, digits:integer)', 'Rounds to decimal places, away from zero.', toDigits(awayFromZero)],
  ['ROUNDDOWN(number, digits:integer)', 'Rounds to decimal places, toward zero.', toDigits(towardZero)],
  ['TRUNC(number, [digits:integer])', 'Rounds to decimal places, toward zero.', toDigits(towardZero)],
  [
    'INT(number)',
    'Rounds down to a whole number.',
    (number: number): number => round(number, 0, number < 0 ? awayFromZero : towardZero),
  ],
  [
    'EVEN(number)',
    'Rounds to an even number, away from zero.',
    (number: number): number => roundToMultiple(number, 2, awayFromZero),
  ],
  [
    'ODD(number)',
    'Rounds to an odd number, away from zero.',
    (number: number): number => {
      const whole = round(number, 0, awayFromZero);
      return whole % 2 ? whole : whole + (number < 0 ? -1 : 1);
    },
  ],
  ...TO_MULTIPLES.map(keepsDuration),
  strict(
    keepsDuration([
      'MROUND(number, multiple)',
      'Rounds to the nearest multiple.',
      (number: number, step: number): number => {
        ensure(number * step >= 0, SIGNS_DIFFER);
        return roundToMultiple(number, step, Math.round);
      },
    ]),
  ),
  strict([
    'QUOTIENT(number, divisor)',
    'The whole part of a division.',
    (number: number, divisor: number): number =>
      roundQuotient(number, nonZero(divisor, 'divisor'), towardZero),
  ]),
];
