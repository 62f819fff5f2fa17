import type { Definition } from '../../declaration.js';
import { type Operand, Reference } from '../../grid.js';
import { withAlias } from '../alias.js';
import { fromNumbers, numbersOf, sumOf } from '../numbers.js';
import { longVariance } from './long-variance.js';
import { atLeastOne, meanOf } from './totals.js';

function centre(numbers: number[]): number[] {
  const mean = meanOf(numbers);
  return numbers.map((number) => number - mean);
}

/** Each number's distance from the mean. The second pass takes out the rounding of the mean itself. */
export function deviationsOf(numbers: number[]): number[] {
  return centre(centre(numbers));
}

export function dotProduct(first: number[], second: number[] = first): number {
  return sumOf(first, (number, index) => number * second[index]);
}

/** From this many rows, sharing blocks with other formulas is worth the slower arithmetic. */
const LONG_RANGE = 256;

function variance(operands: Operand[], lostDegrees: number): number {
  const key = `variance ${lostDegrees}`;
  const byDeviations = (): number =>
    fromNumbers(
      operands,
      key,
      (numbers) => dotProduct(deviationsOf(numbers)) / atLeastOne(numbers.length - lostDegrees),
    );
  const [range] = operands;
  if (operands.length > 1 || !(range instanceof Reference) || range.rows < LONG_RANGE) return byDeviations();
  return range.memo(key, () => longVariance(range, lostDegrees) ?? byDeviations());
}

export function sampleVariance(...operands: Operand[]): number {
  return variance(operands, 1);
}

export function populationVariance(...operands: Operand[]): number {
  return variance(operands, 0);
}

export function sampleDeviation(...operands: Operand[]): number {
  return Math.sqrt(variance(operands, 1));
}

export function populationDeviation(...operands: Operand[]): number {
  return Math.sqrt(variance(operands, 0));
}

function someDeviationsOf(operands: Operand[]): number[] {
  const numbers = numbersOf(operands);
  atLeastOne(numbers.length, '#NUM!');
  return deviationsOf(numbers);
}

export const SPREAD: Definition[] = [
  ...withAlias('VAR', ['VAR.S(number:raw, ...)', 'The variance of a sample.', sampleVariance]),
  ...withAlias('VARP', ['VAR.P(number:raw, ...)', 'The variance of a population.', populationVariance]),
  ...withAlias('STDEV', ['STDEV.S(number:raw, ...)', 'The standard deviation of a sample.', sampleDeviation]),
  ...withAlias('STDEVP', [
    'STDEV.P(number:raw, ...)',
    'The standard deviation of a population.',
    populationDeviation,
  ]),
  [
    'DEVSQ(number:raw, ...)',
    'The sum of the squares of the distances from the mean.',
    (...operands: Operand[]): number => dotProduct(someDeviationsOf(operands)),
  ],
  [
    'AVEDEV(number:raw, ...)',
    'The mean of the distances from the mean.',
    (...operands: Operand[]): number => meanOf(someDeviationsOf(operands).map(Math.abs)),
  ],
];
