import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseCriterion } from '../../../src/formula/functions/criteria/criterion.js';
import { compareInOrder } from '../../../src/formula/functions/order.js';
import { Summary } from '../../../src/formula/arithmetic/summary.js';
import { CellError } from '../../../src/formula/value.js';
import { plain, sheetOf } from './formula-table.js';

const ROWS = 260;

const keys = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -3, max: 30 }) },
  fc.constantFrom(0.3, 0.1 + 0.2, 1e15 + 1, 1e15 + 0.5, 1e15, Number.MAX_VALUE),
  fc.constantFrom('a', 'A', 'ab', 'é', 'b', { text: '3' }, { text: '3.0' }, '=""', true, false, null, '#N/A'),
);
const amounts = fc.oneof(
  { weight: 150, arbitrary: fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100) },
  { weight: 20, arbitrary: fc.constantFrom(null, 'text', 1e12) },
  fc.constantFrom('#REF!', '#NUM!'),
);
const operators = fc.constantFrom('', '', '=', '<>', '<', '<=', '>', '>=');
const criteria = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .tuple(operators, keys)
      .map(([operator, key]) => ({ text: operator + (key?.text ?? key ?? '') })),
  },
  fc.constantFrom(3, 0.3, null, 'a*', '<>?'),
);
const row = fc.tuple(keys, keys, amounts, criteria, criteria);
const table = fc.array(row, { minLength: ROWS, maxLength: ROWS });

/** The first and last row that the formula in a row reads. */
const WINDOWS = {
  fixed: () => [0, ROWS - 1],
  growing: (at) => [3, Math.max(at, 3)],
  shrinking: (at) => [at, ROWS - 1],
  sliding: (at) => [at >> 1, (at >> 1) + 130],
};

function totalsOf(rows, conditions) {
  const tests = conditions.map(([column, criterion]) => [column, parseCriterion(criterion).test]);
  const matching = rows.filter((cells) => tests.every(([column, meets]) => meets(cells[column])));
  const summary = new Summary();
  for (const cells of matching) summary.add(cells[2]);
  const { error, sum, count, max } = summary;
  return [matching.length, error ?? sum, error ?? (count && max)];
}

function positionOf(rows, wanted, side, fromEnd) {
  if (wanted instanceof CellError) return wanted;
  const values = rows.map(([value]) => value);
  const [nearest] = values
    .filter((value) => side && value !== null && !(value instanceof CellError))
    .filter((value) => compareInOrder(value, wanted) * side >= 0)
    .sort((first, second) => compareInOrder(first, second) * side);
  const target = side && wanted !== null ? nearest : wanted;
  const isTarget = (value) => target !== undefined && compareInOrder(value, target) === 0;
  return (fromEnd ? values.findLastIndex(isTarget) : values.findIndex(isTarget)) + 1 || '#N/A';
}

function formulasFor(at, [first, last]) {
  const [a, b, c] = [...'ABC'].map((letter) => `${letter}${first + 1}:${letter}${last + 1}`);
  const [wanted, one, other] = [...'BDE'].map((letter) => letter + (at + 1));
  return [
    ...[`${a},${one}`, `${a},${one},${a},${other}`, `${a},${one},${b},${other}`].flatMap((pairs) => [
      `=COUNTIFS(${pairs})`,
      `=SUMIFS(${c},${pairs})`,
      `=MAXIFS(${c},${pairs})`,
    ]),
    ...['0,1', '0,-1', '1,1', '-1,-1'].map((modes) => `=XMATCH(${wanted},${a},${modes})`),
  ];
}

function scannedResults(values, at, [first, last]) {
  const rows = values.slice(first, last + 1);
  const [, wanted, , one, other] = values[at];
  const onA = [0, one];
  return [
    ...totalsOf(rows, [onA]),
    ...totalsOf(rows, [onA, [0, other]]),
    ...totalsOf(rows, [onA, [1, other]]),
    positionOf(rows, wanted, 0, false),
    positionOf(rows, wanted, 0, true),
    positionOf(rows, wanted, 1, false),
    positionOf(rows, wanted, -1, true),
  ].map(plain);
}

for (const [name, windowAt] of Object.entries(WINDOWS)) {
  test(`formulas filled down over a ${name} range give what a plain scan gives, before and after an edit`, () => {
    const property = fc.property(table, fc.nat(ROWS - 1), row, (rows, edited, replacement) => {
      const sheet = sheetOf(rows.map((cells, at) => [...cells, ...formulasFor(at, windowAt(at))]));
      const check = () => {
        const values = sheet.getValues(`A1:R${ROWS}`);
        values.forEach((cells, at) => {
          const expected = scannedResults(values, at, windowAt(at));
          assert.deepEqual(cells.slice(5).map(plain), expected, `row ${at + 1}: ${cells.slice(0, 5)}`);
        });
      };
      check();
      sheet.setRange({ row: edited, column: 0 }, [replacement]);
      check();
    });
    fc.assert(property, { seed: name.length, numRuns: 1, endOnFailure: true });
  });
}

test('lookups into an array use its index and give the same positions', () => {
  const sheet = sheetOf([['=SUM(--(MATCH(SEQUENCE(200),SEQUENCE(200,1,200,-1),0)=SEQUENCE(200,1,200,-1)))']]);
  assert.equal(sheet.get('A1').value, 200);
});
