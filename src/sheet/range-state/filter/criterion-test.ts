import type { Area } from '../../../formula/area.js';
import { toText } from '../../../formula/coerce.js';
import { keyOf, type Test } from '../../../formula/functions/order.js';
import { CellError, type Value } from '../../../formula/value.js';
import { readInput } from '../../entries/read-input.js';
import { compares, meetsCondition, passesTextTest } from '../conditional/meets-condition.js';
import { Statistics } from '../conditional/statistics.js';
import { type Comparison, TEXT_TESTS, type TextTest } from '../conditional/types.js';
import type { ReadonlySheet } from '../readonly-sheet.js';
import type { Constant, Criterion, FilterCondition } from './types.js';

export function toConstant(value: Value): Constant {
  return value instanceof CellError ? value.code : (value ?? '');
}

export function isTextTest(operator: string): operator is TextTest {
  return TEXT_TESTS.includes(operator as TextTest);
}

/** A page can only write a date as a string, so an ISO date also matches its serial number. */
function readingsOf(wanted: Constant): Constant[] {
  const isDate = typeof wanted === 'string' && /^\d{4}-\d\d-\d\d/.test(wanted);
  return isDate ? [wanted, toConstant(readInput(wanted, 'en-US'))] : [wanted];
}

/** Unlike in a formula, text is not greater than a number. */
function comparisonTest(operator: Comparison, wanted: Constant): Test {
  const readings = readingsOf(wanted);
  return (cell) => {
    const value = toConstant(cell);
    const other = readings.find((reading) => typeof reading === typeof value);
    if (other === undefined || (value === '' && other !== '')) return operator === '<>';
    return compares(value, operator, other);
  };
}

function conditionTest({ operator, value: wanted }: FilterCondition): Test {
  if (!isTextTest(operator)) return comparisonTest(operator, wanted);
  const part = toText(wanted);
  return (value) => passesTextTest(toText(toConstant(value)), operator, part);
}

/** Builds the test that a value must pass for its row to stay visible. `column` excludes the header. */
export function criterionTest(sheet: ReadonlySheet, criterion: Criterion, column: Area): Test {
  if (criterion.type === 'values') {
    const keys = new Set<Value>();
    for (const listed of criterion.values) for (const reading of readingsOf(listed)) keys.add(keyOf(reading));
    return (value) => keys.has(value) || keys.has(keyOf(toConstant(value)));
  }
  if (criterion.type === 'conditions') {
    const tests = criterion.conditions.map(conditionTest);
    return (value) => tests[criterion.any ? 'some' : 'every']((test) => test(value));
  }
  const statistics = new Statistics(sheet, [column]);
  return (value) => meetsCondition(criterion, { value, statistics: () => statistics, resolve: toConstant });
}
