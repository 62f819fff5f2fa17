import { Grid, Matrix, type Operand, unwrap } from '../grid.js';
import { caught, CellError, type Value } from '../value.js';

const MISSING = new CellError('#N/A', 'The arrays differ in size, and one of them has no value here.');

/** An element of an operand. A single value, row or column stretches; past any other edge is `#N/A`. */
function elementAt(operand: Operand, row: number, column: number): Value {
  if (!(operand instanceof Grid)) return operand;
  const { rows, columns } = operand;
  if (rows === 1) row = 0;
  if (columns === 1) column = 0;
  return row < rows && column < columns ? operand.at(row, column) : MISSING;
}

/**
 * Applies a function of single values element by element. An error that it throws becomes that element. Rows
 * that repeat in every operand are worked out once, unless the function is volatile.
 */
export function broadcast(
  operands: readonly Operand[],
  apply: (values: Value[]) => Value,
  volatile?: boolean,
): Operand {
  const unwrapped = operands.map(unwrap);
  const grids = unwrapped.filter((operand) => operand instanceof Grid);
  const valueAt = (row: number, column: number): Value => {
    try {
      return apply(unwrapped.map((operand) => elementAt(operand, row, column)));
    } catch (thrown) {
      return caught(thrown);
    }
  };
  if (!grids.length) return valueAt(0, 0);
  try {
    const rows = Math.max(...grids.map((grid) => grid.rows));
    const columns = Math.max(...grids.map((grid) => grid.columns));
    const varying = grids.map((grid) => (grid.rows < rows ? grid.rows + 1 : grid.varyingRows()));
    return Matrix.build(rows, columns, valueAt, volatile ? rows : Math.max(...varying));
  } catch (thrown) {
    return caught(thrown);
  }
}
