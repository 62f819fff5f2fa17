// A file holds the result that each formula last gave. Ours are held against them, so that no difference is silent.
import type { Position } from '../../../formula/area.js';
import { limitText } from '../../../formula/limits.js';
import type { Value } from '../../../formula/value.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import type { Work } from '../../slices.js';
import { FILE_ERRORS } from '../formulas/spell-formula.js';

export interface SavedResult extends Position {
  model: SheetModel;
  value: Exclude<Value, null>;
}

const TOLERANCE = 1e-9;
/** Excel may have stopped an iteration this many times its `delta` short of the limit, and by this share at most. */
const ITERATION_SLACK = { deltas: 10, share: 1e-4 };
const RESULTS_PER_STEP = 4096;
const LONGEST_QUOTE = 30;

function agrees(actual: Value, saved: SavedResult['value'], delta: number): boolean {
  if (typeof saved === 'number' && typeof actual === 'number') {
    const size = Math.abs(saved);
    const slack = Math.min(ITERATION_SLACK.deltas * delta, ITERATION_SLACK.share * size);
    return Math.abs(actual - saved) <= Math.max(slack, TOLERANCE * Math.max(1, size));
  }
  if (typeof saved !== 'object' || typeof actual !== 'object' || !actual) return (actual ?? '') === saved;
  // A file has #VALUE! in place of the newer errors.
  return actual.code === saved.code || (saved.code === '#VALUE!' && !FILE_ERRORS.includes(actual.code));
}

export function isReproduced({ model, row, column, value }: SavedResult): boolean {
  return agrees(model.value(row, column), value, model.workbook.structure.iteration?.delta ?? 0);
}

/** The results that the book does not give, but for those that move with the clock or with chance. */
export function* findDifferences(
  workbook: WorkbookModel,
  results: readonly SavedResult[],
): Work<SavedResult[]> {
  const differing: SavedResult[] = [];
  for (const [index, result] of results.entries()) {
    if (!isReproduced(result)) differing.push(result);
    if (index % RESULTS_PER_STEP === 0) yield 1;
  }
  const isVolatile = differing.length ? workbook.calculator.dependentsOfVolatile() : undefined;
  return differing.filter(({ model, row, column }) => !isVolatile!(model.id, row, column));
}

function quote(value: Value): string {
  if (typeof value !== 'string') return value === null ? 'nothing' : `${value}`.toUpperCase();
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

/** `address` is that of the first. */
export function differencesWarning(differing: readonly SavedResult[], address: string): string {
  const [{ model, row, column, value }] = differing;
  const example = `${address}, which is ${quote(model.value(row, column))} here and ${quote(value)} in the file`;
  return differing.length === 1
    ? `1 value differs from the one saved in the file: ${example}.`
    : `${limitText(differing.length)} values differ from those saved in the file. The first is ${example}.`;
}
