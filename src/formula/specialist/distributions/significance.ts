// Significance tests. Each returns a p-value.
import { varianceOf } from '../statistics/descriptive.js';
import {
  atLeastOne,
  type Definition,
  deviationsOf,
  dotProduct,
  ensure,
  meanOf,
  nonZero,
  normalCumulative,
  numbersOf,
  pairsOf,
  positive,
  sumOf,
  type ValueGrid,
  withAlias,
  within,
} from '../toolkit.js';
import { fTails } from './beta.js';
import { chiSquaredUpper } from './gamma.js';
import { twoTails } from './student.js';

interface Sample {
  size: number;
  degrees: number;
  mean: number;
  variance: number;
}

function sampleOf(numbers: number[]): Sample {
  const degrees = atLeastOne(numbers.length - 1);

  return { size: numbers.length, degrees, mean: meanOf(numbers), variance: varianceOf(numbers, 1) };
}

/** Compares two means for a t test. `variance` and `degrees` (of freedom) describe the difference. */
type Comparison = (
  first: ValueGrid,
  second: ValueGrid,
) => [difference: number, variance: number, degrees: number];

const paired: Comparison = (first, second) => {
  const [firsts, seconds] = pairsOf(first, second);
  const { mean, variance, size, degrees } = sampleOf(firsts.map((number, index) => number - seconds[index]));
  return [mean, variance / size, degrees];
};

const pooled: Comparison = (...grids) => {
  const [first, second] = grids.map((grid) => numbersOf([grid]));
  const degrees = atLeastOne(atLeastOne(first.length) + atLeastOne(second.length) - 2);
  const variance = (dotProduct(deviationsOf(first)) + dotProduct(deviationsOf(second))) / degrees;
  return [meanOf(first) - meanOf(second), variance / first.length + variance / second.length, degrees];
};

const welch: Comparison = (...grids) => {
  const [first, second] = grids.map((grid) => sampleOf(numbersOf([grid])));
  const [one, other] = [first.variance / first.size, second.variance / second.size];
  const total = one + other;
  const degrees = 1 / ((one / total) ** 2 / first.degrees + (other / total) ** 2 / second.degrees);
  return [first.mean - second.mean, total, degrees];
};

function tTest(first: ValueGrid, second: ValueGrid, tails: number, type: number): number {
  within(tails, 1, 2, 'tails');
  const [difference, variance, degrees] = [paired, pooled, welch][within(type, 1, 3, 'type') - 1](
    first,
    second,
  );
  return (tails / 2) * twoTails(difference / Math.sqrt(nonZero(variance, 'variance')), degrees);
}

function fTest(...grids: ValueGrid[]): number {
  const [first, second] = grids.map((grid) => sampleOf(numbersOf([grid])));
  const ratio = nonZero(first.variance, 'variance') / nonZero(second.variance, 'variance');
  const { lower, upper } = fTails(ratio, first.degrees, second.degrees);
  return 2 * Math.min(lower, upper);
}

function chiSquaredTest(actual: ValueGrid, expected: ValueGrid): number {
  const [found, wanted] = pairsOf(actual, expected);
  const { rows, columns } = actual;
  const degrees = rows > 1 && columns > 1 ? (rows - 1) * (columns - 1) : rows * columns - 1;
  ensure(degrees > 0, 'More than one cell is needed.', '#N/A');
  const statistic = sumOf(
    wanted,
    (count, index) => (found[index] - count) ** 2 / nonZero(count, 'expected value'),
  );
  return chiSquaredUpper(statistic, degrees);
}

function zTest(grid: ValueGrid, x: number, deviation?: number): number {
  const numbers = numbersOf([grid]);
  atLeastOne(numbers.length, '#N/A');
  deviation ??= Math.sqrt(nonZero(sampleOf(numbers).variance, 'variance'));
  const error = positive(deviation, 'standard deviation') / Math.sqrt(numbers.length);
  return normalCumulative(meanOf(numbers.map((number) => x - number)) / error);
}

export const SIGNIFICANCE: Definition[] = [
  ...withAlias('TTEST', [
    'T.TEST(array1:array, array2:array, tails:integer, type:integer)',
    'The p-value of a t test: type 1 paired, 2 with equal variances, 3 with unequal ones.',
    tTest,
  ]),
  ...withAlias('FTEST', [
    'F.TEST(array1:array, array2:array)',
    'The two-tailed p-value of an F test of variances.',
    fTest,
  ]),
  ...withAlias('CHITEST', [
    'CHISQ.TEST(actual:array, expected:array)',
    'The p-value of a chi-squared test.',
    chiSquaredTest,
  ]),
  ...withAlias('ZTEST', [
    'Z.TEST(array:grid, x, [deviation=])',
    'The one-tailed p-value of a z test.',
    zTest,
  ]),
];
