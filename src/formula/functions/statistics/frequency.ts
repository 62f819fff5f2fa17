import type { Definition } from '../../declaration.js';
import { Matrix, type Operand, type ValueGrid } from '../../value-grid.js';
import { withAlias } from '../alias.js';
import { ensure } from '../domain.js';
import { fromNumbers, numbersOf } from '../numbers.js';
import { SortedNumbers } from './sorted-numbers.js';

/** In order of first occurrence. */
function modesOf(operands: Operand[]): readonly number[] {
  const modes = fromNumbers(operands, 'modes', (numbers) => {
    const counts = new Map<number, number>();
    let max = 2;
    for (const number of numbers) {
      const count = (counts.get(number) ?? 0) + 1;
      counts.set(number, count);
      max = Math.max(max, count);
    }
    return [...counts.keys()].filter((number) => counts.get(number) === max);
  });
  ensure(modes.length > 0, 'No number occurs twice.', '#N/A');
  return modes;
}

export function mode(...operands: Operand[]): number {
  return modesOf(operands)[0];
}

function allModes(...operands: Operand[]): Matrix {
  const modes = modesOf(operands);
  return new Matrix(modes.length, 1, modes);
}

function frequency(data: Operand, bins: ValueGrid): Matrix {
  const sorted = new SortedNumbers([data]);
  const bounds = [...numbersOf([bins]), Infinity];
  const counts = new Map<number, number>();
  let counted = 0;
  for (const bound of new Float64Array(new Set(bounds)).sort()) {
    const upToBound = sorted.countBelow(bound, true);
    counts.set(bound, upToBound - counted);
    counted = upToBound;
  }
  return Matrix.build(bounds.length, 1, (row) => {
    const count = counts.get(bounds[row])!;
    // Of equal bounds, the first takes all the numbers.
    counts.set(bounds[row], 0);
    return count;
  });
}

export const FREQUENCIES: Definition[] = [
  ...withAlias('MODE', ['MODE.SNGL(number:rawArray, ...)', 'The most common of the numbers.', mode]),
  [
    'MODE.MULT(number:rawArray, ...)',
    'All the most common of the numbers, in a column.',
    allModes,
    { gives: 'array' },
  ],
  [
    'FREQUENCY(data:wholeArray, bins:array)',
    'Counts the numbers up to each bound, then the rest.',
    frequency,
    { gives: 'array' },
  ],
];
