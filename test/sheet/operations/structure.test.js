import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { inputsOf, perform, SEED, sheetOf, valueAt } from '../helpers.js';

test('inserting and deleting rewrite references, and leave the rest as typed', () => {
  for (const [formula, method, index, count, expected] of [
    ['= sum( a5 ;$B$6 )&"A5"', 'insertRows', 4, 2, '= sum( a7 ;$B$8 )&"A5"'],
    ['=SUM(C3:C5)', 'insertRows', 2, 1, '=SUM(C4:C6)'],
    ['=SUM(C3:C5)', 'insertRows', 4, 1, '=SUM(C3:C6)'],
    ['=SUM(C3:C5)', 'insertRows', 5, 1, '=SUM(C3:C5)'],
    ['=SUM(C5:C3)', 'insertRows', 3, 1, '=SUM(C6:C3)'],
    ['=SUM(C:C,3:4)', 'insertRows', 3, 1, '=SUM(C:C,3:5)'],
    ['=SUM(C2:C1048576)', 'insertRows', 3, 1, '=SUM(C2:C1048576)'],
    ['=C1048576', 'insertRows', 3, 1, '=#REF!'],
    ['=SUM(C3:C5)', 'deleteRows', 1, 2, '=SUM(C2:C3)'],
    ['=SUM(C3:C5)', 'deleteRows', 4, 9, '=SUM(C3:C4)'],
    ['=SUM(C3:C5)+C6', 'deleteRows', 2, 3, '=SUM(#REF!)+C3'],
    ['=C3#', 'deleteRows', 2, 1, '=#REF!#'],
    ['=Z2+SUM(C:D,3:4)', 'insertColumns', 3, 1, '=AA2+SUM(C:E,3:4)'],
    ['=SUM(C:C,D2)', 'deleteColumns', 2, 1, '=SUM(#REF!,C2)'],
    ['=SUM(C3+', 'insertRows', 1, 1, '=SUM(C4+'],
  ]) {
    const sheet = sheetOf({ A1: formula, Z99: 1 });
    sheet[method](index, count);
    assert.equal(sheet.get('A1').input, expected);
    sheet.undo();
    assert.equal(sheet.get('A1').input, formula);
  }
});

test('deleting a row that a formula uses gives #REF!, and undo restores everything', () => {
  const sheet = sheetOf({ A1: 1, A2: '2.0', A3: '=A1+A2' });
  sheet.setFormat('A2', '0%');
  const before = sheet.toJSON();
  sheet.deleteRows(1, 1);
  assert.deepEqual(sheet.toJSON(), { version: 1, cells: { A1: [1, '=A1+#REF!'] } });
  assert.match(sheet.get('A2').value.message, /deleted/);
  sheet.undo();
  assert.deepEqual([sheet.toJSON(), valueAt(sheet, 'A3')], [before, 3]);
});

test('formats and widths move, and new rows and columns take those before them', () => {
  const sheet = sheetOf();
  sheet.setFormat('B2:C3', '0%');
  sheet.setFormat('E:E', '0.0');
  sheet.setColumnWidth('C', 5);
  sheet.insertRows(0, 1);
  sheet.insertRows(4, 1);
  sheet.insertColumns(3, 1);
  sheet.deleteColumns(0, 1);
  const { formats, widths } = sheet.toJSON();
  assert.deepEqual([formats, widths], [{ 'A3:C5': '0%', 'E:E': '0.0' }, { 'B:C': 5 }]);
});

test('references follow cells that are moved', () => {
  const sheet = sheetOf({
    A1: 1,
    A2: '=A1+C9',
    B2: 'lost',
    D1: '=$A$1',
    D2: '=B2',
    D3: '=SUM(A1:A2)',
    D4: '=SUM(A1:A3)',
  });
  sheet.setFormat('A1', '0%');
  perform(sheet, moveCells, parseArea('A1:A2'), { row: 1, column: 1 });
  assert.deepEqual(inputsOf(sheet), {
    ...{ B2: '1', B3: '=B2+C9' },
    ...{ D1: '=$B$2', D2: '=#REF!', D3: '=SUM(B2:B3)', D4: '=SUM(A1:A3)' },
  });
  assert.deepEqual(sheet.toJSON().formats, { B2: '0%' });
});

test('a range stretches when its last cell is moved down', () => {
  const sheet = sheetOf({ A1: 1, A2: 2, B1: '=SUM(A1:A2)' });
  perform(sheet, moveCells, parseArea('A2'), { row: 4, column: 0 });
  assert.equal(sheet.get('B1').input, '=SUM(A1:A5)');
});

test('a filled-down formula is rewritten as each of its cells alone would be', () => {
  const row = fc.integer({ min: 235, max: 275 });
  const end = fc.oneof(
    row.map((fixed) => () => `A$${fixed}`),
    fc.integer({ min: -8, max: 8 }).map((offset) => (own) => `A${own + offset}`),
  );
  const method = fc.constantFrom('insertRows', 'deleteRows');
  fc.assert(
    fc.property(
      end,
      end,
      method,
      row,
      fc.integer({ min: 1, max: 6 }),
      (start, finish, method, index, count) => {
        const sheet = sheetOf();
        const formulaAt = (own) => `=${start(own)}+${finish(own)}+SUM(${start(own)}:${finish(own)})`;
        // The trailing spaces keep the second column's formulas from being shared.
        const rows = Array.from({ length: 30 }, (_, down) => [
          formulaAt(240 + down),
          formulaAt(240 + down) + ' '.repeat(down),
        ]);
        sheet.setRange('B240', rows);
        sheet[method](index, count);
        for (let own = 235; own < 280; own++)
          assert.equal(sheet.get(`B${own}`).input, sheet.get(`C${own}`).input.trim());
      },
    ),
    { seed: SEED, numRuns: 150 },
  );
});

test('an insert calculates only the formulas whose cells or place have changed', () => {
  const sheet = new Sheet();
  const calls = [];
  sheet.defineFunction('SEEN', (name) => (calls.push(name), 0));
  sheet.setRange('A1', [
    [1, '=SEEN("cell")+A1', '=SEEN("row")+SUM(A1:B1)'],
    [2, '=SEEN("across the gap")+SUM(A1:A2)', '=SEEN("place")+ROW()', '=SEEN("dependent")+C2'],
  ]);
  calls.length = 0;
  sheet.insertRows(1, 300);
  assert.deepEqual(calls, ['across the gap', 'place', 'dependent']);
  assert.deepEqual(sheet.getValues('A302:D302'), [[2, 3, 302, 302]]);
  sheet.set('A1', 5);
  assert.deepEqual([sheet.get('C1').value, sheet.get('B302').value], [10, 7]);
});
