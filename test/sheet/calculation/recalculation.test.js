import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AreaIndex } from '../../../src/formula/area-index.js';
import { eventsOf, SEED, sheetOf, valueAt, valuesOf } from '../helpers.js';

const column = (count, inputAt) => Array.from({ length: count }, (_, index) => [inputAt(index + 1)]);

/** A sheet whose SEEN(x) returns x and records it. */
function watchedSheet() {
  const sheet = sheetOf();
  const seen = [];
  sheet.defineFunction('SEEN', (value) => (seen.push(value), value));
  return { sheet, seen };
}

test('only dependents recalculate, each once', () => {
  const { sheet, seen } = watchedSheet();
  sheet.setRange(
    'A1',
    column(600, (r) => r),
  );
  sheet.setRange(
    'B1',
    column(600, (r) => `=SEEN(ROW())+SUM(A${r}:A${r + 1})`),
  );
  sheet.setRange(
    'C1',
    column(600, (r) => `=SEEN(-ROW())+SUM(A$599:A${r})*0`),
  );
  seen.length = 0;
  sheet.set('A3', 0);
  assert.deepEqual(seen, [2, 3, -1, -2, -3]);
  seen.length = 0;
  sheet.set('A600', 0);
  assert.deepEqual(seen, [599, 600, -600]);
});

test('long chains calculate in either direction without overflowing the stack', () => {
  const sheet = sheetOf();
  sheet.setRange(
    'A1',
    column(200_000, (r) => (r === 1 ? 1 : `=A${r - 1}+1`)),
  );
  sheet.setRange(
    'B1',
    column(20_000, (r) => `=IF(TRUE,B${r + 1}+1)`),
  );
  sheet.insertRows(0, 1);
  assert.equal(valueAt(sheet, 'A200001'), 200_000);
  assert.equal(valueAt(sheet, 'B2'), 20_000);
});

test('a chain of deeply nested formulas calculates', () => {
  const sheet = sheetOf();
  sheet.setRange(
    'A1',
    column(50, (r) => `=${'ABS(1*'.repeat(250)}A${r + 1}${')'.repeat(250)}+1`),
  );
  assert.equal(valueAt(sheet, 'A1'), 50);
});

test('a cycle marks the cells concerned, and heals when broken', () => {
  const sheet = sheetOf({ A1: '=B1+1', B1: '=IFERROR(A1,0)', C1: '=A1', D1: '=IFERROR(A1,7)', E1: '=1' });
  assert.deepEqual(valuesOf(sheet), [['#CYCLE!', '#CYCLE!', '#CYCLE!', 7, 1]]);
  assert.match(sheet.get('A1').value.message, /through B1/);
  sheet.set('B1', 1);
  assert.deepEqual(valuesOf(sheet), [[2, 1, 2, 2, 1]]);
});

test('a cycle of 5,000 cells is found', () => {
  const sheet = sheetOf();
  sheet.setRange(
    'A1',
    column(5000, (r) => `=A${(r % 5000) + 1}`),
  );
  assert.deepEqual(new Set(valuesOf(sheet).flat()), new Set(['#CYCLE!']));
});

test('naming a cell without reading it is no cycle', () => {
  const sheet = sheetOf({
    A1: '=ROWS(A$1:A1)',
    A2: '=IF(TRUE,2,A2)',
    A3: '=SUM(A1:INDEX(A:A,ROW()-1))',
    A4: '=OFFSET(A4,-1,0)',
  });
  assert.deepEqual(valuesOf(sheet).flat(), [1, 2, 3, 3]);
});

test('INDIRECT and OFFSET follow the cells they lead to', () => {
  const sheet = sheetOf({ A1: 'C5', A2: '=INDIRECT(A1)', A3: '=SUM(OFFSET(A1,4,2,2))', C5: 1, C6: '=C5*10' });
  sheet.set('C5', 2);
  assert.deepEqual(valuesOf(sheet, 'A2:A3').flat(), [2, 22]);
  sheet.set('A1', 'C6');
  sheet.set('C5', 3);
  assert.deepEqual(valuesOf(sheet, 'A2:A3').flat(), [30, 33]);
});

test('a volatile function is calculated again with every edit', () => {
  const sheet = sheetOf({ A1: '=RAND()', A2: '=A1' });
  const before = valueAt(sheet, 'A1');
  sheet.set('Z9', 1);
  assert.notEqual(valueAt(sheet, 'A1'), before);
  assert.equal(valueAt(sheet, 'A2'), valueAt(sheet, 'A1'));
});

test('sums are compensated, and a running total equals the same sum made alone', () => {
  assert.equal(valueAt(sheetOf({ A1: 1e12, A2: 0.1, A3: -1e12, B1: '=SUM(A:A)' }), 'B1'), 0.1);
  const numbers = column(700, (r) => Math.sin(r) * 10 ** (r % 20));
  const sheet = sheetOf();
  sheet.setRange('A1', numbers);
  sheet.setRange(
    'B1',
    column(700, (r) => `=SUM(A$1:A${r})`),
  );
  for (const row of [40, 256, 257, 700]) {
    sheet.set('C1', `=SUM(A1:A${row})`);
    assert.equal(valueAt(sheet, 'C1'), valueAt(sheet, `B${row}`));
  }
});

