import {
  countWays,
  type Definition,
  ensure,
  notNegative,
  type Operand,
  strict,
  strictNumber,
  toGrid,
} from '../toolkit.js';

/** The double factorial of any larger number overflows. */
const LARGEST_DOUBLE_FACTORIAL = 300;

function doubleFactorial(number: number): number {
  ensure(number >= -1, 'The number cannot be below -1.');
  if (number >= LARGEST_DOUBLE_FACTORIAL + 1) return Infinity;
  let product = 1n;
  for (let factor = Math.trunc(number); factor > 1; factor -= 2) product *= BigInt(factor);
  return Number(product);
}

function multinomial(...operands: Operand[]): number {
  let total = 0;
  let ways = 1;
  for (const operand of operands) {
    toGrid(operand).each((value) => {
      const size = Math.trunc(notNegative(strictNumber(value), 'numbers'));
      total += size;
      if (ways < Infinity) ways *= total < Infinity ? countWays(total, size, false) : Infinity;
    });
  }
  return ways;
}

function withRepeats(number: number, chosen: number): number {
  const [kinds, count] = [notNegative(number, 'number'), notNegative(chosen, 'number chosen')].map(
    Math.trunc,
  );
  ensure(kinds > 0 || !count, 'There is nothing to choose from.');
  ensure(kinds + count < Infinity, 'The result is too large.');
  return count ? countWays(kinds + count - 1, count, false) : 1;
}

export const COUNTING: Definition[] = [
  strict([
    'FACTDOUBLE(number)',
    'The product of every second whole number down from this one.',
    doubleFactorial,
  ]),
  ['MULTINOMIAL(number:raw, ...)', 'The ways to divide items into groups of these sizes.', multinomial],
  ['COMBINA(number, chosen)', 'The ways to choose items with repeats, in any order.', withRepeats],
  [
    'PERMUTATIONA(number, chosen)',
    'The ways to choose items with repeats and order them.',
    (number: number, chosen: number): number =>
      Math.trunc(notNegative(number, 'number')) ** Math.trunc(notNegative(chosen, 'number chosen')),
  ],
];
