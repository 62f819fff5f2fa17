import { MAX_TEXT_LENGTH, withCommas } from './limits.js';
import type { Operand } from './value-grid.js';
import { CellError, type Value } from './value.js';

const NOT_FINITE = new CellError('#NUM!', 'The result is too large, or is not a real number.');
export const TOO_LONG: CellError = new CellError(
  '#VALUE!',
  `A text holds at most ${withCommas(MAX_TEXT_LENGTH)} characters.`,
);

/** Turns a result that no cell can hold into an error, and negative zero into zero. */
export function normalizeResult<T extends Operand>(result: T): T | number | CellError {
  if (typeof result === 'number') return isFinite(result) ? result + 0 : NOT_FINITE;
  return typeof result === 'string' && result.length > MAX_TEXT_LENGTH ? TOO_LONG : result;
}

/** The value that a cell stores for a result. A blank becomes 0, and a `Lambda` or `Union` a plain error. */
export function toCellValue(result: Value): Exclude<Value, null> {
  if (typeof result !== 'object') return normalizeResult(result);
  if (result === null) return 0;
  return result.constructor === CellError ? result : new CellError(result.code, result.message);
}
