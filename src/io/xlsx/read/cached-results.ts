// A file caches each formula's last result. Ours are compared with these, to warn of any real difference.
import type { Position } from '../../../formula/area.js';
import { withCommas } from '../../../formula/limits.js';
import type { Value } from '../../../formula/value.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { WorkbookModel } from '../../../sheet/workbook/workbook-model.js';
import type { SlicedWork } from '../../slices.js';
import { XLSX_ERROR_CODES } from '../formulas/serialize-formula.js';

export interface CachedResult extends Position {
  model: SheetModel;
  value: Exclude<Value, null>;
}

const TOLERANCE = 1e-9;
// Excel may stop iterating short of convergence. So where iteration is on, any result may also be out by the lesser of
// these: a multiple of the "maximum change" setting, which is `delta`, and a fraction of the result.
const ITERATION_SLACK = { deltas: 10, fraction: 1e-4 };
const RESULTS_PER_STEP = 4096;
const MAX_QUOTE_LENGTH = 30;

function agrees(actual: Value, cached: CachedResult['value'], delta: number): boolean {
  if (typeof cached === 'number' && typeof actual === 'number') {
    const size = Math.abs(cached);
    const slack = Math.min(ITERATION_SLACK.deltas * delta, ITERATION_SLACK.fraction * size);
    return Math.abs(actual - cached) <= Math.max(slack, TOLERANCE * Math.max(1, size));
  }
  // Of values, only errors and a blank are objects. A blank agrees with an empty text.
  if (typeof cached !== 'object' || typeof actual !== 'object' || !actual) return (actual ?? '') === cached;
  // A file has #VALUE! in place of the newer errors, such as #SPILL!.
  return (
    actual.code === cached.code || (cached.code === '#VALUE!' && !XLSX_ERROR_CODES.includes(actual.code))
  );
}

export function isReproduced({ model, row, column, value }: CachedResult): boolean {
  return agrees(model.value(row, column), value, model.workbook.structure.iteration?.delta ?? 0);
}

/** The cached results that the workbook does not reproduce, except in cells that depend on a volatile function. */
export function* findDifferences(
  workbook: WorkbookModel,
  results: readonly CachedResult[],
): SlicedWork<CachedResult[]> {
  const differing: CachedResult[] = [];
  for (const [index, result] of results.entries()) {
    if (!isReproduced(result)) differing.push(result);
    // The calculation before this has brought the progress to 1, so yielding only ends a time slice.
    if (index % RESULTS_PER_STEP === 0) yield 1;
  }
  if (!differing.length) return differing;
  const isVolatile = workbook.calculator.volatilityTest();
  return differing.filter(({ model, row, column }) => !isVolatile(model.id, row, column));
}

function quote(value: Value): string {
  if (typeof value !== 'string') return value === null ? 'nothing' : `${value}`.toUpperCase();
  return `"${value.length > MAX_QUOTE_LENGTH ? `${value.slice(0, MAX_QUOTE_LENGTH)}…` : value}"`;
}

/** `differing` is not empty, and `firstAddress` names its first cell. */
export function differencesWarning(differing: readonly CachedResult[], firstAddress: string): string {
  const [{ model, row, column, value }] = differing;
  const example = `${firstAddress}, which is ${quote(model.value(row, column))} here and ${quote(value)} in the file`;
  return differing.length === 1
    ? `1 value differs from the one saved in the file: ${example}.`
    : `${withCommas(differing.length)} values differ from those saved in the file. The first is ${example}.`;
}
