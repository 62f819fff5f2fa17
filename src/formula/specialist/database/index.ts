import { varianceOf } from '../statistics/descriptive.js';
import {
  type Arithmetic,
  atLeastOne,
  checkedSummary,
  type Context,
  type Definition,
  ensure,
  Matrix,
  numbersOf,
  type Operand,
  productOf,
  type Reference,
  toGrid,
  type Value,
  ValueGrid,
} from '../toolkit.js';
import { columnOf, matchingRows } from './records.js';

const PARAMETERS = '(database:reference, field:single=, criteria:reference)';

function matchingValues(database: Reference, field: Operand | undefined, criteria: Reference): ValueGrid {
  const names = toGrid(field ?? null);
  ensure(names.rows * names.columns === 1, 'The field must be one heading or number.', '#VALUE!');
  checkedSummary(names);
  const column = columnOf(database, names.at(0, 0));
  const values = matchingRows(database, criteria).map((row) => database.at(row, column));
  return new Matrix(values.length, 1, values);
}

function aggregate(
  name: string,
  what: string,
  apply: (values: ValueGrid, arithmetic: Arithmetic) => Value,
): Definition {
  return [
    name + PARAMETERS,
    `${what} in the records that meet the criteria.`,
    function (this: Context, ...args: Parameters<typeof matchingValues>): Value {
      return apply(matchingValues(...args), this.arithmetic);
    },
  ];
}

/** If the field is omitted, the function counts the matching records. */
function counter(name: string, what: string, total: 'count' | 'filled'): Definition {
  return [
    name + PARAMETERS,
    `Counts a field’s ${what} in the records that meet the criteria.`,
    (database: Reference, field: Operand | undefined, criteria: Reference): number => {
      if (field !== undefined) return matchingValues(database, field, criteria).summarize()[total];
      const rows = matchingRows(database, criteria);
      const end = database.varyingRows();
      return rows.length + (rows.at(-1) === end - 1 ? database.rows - end : 0);
    },
  ];
}

function extreme(end: 'min' | 'max'): (values: ValueGrid) => number {
  return (values) => {
    const summary = checkedSummary(values);
    return summary.count && summary[end];
  };
}

function variance(lostDegrees: number): (values: ValueGrid) => number {
  return (values) => varianceOf(numbersOf([values]), lostDegrees);
}

function onlyValue(values: ValueGrid): Value {
  ensure(values.rows > 0, 'No record meets the criteria.', '#VALUE!');
  ensure(values.rows === 1, 'More than one record meets the criteria.');
  return values.at(0, 0);
}

export const DATABASE: Definition[] = [
  counter('DCOUNT', 'numbers', 'count'),
  counter('DCOUNTA', 'filled cells', 'filled'),
  aggregate('DGET', 'The one value of a field', onlyValue),
  aggregate('DSUM', 'The sum of a field', (values, arithmetic) => checkedSummary(values, arithmetic).sum),
  aggregate('DAVERAGE', 'The mean of a field', (values, arithmetic) => {
    const { mean, count } = checkedSummary(values, arithmetic);
    atLeastOne(count);
    return mean;
  }),
  aggregate('DPRODUCT', 'The product of a field', (values, arithmetic) => {
    const numbers = numbersOf([values]);
    return numbers.length && productOf(numbers, arithmetic);
  }),
  aggregate('DMIN', 'The smallest number of a field', extreme('min')),
  aggregate('DMAX', 'The largest number of a field', extreme('max')),
  aggregate('DVAR', 'The sample variance of a field', variance(1)),
  aggregate('DVARP', 'The population variance of a field', variance(0)),
  aggregate('DSTDEV', 'The sample standard deviation of a field', (values) => Math.sqrt(variance(1)(values))),
  aggregate('DSTDEVP', 'The population standard deviation of a field', (values) =>
    Math.sqrt(variance(0)(values)),
  ),
];
