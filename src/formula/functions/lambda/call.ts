import type { Lambda } from '../../lambda.js';
import { type Operand, Reference, unwrap, ValueGrid } from '../../value-grid.js';
import { fail, type Value } from '../../value.js';

export function checkArity(count: number, lambda: Lambda): Lambda {
  return lambda.accepts(count)
    ? lambda
    : fail('#VALUE!', `The function must take ${count} ${count === 1 ? 'argument' : 'arguments'}.`);
}

/** An element as a lambda's argument. A cell stays a reference, so that ROW and OFFSET work on it. */
export function elementOf(grid: ValueGrid, row: number, column: number): Operand {
  return grid instanceof Reference ? grid.slice(row, column, 1, 1) : grid.at(row, column);
}

export function toElement(result: Operand): Value {
  const value = unwrap(result);
  return value instanceof ValueGrid
    ? fail('#CALC!', 'The function must give one value each time: an array cannot hold arrays.')
    : value;
}
