// A database is a range with headings in its first row and a record in each other row. Criteria have headings too:
// a record matches if it meets all the conditions in any one row under them.
import {
  CellError,
  ensure,
  parseCriterion,
  quote,
  type Reference,
  toText,
  type Value,
  type ValueGrid,
} from '../toolkit.js';

/** A few seconds' work: records × rows of criteria. */
const MAX_COMPARISONS = 1e8;

type RecordTest = (row: number) => boolean;

function headingOf(value: Value): string | undefined {
  return value === null || value instanceof CellError ? undefined : toText(value).toLowerCase();
}

/** The first column with this heading, ignoring case, or -1. */
function findColumn(database: ValueGrid, heading: Value): number {
  const wanted = headingOf(heading);
  let found = -1;
  database.slice(0, 0, 1, database.columns).each((value, _, column) => {
    if (wanted !== undefined && headingOf(value) === wanted) found = column;
    return found >= 0;
  });
  return found;
}

/** `field` is a heading, or a column number from 1. */
export function columnOf(database: ValueGrid, field: Value): number {
  const isHeading = typeof field === 'string';
  const column = isHeading ? findColumn(database, field) : Math.trunc(Number(field)) - 1;
  ensure(
    column >= 0 && column < database.columns,
    `The database has no field ${isHeading ? quote(field) : Number(field)}.`,
    '#VALUE!',
  );
  return column;
}

/** As in COUNTIF, except that text without an operator matches as a prefix. */
function testOf(criterion: Value): (value: Value) => boolean {
  const { test, operand } = parseCriterion(criterion);
  const isPrefix = typeof criterion === 'string' && !/^[<=>]/.test(criterion) && typeof operand === 'string';
  return isPrefix ? parseCriterion(`${criterion}*`).test : test;
}

function conditionsOf(database: ValueGrid, criteria: Reference): RecordTest[][] {
  ensure(criteria.rows > 1, 'The criteria need a row of headings and a row of conditions.', '#VALUE!');
  const rows = Array.from({ length: Math.max(criteria.varyingRows() - 1, 1) }, (): RecordTest[] => []);
  const columns: number[] = [];
  criteria.each((criterion, row, index) => {
    if (!row || criterion === '') return;
    const column = (columns[index] ??= findColumn(database, criteria.at(0, index)));
    // Excel recalculates such a formula for each record. Its single result would match the wrong records.
    ensure(
      column >= 0 || !criteria.sheet.isFormula(criteria.top + row, criteria.left + index),
      'A formula under a heading that is not a field cannot be a criterion. Add it to the database as a column.',
      '#VALUE!',
    );
    const test = testOf(criterion);
    rows[row - 1].push((record) => column >= 0 && test(database.at(record, column)));
  });
  return rows;
}

/** If the database ends in blank rows, the first one stands for them all. */
export function matchingRows(database: ValueGrid, criteria: Reference): number[] {
  ensure(database.rows > 1, 'The database needs a row of headings and a record.', '#VALUE!');
  const alternatives = conditionsOf(database, criteria);
  const end = database.varyingRows();
  ensure(end * alternatives.length <= MAX_COMPARISONS, 'There are too many records and rows of criteria.');
  const matches: number[] = [];
  for (let row = 1; row < end; row++) {
    if (alternatives.some((conditions) => conditions.every((meets) => meets(row)))) matches.push(row);
  }
  return matches;
}
