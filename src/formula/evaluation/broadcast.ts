import { Matrix, type Operand, unwrap, ValueGrid } from '../value-grid.js';
import { asCellError, CellError, type Value } from '../value.js';

export const SIZE_MISMATCH: CellError = new CellError(
  '#N/A',
  'The arrays differ in size, and one of them has no value here.',
);

/** A single row or column is repeated; past any other edge the element is `#N/A`. */
function elementsOf(grid: ValueGrid): (row: number, column: number) => Value {
  const { rows, columns } = grid;
  return (row, column) => {
    if (rows === 1) row = 0;
    if (columns === 1) column = 0;
    return row < rows && column < columns ? grid.at(row, column) : SIZE_MISMATCH;
  };
}

export function tryApply(apply: (values: Value[]) => Value, values: Operand[]): Value {
  try {
    return apply(values as Value[]);
  } catch (thrown) {
    return asCellError(thrown);
  }
}

/**
 * Applies a scalar function element by element; a thrown error becomes the element. Rows that repeat in every operand
 * are calculated once, unless `volatile`. `apply` must not keep or change its array, which is reused.
 */
export function broadcast(
  operands: readonly Operand[],
  apply: (values: Value[]) => Value,
  volatile?: boolean,
): Operand {
  const values = operands.map(unwrap);
  const grids: ValueGrid[] = [];
  const slots: number[] = [];
  for (let slot = 0; slot < values.length; slot++) {
    const operand = values[slot];
    if (!(operand instanceof ValueGrid)) continue;
    grids.push(operand);
    slots.push(slot);
  }
  if (!grids.length) return tryApply(apply, values);
  const elements = grids.map(elementsOf);
  const valueAt = (row: number, column: number): Value => {
    for (let index = 0; index < slots.length; index++) values[slots[index]] = elements[index](row, column);
    return tryApply(apply, values);
  };
  try {
    const rows = Math.max(...grids.map((grid) => grid.rows));
    const columns = Math.max(...grids.map((grid) => grid.columns));
    const varying = grids.map((grid) => (grid.rows < rows ? grid.rows + 1 : grid.varyingRows()));
    return Matrix.build(rows, columns, valueAt, volatile ? rows : Math.max(...varying));
  } catch (thrown) {
    return asCellError(thrown);
  }
}
