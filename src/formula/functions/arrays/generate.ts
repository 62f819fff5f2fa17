import { add, multiply } from '../../arithmetic/operations.js';
import type { Context } from '../../context.js';
import { Matrix } from '../../grid.js';
import { fail } from '../../value.js';
import { bounded } from '../bounded.js';
import { ensure } from '../domain.js';

export function sequence(
  this: Context,
  rows: number = 1,
  columns: number = 1,
  start: number = 1,
  step: number = 1,
): Matrix {
  const { arithmetic } = this;
  return Matrix.build(bounded('rows', rows, 0), bounded('columns', columns, 0), (row, column) => {
    const value = add(start, multiply(row * columns + column, step, arithmetic), arithmetic);
    return Number.isFinite(value) ? value : fail('#NUM!', 'The numbers grow too large.');
  });
}

export function randomArray(
  rows: number = 1,
  columns: number = 1,
  least: number = 0,
  most: number = 1,
  whole: boolean = false,
): Matrix {
  ensure(least <= most, 'The minimum cannot be above the maximum.', '#VALUE!');
  ensure(
    !whole || [least, most].every(Number.isInteger),
    'Whole numbers need a whole minimum and maximum.',
    '#VALUE!',
  );
  ensure(Number.isFinite(most - least), 'The minimum and the maximum are too far apart.');
  return Matrix.build(bounded('rows', rows, 0), bounded('columns', columns, 0), () =>
    whole ? least + Math.floor(Math.random() * (most - least + 1)) : least + Math.random() * (most - least),
  );
}
