// How functions such as SUM read their arguments: a direct value is coerced, a range or array gives only its
// numbers, and the first error is thrown.
import { ExactSum } from '../arithmetic/exact-sum.js';
import { multiplyAll } from '../arithmetic/operations.js';
import { Summary } from '../arithmetic/summary.js';
import { toNumber } from '../coerce.js';
import { type Operand, Reference, ValueGrid } from '../value-grid.js';
import { CellError, type Value } from '../value.js';
import type { Arithmetic } from '../workbook-structure.js';
import { eachSparse } from './query/mask.js';

/** The result may be shared with other formulas: do not change it. */
export function checkedSummary(grid: ValueGrid, arithmetic?: Arithmetic): Summary {
  const summary = grid.summarize(arithmetic);
  if (summary.error) throw summary.error;
  return summary;
}

export function summaryOf(operands: Operand[], arithmetic?: Arithmetic): Summary {
  if (operands.length === 1 && operands[0] instanceof ValueGrid)
    return checkedSummary(operands[0], arithmetic);
  const summary = new Summary(arithmetic);
  for (const operand of operands) {
    if (operand instanceof ValueGrid) summary.merge(checkedSummary(operand, arithmetic));
    else summary.addNumber(toNumber(operand));
  }
  return summary;
}

function isIgnored(value: Value): boolean {
  return typeof value !== 'number' && !(value instanceof CellError);
}

export function numbersOf(operands: readonly Operand[]): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    if (operand instanceof Reference && operand.columns === 1) {
      operand.sheet.listNumbers(operand, numbers);
    } else if (operand instanceof ValueGrid) {
      eachSparse(operand, isIgnored, (value) => {
        if (typeof value === 'number') numbers.push(value);
        else if (value instanceof CellError) throw value;
      });
    } else {
      numbers.push(toNumber(operand));
    }
  }
  return numbers;
}

/** Fewer cells are faster to read again than to cache. */
const MIN_CACHED = 32;

/** Applies `build` to the numbers. Formulas on the same range share the result: do not change it. */
export function fromNumbers<T>(operands: Operand[], key: string, build: (numbers: number[]) => T): T {
  const [first] = operands;
  const result = (): T => build(numbersOf(operands));
  const isCached =
    operands.length === 1 && first instanceof ValueGrid && first.rows * first.columns >= MIN_CACHED;
  return isCached ? first.cached(key, result) : result();
}

/** Sums the numbers, or a term for each, with one rounding. For intermediate results: nothing is snapped to 0. */
export function sumOf(numbers: readonly number[], term?: (number: number, index: number) => number): number {
  const sum = new ExactSum();
  sum.addAll(term ? numbers.map(term) : numbers, 0, numbers.length);
  return sum.value;
}

export function productOf(numbers: readonly number[], arithmetic: Arithmetic = 'binary'): number {
  return multiplyAll(numbers, arithmetic);
}