test('an array spills, is blocked, and heals', () => {
  const sheet = sheetOf({ A1: '=SEQUENCE(C1)', B1: '=SUM(A1#)', B2: '=A3*2', C1: 3 });
  assert.deepEqual(valuesOf(sheet, 'A1:B3'), [
    [1, 6],
    [2, 6],
    [3, null],
  ]);
  assert.equal(sheet.get('A2').input, '');
  sheet.set('A2', 'x');
  assert.deepEqual(valuesOf(sheet, 'A1:B3'), [
    ['#SPILL!', '#SPILL!'],
    ['x', 0],
    [null, null],
  ]);
  assert.match(sheet.get('A1').value.message, /A1:A3, and A2 is in the way/);
  sheet.clear('A2');
  sheet.set('C1', 2);
  assert.deepEqual(valuesOf(sheet, 'A1:B3'), [
    [1, 3],
    [2, 0],
    [null, null],
  ]);
});

test('clearing a spilled cell changes nothing', () => {
  const sheet = sheetOf({ A1: '=SEQUENCE(600)' });
  const events = eventsOf(sheet);
  sheet.clear('A2:A600');
  assert.equal(valueAt(sheet, 'A300'), 300);
  assert.equal(events.length, 0);
});

test('of two arrays that cross, the first on the sheet wins, whichever came first', () => {
  for (const inputs of [
    { A2: '={1,2}', B1: '={3;4}' },
    { B1: '={3;4}', A2: '={1,2}' },
  ]) {
    const sheet = sheetOf();
    for (const [address, input] of Object.entries(inputs)) sheet.set(address, input);
    assert.deepEqual(valuesOf(sheet), [
      [null, '#SPILL!'],
      [1, 2],
    ]);
    sheet.clear('A2');
    assert.deepEqual(valuesOf(sheet), [
      [null, 3],
      [null, 4],
    ]);
  }
});

test('an array cannot depend on its own cells or run off the sheet', () => {
  assert.deepEqual(valuesOf(sheetOf({ A1: '=A2:A3+1', A9: '=1' }), 'A1:A2').flat(), ['#CYCLE!', null]);
  assert.equal(valueAt(sheetOf({ B2: '=A:A' }), 'B2'), '#SPILL!');
});

test('arrays that feed one another from right to left all settle', () => {
  const sheet = sheetOf();
  const name = (index) => sheet.get({ row: 1, column: index }).address;
  sheet.setRange('A1', [Array.from({ length: 60 }, (_, index) => `={0;1}+${name(index + 1)}`)]);
  assert.equal(valueAt(sheet, 'A2'), 60);
});

test('defineFunction is per sheet, and reaches formulas entered before it', () => {
  const sheet = sheetOf({ A1: '=double(B1)', B1: 4 });
  const events = eventsOf(sheet);
  sheet.defineFunction('Double', (value) => value * 2);
  assert.deepEqual(
    events.map((event) => event.changes.map((change) => change.value)),
    [[8]],
  );
  sheet.set('B1', 5);
  assert.equal(valueAt(sheet, 'A1'), 10);
  assert.equal(valueAt(sheetOf({ A1: '=DOUBLE(1)' }), 'A1'), '#NAME?');
  assert.throws(() => sheet.defineFunction('1x', () => 1), /"1x" cannot name a function/);
  assert.throws(() => sheet.defineFunction('X', 1), /must be a function/);
});

test('a defined function takes ranges as rows, may spill, and fails as an error value', () => {
  const sheet = sheetOf({ A1: 1, A2: 'b' });
  sheet.defineFunction('FLIP', (rows) => rows.toReversed());
  sheet.defineFunction('BROKEN', () => assert.fail('out of order'));
  sheet.defineFunction('ODD.ONE', () => ({}));
  sheet.defineFunction('WRITER', () => sheet.set('Z1', 1));
  sheet.setRange('B1', [['=FLIP(A:A)', '=BROKEN()', '=ODD.ONE()', '=WRITER()', '=FLIP(1/0)']]);
  assert.deepEqual(valuesOf(sheet, 'B1:F1')[0], ['b', '#VALUE!', '#VALUE!', '#VALUE!', '#DIV/0!']);
  assert.equal(valueAt(sheet, 'B2'), 1);
  assert.match(sheet.get('C1').value.message, /BROKEN failed: out of order/);
  assert.equal(valueAt(sheet, 'Z1'), null);
});

test('the area index finds what a scan finds', () => {
  const span = (max) =>
    fc
      .tuple(fc.nat(max), fc.oneof(fc.nat(20), fc.nat(max)))
      .map(([from, length]) => [from, Math.min(from + length, max)]);
  const area = fc
    .tuple(span(1_048_575), span(16_383))
    .map(([[top, bottom], [left, right]]) => ({ top, left, bottom, right }));
  fc.assert(
    fc.property(fc.array(area, { minLength: 1, maxLength: 30 }), fc.nat(300), (areas, length) => {
      const index = new AreaIndex();
      for (const item of areas) index.add(item);
      for (const item of areas.splice(0, areas.length >> 2)) index.delete(item);
      for (const { bottom: top, right: left } of areas) {
        const bottom = Math.min(top + length, 1_048_575);
        const right = Math.min(left + (length % 3) * 40, 16_383);
        const found = new Set();
        index.search(left, right, top, bottom, (item) => found.add(item));
        const meets = (item) =>
          item.top <= bottom && item.bottom >= top && item.left <= right && item.right >= left;
        assert.deepEqual(found, new Set(areas.filter(meets)));
      }
    }),
    { seed: SEED },
  );
});
