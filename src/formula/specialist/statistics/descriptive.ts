import { scaleOf } from '../numerics/double-double.js';
import {
  atLeastOne,
  CellError,
  type Definition,
  denoise,
  deviationsOf,
  dotProduct,
  ensure,
  meanOf,
  nonZero,
  numbersOf,
  type Operand,
  pairsOf,
  positive,
  sumOf,
  toNumber,
  ValueGrid,
  within,
} from '../toolkit.js';

/** How far from 1 the sum of PROB's probabilities may be. */
const TOTAL_TOLERANCE = 1e-7;

/** `lostDegrees` is 1 for a sample and 0 for a population. */
export function varianceOf(numbers: number[], lostDegrees: number): number {
  return dotProduct(deviationsOf(numbers)) / atLeastOne(numbers.length - lostDegrees);
}

/** In a range, TRUE is 1, and FALSE and text are 0. */
function varianceOfAll(operands: Operand[], lostDegrees: number): number {
  const numbers: number[] = [];
  for (const operand of operands) {
    if (operand instanceof ValueGrid) {
      operand.each((value) => {
        if (value instanceof CellError) throw value;
        numbers.push(typeof value === 'string' ? 0 : +value);
      });
    } else {
      numbers.push(toNumber(operand));
    }
  }
  return varianceOf(numbers, lostDegrees);
}

/** Uses the population standard deviation. */
function standardizedMoment(operands: Operand[], power: number): [moment: number, count: number] {
  const numbers = numbersOf(operands);
  atLeastOne(numbers.length - power + 1);
  const scale = scaleOf(numbers);
  const deviations = deviationsOf(numbers.map((number) => number / scale));
  const variance = nonZero(dotProduct(deviations) / numbers.length, 'variance');
  return [
    meanOf(deviations.map((deviation) => deviation ** power)) / variance ** (power / 2),
    numbers.length,
  ];
}

function skewness(...operands: Operand[]): number {
  const [third, count] = standardizedMoment(operands, 3);
  return (third * Math.sqrt(count * (count - 1))) / (count - 2);
}

function kurtosis(...operands: Operand[]): number {
  const [fourth, count] = standardizedMoment(operands, 4);
  return (((count + 1) * fourth - 3 * (count - 1)) * (count - 1)) / ((count - 2) * (count - 3));
}

function trimmedMean(grid: ValueGrid, share: number): number {
  const numbers = numbersOf([grid]).sort((first, second) => first - second);
  ensure(share >= 0 && share < 1, 'The share must be from 0 to below 1.');
  const count = atLeastOne(numbers.length, '#NUM!');
  const cut = Math.min(Math.floor(denoise(count * share) / 2), Math.floor((count - 1) / 2));
  return meanOf(numbers.slice(cut, count - cut));
}

function probabilityBetween(
  values: ValueGrid,
  probabilities: ValueGrid,
  lower: number,
  upper: number = lower,
): number {
  const [xs, chances] = pairsOf(values, probabilities);
  const total = sumOf(chances, (chance) => within(chance, 0, 1, 'probabilities'));
  ensure(Math.abs(total - 1) <= TOTAL_TOLERANCE, 'The probabilities must add up to 1.');
  return sumOf(xs, (x, index) => (x >= lower && x <= upper ? chances[index] : 0));
}

const OF_ALL = 'with text and FALSE as 0 and TRUE as 1.';

export const DESCRIPTIVE: Definition[] = [
  [
    'VARA(value:raw, ...)',
    `The variance of a sample, ${OF_ALL}`,
    (...all: Operand[]): number => varianceOfAll(all, 1),
  ],
  [
    'VARPA(value:raw, ...)',
    `The variance of a population, ${OF_ALL}`,
    (...all: Operand[]): number => varianceOfAll(all, 0),
  ],
  [
    'STDEVA(value:raw, ...)',
    `The standard deviation of a sample, ${OF_ALL}`,
    (...all: Operand[]): number => Math.sqrt(varianceOfAll(all, 1)),
  ],
  [
    'STDEVPA(value:raw, ...)',
    `The standard deviation of a population, ${OF_ALL}`,
    (...all: Operand[]): number => Math.sqrt(varianceOfAll(all, 0)),
  ],
  ['SKEW(number:raw, ...)', 'The skewness of a sample.', skewness],
  [
    'SKEW.P(number:raw, ...)',
    'The skewness of a population.',
    (...all: Operand[]): number => standardizedMoment(all, 3)[0],
  ],
  ['KURT(number:raw, ...)', 'The excess kurtosis of a sample.', kurtosis],
  [
    'TRIMMEAN(array:list, share)',
    'The mean without a share of the numbers, half from each end.',
    trimmedMean,
  ],
  [
    'PROB(values:array, probabilities:array, lower, [upper=])',
    'The total probability of the values from lower to upper.',
    probabilityBetween,
  ],
  [
    'STANDARDIZE(x, mean, deviation)',
    'The distance from the mean, in standard deviations.',
    (x: number, mean: number, deviation: number): number =>
      (x - mean) / positive(deviation, 'standard deviation'),
  ],
  [
    'FISHER(x)',
    'The Fisher transformation.',
    (x: number): number => {
      ensure(Math.abs(x) < 1, 'The number must be above -1 and below 1.');
      return Math.atanh(x);
    },
  ],
  ['FISHERINV(y)', 'The inverse of the Fisher transformation.', Math.tanh],
];
