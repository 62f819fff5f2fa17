import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { Chunk } from '../../storage/chunk.js';
import { keyOf } from '../../storage/store.js';
import type { TrackedReader } from './running-formula.js';

/** A formula's cell during one recalculation, in which its chunk stays the same. */
export interface FormulaCell {
  readonly sheet: TrackedReader;
  readonly chunk: Chunk;
  readonly offset: number;
}

/** Unique within the workbook. */
export function idOf({ sheet, chunk, offset }: FormulaCell): number {
  return sheet.id * MAX_ROWS * MAX_COLUMNS + keyOf(chunk.top + offset, chunk.column);
}

export function isSameCell(first: FormulaCell, second: FormulaCell): boolean {
  return first.chunk === second.chunk && first.offset === second.offset;
}
