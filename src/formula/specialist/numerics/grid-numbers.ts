import { checkedSummary, ensure, numbersOf, type ValueGrid } from '../toolkit.js';

/** The cells in row-major order. Throws unless every cell holds a number. */
export function requireNumbers(grid: ValueGrid): number[] {
  ensure(
    checkedSummary(grid).count === grid.rows * grid.columns,
    'Every cell must hold a number.',
    '#VALUE!',
  );
  return numbersOf([grid]);
}

export function numberRows(grid: ValueGrid): number[][] {
  const numbers = requireNumbers(grid);
  const { rows, columns } = grid;
  return Array.from({ length: rows }, (_, row) => numbers.slice(row * columns, (row + 1) * columns));
}

export function transposed(lines: number[][]): number[][] {
  return lines[0].map((_, index) => lines.map((line) => line[index]));
}
