import { blockTotal } from '../../caches/block-results.js';
import { type Accumulator, runningTotal } from '../../caches/running-total.js';
import type { Definition } from '../../declaration.js';
import type { Operand } from '../../value-grid.js';
import { withAlias } from '../alias.js';
import { fromNumbers, numbersOf, sumOf } from '../numbers.js';
import { isLong, PowerSums } from './power-sums.js';
import { atLeastOne, meanOf } from './totals.js';

function centre(numbers: number[]): number[] {
  const mean = meanOf(numbers);
  for (let index = 0; index < numbers.length; index++) numbers[index] -= mean;
  return numbers;
}

/** The second pass removes the rounding error of the mean itself. */
export function deviationsOf(numbers: number[]): number[] {
  return centre(centre(numbers.slice()));
}

export function dotProduct(first: number[], second: number[] = first): number {
  const products = first.slice();
  for (let index = 0; index < products.length; index++) products[index] *= second[index];
  return sumOf(products);
}

const POWER_SUMS: Accumulator<PowerSums> = {
  name: 'power sums',
  create: () => new PowerSums(),
  add(sums, parts) {
    for (const number of numbersOf(parts)) sums.add(number);
  },
};

function variance(operands: Operand[], lostDegrees: number): number {
  const key = lostDegrees ? 'variance of a sample' : 'variance';
  const byDeviations = (): number =>
    fromNumbers(
      operands,
      key,
      (numbers) => dotProduct(deviationsOf(numbers)) / atLeastOne(numbers.length - lostDegrees),
    );
  const [range] = operands;
  if (operands.length > 1 || !isLong(range)) return byDeviations();
  const bySums = (sums: PowerSums): number =>
    sums.isExact ? sums.spread(atLeastOne(sums.count - lostDegrees)) : byDeviations();
  const running = runningTotal([range], POWER_SUMS);
  return running ? bySums(running) : range.cached(key, () => bySums(blockTotal([range], POWER_SUMS)));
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

function checkedDeviations(operands: Operand[]): number[] {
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
    (...operands: Operand[]): number => dotProduct(checkedDeviations(operands)),
  ],
  [
    'AVEDEV(number:raw, ...)',
    'The mean of the distances from the mean.',
    (...operands: Operand[]): number => meanOf(checkedDeviations(operands).map(Math.abs)),
  ],
];
