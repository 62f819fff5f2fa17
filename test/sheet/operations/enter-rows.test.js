// Runs of numbers and of filled-down formulas are stored in one step, and must behave as if each had been typed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { workbookModelOf } from '../../../src/sheet/model-of.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { SEED, sheetOf, valueAt } from '../helpers.js';

const numbers = (count, from = 0) =>
  Array.from({ length: count }, (_, row) => [from + row, (from - row) / 4]);

test('a range of numbers equals the same cells set one by one, also after edits, inserts and undo', () => {
  const odd = fc.tuple(fc.nat(2999), fc.constantFrom(null, NaN, -Infinity, -0, 'a', '1.50', '=1+1'));
  const row = fc.nat(3100);
  const step = fc.oneof(
    fc.tuple(fc.constant('set'), fc.record({ row, column: fc.nat(1) }), fc.constantFrom(null, 'b', 7)),
    fc.tuple(fc.constantFrom('insertRows', 'deleteRows'), row, fc.constantFrom(1, 5, 256, 300)),
    fc.tuple(fc.constant('undo')),
  );
  const property = fc.property(
    fc.nat(300),
    fc.array(odd, { maxLength: 3 }),
    fc.array(step),
    (top, odds, steps) => {
      const rows = numbers(3000);
      for (const [row, input] of odds) rows[row][row % 2] = input;
      const [whole, single] = [sheetOf(), sheetOf()];
      whole.setRange({ row: top, column: 0 }, rows);
      single.batch(() =>
        rows.forEach((inputs, down) =>
          inputs.forEach((input, column) => single.set({ row: top + down, column }, input)),
        ),
      );
      for (const [method, ...args] of steps) for (const sheet of [whole, single]) sheet[method](...args);
      assert.deepEqual(whole.toJSON(), single.toJSON());
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 20 });
});

test('numbers replace formulas and spills, and are a copy of what the page gave', () => {
  const sheet = sheetOf();
  sheet.setRange('A1', [['=SEQUENCE(600)', '=A3*2', '=SUM(A:B)']]);
  const rows = numbers(512, 10);
  sheet.setRange('A1', rows);
  rows[0][0] = 99;
  assert.deepEqual([valueAt(sheet, 'A1'), valueAt(sheet, 'B1'), valueAt(sheet, 'A513')], [10, 2.5, null]);
  assert.equal(valueAt(sheet, 'C1'), 135_936 - 31_424);
  sheet.undo();
  assert.equal(valueAt(sheet, 'C1'), 180_306);
});

test('formulas that are filled down equal the same ones set one by one', () => {
  const formulaAt = fc.constantFrom(
    (r) => `=B${r}*1.000`,
    (r) => `=B${r}*1,5`,
    (r) => `=B${r + 1_048_100}`,
    (r) => [`=B${r}+1`, `=SUM(B$1:B${r})`, '=$B$2'][r % 3],
    (r) => (r === 300 ? `=b${r}` : `=B${r}`),
  );
  const property = fc.property(
    formulaAt,
    fc.constantFrom('en-US', 'de'),
    fc.nat(600),
    (formulaAt, locale, row) => {
      const rows = Array.from({ length: 600 }, (_, index) => [formulaAt(index + 1), index]);
      const [whole, single] = [new Sheet({ locale }), new Sheet({ locale })];
      for (const sheet of [whole, single]) {
        sheet.setFormat({ row, column: 0 }, '@');
        sheet.set('A400', '=SEQUENCE(3)');
      }
      whole.setRange('A1', rows);
      single.batch(() =>
        rows.forEach((inputs, index) =>
          inputs.forEach((input, column) => single.set({ row: index, column }, input)),
        ),
      );
      assert.deepEqual(whole.toJSON(), single.toJSON());
      assert.deepEqual(whole.getValues(), single.getValues());
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 25 });
});

test('the same numbers again are no change', () => {
  const sheet = sheetOf();
  sheet.setRange('A1', numbers(512));
  const { revision } = workbookModelOf(sheet.workbook);
  sheet.setRange('A1', numbers(512));
  assert.equal(workbookModelOf(sheet.workbook).revision, revision);
});
