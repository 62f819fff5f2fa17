import type { Definition } from '../../declaration.js';
import { type Operand, toGrid, ValueGrid } from '../../value-grid.js';
import { ensure, notNegative, within } from '../domain.js';
import { strictNumber, strictValue } from '../strict.js';

/** Counts permutations if `inOrder`, else combinations. Exact until one rounding at the end. */
export function countWays(total: number, chosen: number, inOrder: boolean): number {
  total = Math.trunc(notNegative(total, 'number'));
  chosen = within(Math.floor(chosen), 0, total, 'number chosen');
  const steps = inOrder ? chosen : Math.min(chosen, total - chosen);
  let ways = 1n;
  // The count grows so fast that it overflows within about a thousand steps.
  for (let step = 0n; step < steps && Number(ways) < Infinity; step++) {
    ways = (ways * (BigInt(total) - step)) / (inOrder ? 1n : step + 1n);
  }
  return Number(ways);
}

function greatestDivisor(first: number, second: number): number {
  return second ? greatestDivisor(second, first % second) : first;
}

function safeInteger(number: number): number {
  return Math.trunc(within(number, 0, 2 ** 53, 'number'));
}

/** Unlike in SUM, text in a range is coerced, and the blanks of a range, though not a lone one, are zeros. */
function wholeNumbersOf(operands: (Operand | undefined)[]): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    const grid = toGrid(operand instanceof ValueGrid ? operand : strictValue(operand));
    const size = grid.rows * grid.columns;
    const end = numbers.length + size;
    grid.each((value) => void numbers.push(strictNumber(value)));
    if (size > 1 && numbers.length < end) numbers.push(0);
  }
  ensure(numbers.length > 0, 'At least one number is needed.', '#VALUE!');
  return numbers.map(safeInteger);
}

export const INTEGERS: Definition[] = [
  ['FACT(number)', 'The factorial.', (number: number): number => countWays(number, number, true)],
  [
    'COMBIN(number, chosen)',
    'The ways to choose items, in any order.',
    (total: number, chosen: number): number => countWays(total, chosen, false),
  ],
  [
    'PERMUT(number, chosen)',
    'The ways to choose items and order them.',
    (total: number, chosen: number): number => countWays(total, chosen, true),
  ],
  [
    'GCD(number:rawArray=, ...)',
    'The greatest common divisor.',
    (...operands: Operand[]): number => wholeNumbersOf(operands).reduce(greatestDivisor),
  ],
  [
    'LCM(number:rawArray=, ...)',
    'The least common multiple.',
    (...operands: Operand[]): number => {
      const multiple = wholeNumbersOf(operands).reduce(
        (first, second) => second && Math.min((first / greatestDivisor(first, second)) * second, 2 ** 53),
      );
      ensure(multiple < 2 ** 53, 'The result is too large to be exact.');
      return multiple;
    },
  ],
];
