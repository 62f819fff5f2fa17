import { Matrix, type Operand, unwrap, ValueGrid } from '../value-grid.js';
import { caught, CellError, type Value } from '../value.js';

export const MISSING: CellError = new CellError(
  '#N/A',
  'The arrays differ in size, and one of them has no value here.',
);

/** Gives the elements of a grid. A single row or column stretches; past any other edge is `#N/A`. */
function elementsOf(grid: ValueGrid): (row: number, column: number) => Value {
  const { rows, columns } = grid;
  return (row, column) => {
    if (rows === 1) row = 0;
    if (columns === 1) column = 0;
    return row < rows && column < columns ? grid.at(row, column) : MISSING;
  };
}

/** An error that the function throws is its result. */
export function attempt(apply: (values: Value[]) => Value, values: Operand[]): Value {
  try {
    return apply(values as Value[]);
  } catch (thrown) {
    return caught(thrown);
  }
}

/**
 * Applies a function of single values element by element. An error that it throws becomes that element. Rows
 * that repeat in every operand are worked out once, unless the function is volatile. The list that `apply` gets is
 * the same each time, so it must not keep or change it.
 */
export function broadcast(
  operands: readonly Operand[],
  apply: (values: Value[]) => Value,
  volatile?: boolean,
): Operand {
  const values = operands.map(unwrap);
  const grids: ValueGrid[] = [];
  const places: number[] = [];
  for (let place = 0; place < values.length; place++) {
    const operand = values[place];
    if (!(operand instanceof ValueGrid)) continue;
    grids.push(operand);
    places.push(place);
  }
  if (!grids.length) return attempt(apply, values);
  const elements = grids.map(elementsOf);
  const valueAt = (row: number, column: number): Value => {
    for (let index = 0; index < places.length; index++) values[places[index]] = elements[index](row, column);
    return attempt(apply, values);
  };
  try {
    const rows = Math.max(...grids.map((grid) => grid.rows));
    const columns = Math.max(...grids.map((grid) => grid.columns));
    const varying = grids.map((grid) => (grid.rows < rows ? grid.rows + 1 : grid.varyingRows()));
    return Matrix.build(rows, columns, valueAt, volatile ? rows : Math.max(...varying));
  } catch (thrown) {
    return caught(thrown);
  }
}
