import { checkedSummary, ensure, numbersOf, type ValueGrid } from '../toolkit.js';

/** The cells row by row, each of which must hold a number. */
export function fullNumbersOf(grid: ValueGrid): number[] {
  ensure(
    checkedSummary(grid).count === grid.rows * grid.columns,
    'Every cell must hold a number.',
    '#VALUE!',
  );
  return numbersOf([grid]);
}

/** The rows of a grid in which every cell holds a number. */
export function rowsOf(grid: ValueGrid): number[][] {
  const numbers = fullNumbersOf(grid);
  const { rows, columns } = grid;
  return Array.from({ length: rows }, (_, row) => numbers.slice(row * columns, (row + 1) * columns));
}

export function transposed(lines: number[][]): number[][] {
  return lines[0].map((_, index) => lines.map((line) => line[index]));
}
