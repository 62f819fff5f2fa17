// Long ranges are worked out from exact sums, and arrays from the distances to the mean.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { plain, sheetOf } from '../formula-table.js';

const ROWS = 300;
const CALLS = ['VAR(A)', 'STDEV.P(B)', 'CORREL(A,B)', 'SLOPE(A,B)', 'COVARIANCE.S(A,B)', 'FORECAST(3,A,B)'];

const cell = (mean) =>
  fc.oneof(
    { weight: 20, arbitrary: fc.integer({ min: -1e6, max: 1e6 }).map((units) => mean + units / 700) },
    fc.constantFrom(null, 'text'),
  );
const table = fc
  .tuple(fc.constantFrom(0, 1e9), fc.constantFrom(0, -45_000))
  .chain((means) => fc.array(fc.tuple(...means.map(cell)), { minLength: ROWS, maxLength: ROWS }));

function valuesOf(rows, rangeOf) {
  const formulasAt = (row) =>
    CALLS.map((call) => `=${call.replace(/\b[AB]\b/g, (letter) => rangeOf(`${letter}$1:${letter}${row}`))}`);
  const sheet = sheetOf(rows.map((cells, row) => [...cells, ...(row < 250 ? [] : formulasAt(row + 1))]));
  return sheet.getValues(`C251:H${ROWS}`).flat().map(plain);
}

test('growing ranges give what arrays of the same values give, whatever the mean', () => {
  const property = fc.property(table, (rows) => {
    const expected = valuesOf(rows, (range) => `VSTACK(${range})`);
    valuesOf(rows, (range) => range).forEach((value, index) => {
      const isClose = Math.abs(value - expected[index]) <= 1e-11 * Math.abs(value);
      assert.ok(isClose, `${CALLS[index % CALLS.length]}: ${value}, not ${expected[index]}`);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 6, endOnFailure: true });
});

test('a line has a correlation of 1, and equal numbers no variance', () => {
  const sheet = sheetOf(Array.from({ length: ROWS }, (_, row) => [row + 1e9, 3 * row + 7, 0.1]));
  sheet.setRange('E1', [['=CORREL(A:A,B:B)', '=SLOPE(B:B,A:A)', '=VAR(C:C)', '=CORREL(A:A,C:C)']]);
  assert.deepEqual(sheet.getValues('E1:H1').flat().map(plain), [1, 3, 0, '#DIV/0!']);
});

test('numbers too large to square exactly, and errors, give what they give in a short range', () => {
  const sheet = sheetOf(Array.from({ length: ROWS }, (_, row) => [row % 2 ? 1e130 : -1e130, row]));
  sheet.setRange('D1', [['=STDEV.P(A:A)', '=SLOPE(A:A,A:A)', '=CORREL(B:B,C:C)']]);
  assert.deepEqual(sheet.getValues('D1:F1').flat().map(plain), [1e130, 1, '#DIV/0!']);
  sheet.set('A299', '=NA()');
  assert.deepEqual(sheet.getValues('D1:E1').flat().map(plain), ['#N/A', '#N/A']);
});
