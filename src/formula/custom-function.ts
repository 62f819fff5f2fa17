import type { Declaration } from './declaration.js';
import { normalizeResult } from './result.js';
import { Matrix, type Operand, unwrap, ValueGrid } from './value-grid.js';
import { CellError, fail, type Value } from './value.js';

/**
 * A function for formulas to call. A value or a single cell arrives as a `Value`, and a range or array as an array of
 * rows. A returned array spills: a flat array across one row, an array of rows as it is.
 */
export type CustomFunction = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that callers can annotate the types they expect
  ...args: any[]
) => Value | undefined | readonly Value[] | readonly (readonly Value[])[];

/** A range of more cells is trimmed to its filled part, so that `A:A` is not a million rows. */
const LARGEST_PADDED_RANGE = 65_536;

function toArgument(given: Operand): Value | Value[][] {
  const operand = unwrap(given);
  if (operand instanceof CellError) throw operand;
  if (!(operand instanceof ValueGrid)) return operand;
  const whole = operand.rows * operand.columns <= LARGEST_PADDED_RANGE;
  const [rows, columns] = whole ? [operand.rows, operand.columns] : operand.extent();
  if (!rows) return [];
  const { values } = Matrix.build(rows, columns, (row, column) => operand.at(row, column));
  return Array.from({ length: rows }, (_, row) => values.slice(row * columns, (row + 1) * columns));
}

function toValue(name: string, result: unknown): Value {
  if (result === undefined || result === null) return null;
  if (result instanceof CellError || ['number', 'string', 'boolean'].includes(typeof result)) {
    return normalizeResult(result as Value);
  }
  return new CellError('#VALUE!', `${name} returned something other than a number, text, boolean or array.`);
}

function toOperand(name: string, result: unknown): Operand {
  if (!Array.isArray(result)) return toValue(name, result);
  const rows: unknown[][] = result.every(Array.isArray) ? result : [result];
  const columns = rows.reduce((max, row) => Math.max(max, row.length), 0);
  return Matrix.build(rows.length, columns, (row, column) => toValue(name, rows[row][column]));
}

export function declareCustomFunction(name: string, implementation: CustomFunction): Declaration {
  return {
    name,
    signature: `${name}(…)`,
    help: '',
    parameters: [
      {
        name: 'value',
        type: 'raw',
        optional: true,
        emptyIsAbsent: false,
        takes: 'range',
        needsReference: false,
      },
    ],
    repeating: 1,
    spreadsUnions: false,
    implementation(...operands: Operand[]): Operand {
      const args = operands.map(toArgument);
      try {
        return toOperand(name, implementation(...args));
      } catch (thrown) {
        if (thrown instanceof CellError) return thrown;
        fail('#VALUE!', `${name} failed: ${thrown instanceof Error ? thrown.message : String(thrown)}`);
      }
    },
  };
}
