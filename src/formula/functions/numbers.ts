// How functions of many numbers read their arguments. A value given directly is coerced; of a range or an
// array only the numbers count. The first error is the result.
import { ExactSum } from '../arithmetic/exact-sum.js';
import { multiplyAll } from '../arithmetic/operations.js';
import { Summary } from '../arithmetic/summary.js';
import { toNumber } from '../coerce.js';
import { type Operand, Reference, ValueGrid } from '../value-grid.js';
import { CellError, type Value } from '../value.js';
import type { Arithmetic } from '../workbook-structure.js';
import { eachBut } from './query/mask.js';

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
      eachBut(operand, isIgnored, (value) => {
        if (typeof value === 'number') numbers.push(value);
        else if (value instanceof CellError) throw value;
      });
    } else {
      numbers.push(toNumber(operand));
    }
  }
  return numbers;
}

/** Fewer cells are read again faster than a result is kept for them. */
const MIN_SHARED = 32;

/** What `build` makes of the numbers. Formulas on one and the same range share the result: do not change it. */
export function fromNumbers<T>(operands: Operand[], key: string, build: (numbers: number[]) => T): T {
  const [first] = operands;
  const result = (): T => build(numbersOf(operands));
  const isShared =
    operands.length === 1 && first instanceof ValueGrid && first.rows * first.columns >= MIN_SHARED;
  return isShared ? first.cached(key, result) : result();
}

/** The sum of the numbers, or of a term for each, rounded once. It is a step in a calculation, so nothing is snapped. */
export function sumOf(numbers: readonly number[], term?: (number: number, index: number) => number): number {
  const sum = new ExactSum();
  sum.addAll(term ? numbers.map(term) : numbers, 0, numbers.length);
  return sum.value;
}

export function productOf(numbers: readonly number[], arithmetic: Arithmetic = 'binary'): number {
  return multiplyAll(numbers, arithmetic);
}
