// A file caches each formula's last result. Our results are compared with these, so that no difference is silent.
import type { Position } from '../../../formula/area.js';
import { limitText } from '../../../formula/limits.js';
import type { Value } from '../../../formula/value.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import type { Work } from '../../slices.js';
import { FILE_ERRORS } from '../formulas/serialize-formula.js';

export interface CachedResult extends Position {
  model: SheetModel;
  value: Exclude<Value, null>;
}

const TOLERANCE = 1e-9;
/** Excel may stop iterating short of convergence. The error allowed is the lesser of these two bounds. */
const ITERATION_SLACK = { deltas: 10, share: 1e-4 };
const RESULTS_PER_STEP = 4096;
const MAX_QUOTE_LENGTH = 30;

function agrees(actual: Value, cached: CachedResult['value'], delta: number): boolean {
  if (typeof cached === 'number' && typeof actual === 'number') {
    const size = Math.abs(cached);
    const slack = Math.min(ITERATION_SLACK.deltas * delta, ITERATION_SLACK.share * size);
    return Math.abs(actual - cached) <= Math.max(slack, TOLERANCE * Math.max(1, size));
  }
  if (typeof cached !== 'object' || typeof actual !== 'object' || !actual) return (actual ?? '') === cached;
  // A file has #VALUE! in place of the newer errors.
  return actual.code === cached.code || (cached.code === '#VALUE!' && !FILE_ERRORS.includes(actual.code));
}

export function isReproduced({ model, row, column, value }: CachedResult): boolean {
  return agrees(model.value(row, column), value, model.workbook.structure.iteration?.delta ?? 0);
}

/** The cached results that the workbook does not reproduce, except in cells that depend on a volatile function. */
export function* findDifferences(
  workbook: WorkbookModel,
  results: readonly CachedResult[],
): Work<CachedResult[]> {
  const differing: CachedResult[] = [];
  for (const [index, result] of results.entries()) {
    if (!isReproduced(result)) differing.push(result);
    if (index % RESULTS_PER_STEP === 0) yield 1;
  }
  const isVolatile = differing.length ? workbook.calculator.dependentsOfVolatile() : undefined;
  return differing.filter(({ model, row, column }) => !isVolatile!(model.id, row, column));
}

function quote(value: Value): string {
  if (typeof value !== 'string') return value === null ? 'nothing' : `${value}`.toUpperCase();
  return `"${value.length > MAX_QUOTE_LENGTH ? `${value.slice(0, MAX_QUOTE_LENGTH)}…` : value}"`;
}

export function differencesWarning(differing: readonly CachedResult[], firstAddress: string): string {
  const [{ model, row, column, value }] = differing;
  const example = `${firstAddress}, which is ${quote(model.value(row, column))} here and ${quote(value)} in the file`;
  return differing.length === 1
    ? `1 value differs from the one saved in the file: ${example}.`
    : `${limitText(differing.length)} values differ from those saved in the file. The first is ${example}.`;
}
