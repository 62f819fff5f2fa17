import { stringifyArea } from '../../../formula/address.js';
import { type Area, intersect } from '../../../formula/area.js';
import { compareInOrder } from '../../../formula/functions/order.js';
import { Formula } from '../../../formula/syntax/formula.js';
import type { Value } from '../../../formula/value.js';
import { isRowHidden } from '../../range-state/hidden/is-hidden.js';
import type { SheetModel } from '../../sheet-model.js';
import { isSpill } from '../../storage/chunk.js';
import { isRunningColumn, sortedFormula } from './sorted-formulas.js';

export interface SortKey {
  column: number;
  descending?: boolean;
}

type Comparison = (first: number, second: number) => number;

function refuseSpills(model: SheetModel, area: Area): void {
  for (const chunk of model.store.chunksIn(area)) {
    const spill = chunk.sources?.find((source) => isSpill(source) && intersect(source, area)) as
      Area | undefined;
    if (spill)
      throw new Error(`${stringifyArea(spill)} is filled by an array formula, and cannot be sorted.`);
  }
}

/** Compares indexes by their values. Blanks come last in either direction. */
function comparisonOf(
  values: readonly Value[],
  descending: boolean | undefined,
  collator: Intl.Collator,
): Comparison {
  const direction = descending ? -1 : 1;
  return (firstIndex, secondIndex) => {
    const first = values[firstIndex];
    const second = values[secondIndex];
    if (first === null || second === null) return +(first === null) - +(second === null);
    const areTexts = typeof first === 'string' && typeof second === 'string';
    return direction * (areTexts ? collator.compare(first, second) : compareInOrder(first, second));
  };
}

/** The permutation: for each offset from `top`, the offset of the row that moves there. */
function orderOf(model: SheetModel, top: number, rows: number, keys: readonly SortKey[]): number[] {
  const collator = new Intl.Collator([model.locale, 'en-US'], { sensitivity: 'accent' });
  const order = Array.from({ length: rows }, (_, index) => index);
  const comparisons = keys.map(({ column, descending }) =>
    comparisonOf(
      order.map((index) => model.value(top + index, column)),
      descending,
      collator,
    ),
  );
  const { rangeState } = model;
  const places = order.filter((index) => !isRowHidden(rangeState, top + index));
  const sorted = [...places].sort((first, second) => {
    for (const compare of comparisons) {
      const result = compare(first, second);
      if (result) return result;
    }
    return 0;
  });
  places.forEach((place, index) => (order[place] = sorted[index]));
  return order;
}

function moveColumn(model: SheetModel, area: Area, column: number, targets: Int32Array): void {
  const cells: Area = { ...area, left: column, right: column };
  const chunks = model.store.chunksIn(cells);
  // Rewrite before clearing, since `sortedFormula` reads the neighbours.
  const rewritten = new Map<number, Formula>();
  model.eachEntry(chunks, cells, (entry, row) => {
    const formula = entry instanceof Formula && sortedFormula(model, entry, { row, column }, area, targets);
    if (formula) rewritten.set(row, formula);
  });
  model.clear(cells);
  model.eachEntry(chunks, cells, (entry, row) =>
    model.setEntry(targets[row - area.top], column, rewritten.get(row) ?? entry),
  );
}

/** A stable sort: numbers, then text in the locale's order, booleans and errors. Hidden rows stay in place. */
export function sortByKeys(model: SheetModel, selection: Area, keys: readonly SortKey[]): void {
  const [rows] = model.extent(selection);
  if (rows < 2) return;
  const { top } = selection;
  const area: Area = { ...selection, bottom: top + rows - 1 };
  refuseSpills(model, area);
  const order = orderOf(model, top, rows, keys);
  model.rangeState = model.rangeState.sort(area, order);

  const targets = new Int32Array(rows);
  order.forEach((index, place) => (targets[index] = top + place));
  const chunks = model.store.chunksIn(area);
  for (const column of new Set(chunks.map((chunk) => chunk.column))) {
    if (!isRunningColumn(model, area, column)) moveColumn(model, area, column, targets);
  }
}
