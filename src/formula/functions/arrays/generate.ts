import { add, multiply } from '../../arithmetic/operations.js';
import type { Context } from '../../context.js';
import { Matrix } from '../../value-grid.js';
import { fail } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { ensure } from '../domain.js';

export function sequence(
  this: Context,
  rows: number = 1,
  columns: number = 1,
  start: number = 1,
  step: number = 1,
): Matrix {
  const { arithmetic } = this;
  return Matrix.build(checkBounds('rows', rows, 0), checkBounds('columns', columns, 0), (row, column) => {
    const value = add(start, multiply(row * columns + column, step, arithmetic), arithmetic);
    return Number.isFinite(value) ? value : fail('#NUM!', 'The numbers grow too large.');
  });
}

export function randomArray(
  rows: number = 1,
  columns: number = 1,
  min: number = 0,
  max: number = 1,
  whole: boolean = false,
): Matrix {
  ensure(min <= max, 'The minimum cannot be above the maximum.', '#VALUE!');
  ensure(
    !whole || [min, max].every(Number.isInteger),
    'Whole numbers need a whole minimum and maximum.',
    '#VALUE!',
  );
  ensure(Number.isFinite(max - min), 'The minimum and the maximum are too far apart.');
  return Matrix.build(checkBounds('rows', rows, 0), checkBounds('columns', columns, 0), () =>
    whole ? min + Math.floor(Math.random() * (max - min + 1)) : min + Math.random() * (max - min),
  );
}
