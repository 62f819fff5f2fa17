import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { excelCode } from '../../../src/io/xlsx/styles/excel-code.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { exportXlsx, importXlsx } from '../../../src/xlsx.js';
import { anyNumber, awkwardText, gridOf, SEEDED, sheetWith, valuesOf } from '../helpers.js';
import { unzip } from './workbook.js';

async function reopen(sheet) {
  const again = new Sheet();
  assert.deepEqual(await importXlsx(again, await exportXlsx(sheet)), { warnings: [] });
  return again;
}

describe('formulas', () => {
  test('one that Excel cannot hold goes as its result, or as text if that is an error', async () => {
    const sheet = sheetWith([['=FIT(1/3,4)', '=SUM(1+', '=MINE()', '=FIT({1,2})']]);
    sheet.defineFunction('MINE', () => 7);
    assert.deepEqual(valuesOf(await reopen(sheet)), [['0.33', '=SUM(1+', 7, '1', '2']]);
  });

  test('results are saved, and a spill is marked as dynamic', async () => {
    const parts = unzip(await exportXlsx(sheetWith([['=SEQUENCE(2)', '="a"&"<"', '=1/0', '=1=1']])));
    const cells = parts['xl/worksheets/sheet1.xml'].match(/<c .*?<\/c>/g);
    assert.deepEqual(cells, [
      '<c r="A1" cm="1"><f t="array" ref="A1:A2">_xlfn.SEQUENCE(2)</f><v>1</v></c>',
      '<c r="B1" t="str"><f>&#34;a&#34;&#38;&#34;&#60;&#34;</f><v>a&#60;</v></c>',
      '<c r="C1" t="e"><f>1/0</f><v>#DIV/0!</v></c>',
      '<c r="D1" t="b"><f>1=1</f><v>1</v></c>',
      '<c r="A2"><v>2</v></c>',
    ]);
    assert.match(parts['xl/metadata.xml'], /fDynamic="1"/);
    assert.match(parts['[Content_Types].xml'], /metadata\.xml/);
  });
});

describe('formats', () => {
  const cases = [
    ['#,##0.00', '#,##0.00'],
    ['java:%,.2f', '#,##0.00'],
    ['java:%05d', '00000'],
    ['java:$%(,.0f', '"$"#,##0;"$"(#,##0)'],
    ['c:%.1f%%', '0.0"%"'],
    ['c:%+.3e', '+0.000E+00;-0.000E+00'],
    ['decimal:0.###E0', '0.0##E+0'],
    ["decimal:#,###.00' kg'", '#,##0.00" kg"'],
    ['c:%8.3g', undefined],
    ['java:%x', undefined],
  ];
  for (const [format, code] of cases) test(format, () => assert.equal(excelCode(format), code));
});

describe('a round trip', () => {
  test('keeps formulas, every digit, formats and widths', async () => {
    const sheet = sheetWith(
      [['9117060812420001', '=1/3', '=SORT({3;1})', '=SUM(C1#*2)', '=@C1:C2', { text: '007' }]],
      { maxDisplayWidth: 3 },
    );
    sheet.set('XFD1048576', true);
    sheet.setFormat('B:B', '0.000');
    sheet.setFormat('B3', '0%');
    sheet.setFormat('D5:E9', '"<x>"@');
    sheet.setFormat('20:21', '0.0');
    sheet.setFormat('H:H', '0');
    sheet.setFormat('H2', null);
    sheet.setColumnWidth(1, 30);
    assert.deepEqual((await reopen(sheet)).toJSON(), sheet.toJSON());
  });

  test('shows dates as dates', async () => {
    const again = await reopen(sheetWith([['3/4/2024', '=A1+1', '12:30']]));
    assert.deepEqual(
      ['A1', 'B1', 'C1'].map((address) => again.get(address).display),
      ['2024-03-04', '2024-03-05', '12:30:00'],
    );
  });

  test('shows dates with times, and durations, as it did', async () => {
    const sheet = sheetWith([['2024-03-04 13:12', '37:30', '=B1+B1', '=A1+B1']]);
    const again = await reopen(sheet);
    assert.deepEqual(valuesOf(again), valuesOf(sheet));
    for (const column of [0, 1, 2, 3]) again.setColumnWidth(column, 20);
    assert.deepEqual(
      ['A1', 'B1', 'C1', 'D1'].map((address) => again.get(address).display),
      ['2024-03-04 13:12:00', '37:30:00', '75:00:00', '2024-03-06 02:42:00'],
    );
    again.setColumnWidth(0, null);
    again.setFormat('B1', null);
    assert.match(again.get('A1').display, /^2024-03-04/);
    assert.equal(again.get('B1').display, '37:30:00');
  });

  test('shows a typed amount with its unit', async () => {
    const again = await reopen(sheetWith([['12.5%', '$1,250.00', '1.50']]));
    assert.deepEqual(again.toJSON().formats, { A1: '0.0%', B1: '$#,##0.00' });
    assert.deepEqual(valuesOf(again), [[0.125, 1250, 1.5]]);
  });

  test('keeps an empty sheet', async () => assert.deepEqual(valuesOf(await reopen(new Sheet())), []));

  test('keeps any values and their types', async () => {
    const text = fc
      .oneof(awkwardText, fc.constantFrom('', '\0', '\ud800', '\uffff', '_x0041\0'))
      .map((text) => ({ text }));
    const cell = fc.oneof(
      text,
      anyNumber,
      fc.boolean(),
      fc.constantFrom(null, '#N/A', '=A9&"<"', '=ROW()/7'),
    );
    const property = fc.asyncProperty(gridOf(cell), async (rows) => {
      const sheet = sheetWith(rows);
      assert.deepEqual((await reopen(sheet)).toJSON(), sheet.toJSON());
    });
    await fc.assert(property, { ...SEEDED, numRuns: 40 });
  });
});
