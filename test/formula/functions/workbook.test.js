// Functions whose ranges are on other sheets, in several pieces, or partly hidden.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Sheet } from '../../../src/sheet/sheet.js';
import { column, resultOf } from './formula-table.js';

function firstSheet() {
  const sheet = new Sheet();
  sheet.setRange('A1', [
    [100, 200],
    [300, 400],
  ]);
  sheet.workbook
    .addSheet('Jan')
    .setRange('A1', [[1, 'a'], [2, 'b'], ['=A1+A2', 'a'], ['=SUBTOTAL(9,A1:A3)']]);
  sheet.workbook.addSheet('Feb 2').setRange('A1', column(10, 20));
  sheet.workbook.defineName('Amounts', '=Jan!$A$1:$A$3');
  sheet.workbook.defineName('Rate', '=0.2');
  return sheet;
}

function workbookTable(title, cases) {
  test(title, () => {
    const sheet = firstSheet();
    assert.deepEqual(
      cases.map(([formula]) => [formula, resultOf(sheet, formula)]),
      cases,
    );
  });
}

workbookTable('a range on another sheet is read there', [
  ['SUM(OFFSET(Jan!A1,1,0,2))', 5],
  ['SUMIF(Jan!B1:B3,"a",Jan!A1)', 4],
  ['SUMIF(Jan!B1:B2,"b",A1:A2)', 300],
  ['LOOKUP(2,Jan!A1:A3,Jan!B1:B2)', 'b'],
  ['SUBTOTAL(9,Jan!A1:A4,A1)', 106],
  ['ISFORMULA(Jan!A3)&FORMULATEXT(Jan!A3)', 'TRUE=A1+A2'],
  ['FORMULATEXT(A1)', '#N/A'],
  ['SUM(Jan!A1:INDEX(Jan!A:A,2))', 3],
  ['SHEET()&SHEET(Jan!A1)&SHEET("feb 2")&SHEET(Amounts)&SHEETS()', '12323'],
  ['SHEET("Mar")', '#N/A'],
  ['HYPERLINK("#Jan!A1")&HYPERLINK("https://example.com",7)', '#Jan!A17'],
]);

workbookTable('unions and ranges of sheets', [
  ["SUM('Jan:Feb 2'!A1:A2)", 33],
  ["LARGE('Jan:Feb 2'!A1:A2,2)", 10],
  ["RANK(2,'Jan:Feb 2'!A1:A2)", 3],
  ['TEXTJOIN("-",TRUE,\'Jan:Feb 2\'!A1)', '1-10'],
  ["VSTACK('Jan:Feb 2'!A1)", [[1], [10]]],
  ["SHEETS('Jan:Feb 2'!A1)", 2],
  ["SUMPRODUCT('Jan:Feb 2'!A1:A2)", '#VALUE!'],
  ["INDEX('Jan:Feb 2'!A1:A2,1)", '#VALUE!'],
  ['MEDIAN((A1,B1:B2))', 200],
  ['PERCENTRANK((A1,B1:B2),200)', 0.5],
  ['FREQUENCY((A1,B1:B2),250)', [[2], [1]]],
  ['SUBTOTAL(9,(A1,B2))', 500],
  ['AGGREGATE(14,6,(A1,B1:B2),2)', 200],
  ['INDEX((A1:A2,B1:B2),2,1,2)', 400],
  ['INDEX((A1:A2,B1:B2),2,1,3)', '#REF!'],
  ['AREAS((A1,B1:B2,A2))&AREAS(A1:B2)&ISREF((A1,B2))&ISREF(1)', '31TRUEFALSE'],
  ['COUNTIF((A1,B1),100)', '#VALUE!'],
]);

workbookTable('INDIRECT', [
  ['INDIRECT("Jan!A2")', 2],
  ['INDIRECT(ADDRESS(2,1,1,TRUE,"Feb 2"))', 20],
  ['SUM(INDIRECT("\'Feb 2\'!R1C1:R2C1",FALSE))', 30],
  ['SUM(INDIRECT("Amounts"),INDIRECT("amounts",FALSE))', 12],
  ['INDIRECT("Jan!A2",FALSE)', '#REF!'],
  ['INDIRECT("Mar!A1")', '#REF!'],
  ['INDIRECT("Rate")', '#REF!'],
  ['INDIRECT("1+1")', '#REF!'],
]);

test('CELL', () => {
  const sheet = firstSheet();
  sheet.setColumnWidth('B', 14);
  const cell = (fact, range = 'B2') => resultOf(sheet, `CELL("${fact}",${range})`);
  assert.deepEqual(
    ['address', 'ROW', 'col', 'contents', 'type', 'width', 'format', 'colour'].map((fact) => cell(fact)),
    ['$B$2', 2, 2, 400, 'v', 14, 'G', '#VALUE!'],
  );
  assert.deepEqual(
    [cell('type', 'Jan!B1:B3'), cell('type', 'C9'), cell('filename', 'Jan!A1')],
    ['l', 'b', '[Workbook]Jan'],
  );
  sheet.set('B3', 'text');
  sheet.set('D1', '=CELL("protect",B3)&CELL("prefix",B3)');
  assert.equal(sheet.get('D1').value, "1'");
  sheet.setStyle('B3', { locked: false, align: 'center' });
  assert.equal(sheet.get('D1').value, '0^');
  const formats = {
    '0.00': 'F2',
    '#,##0': ',0',
    '$#,##0.00_);[Red]($#,##0.00)': 'C2-',
    '0%': 'P0',
    '0.00E+00': 'S2',
    'd-mmm-yy': 'D1',
    'd-mmm': 'D2',
    'mmm-yy': 'D3',
    'm/d/yy': 'D4',
    'h:mm AM/PM': 'D7',
    'h:mm:ss': 'D8',
    '(0)': 'F0()',
  };
  sheet.set('C1', '=CELL("format",B2)');
  for (const [code, letters] of Object.entries(formats)) {
    sheet.setFormat('B2', code);
    assert.equal(sheet.get('C1').value, letters, code);
  }
});

test('SUBTOTAL and AGGREGATE follow the hiding of rows', () => {
  const sheet = new Sheet();
  sheet.setRange(
    'A1',
    Array.from({ length: 300 }, (_, row) => [row + 1, `=SUBTOTAL(109,A$1:A${row + 1})`]),
  );
  const totals = [
    'SUBTOTAL(9,A:A)',
    'SUBTOTAL(109,A:A)',
    'AGGREGATE(9,4,A:A)',
    'AGGREGATE(9,5,A:A)',
    'AGGREGATE(15,7,A:A,2)',
  ];
  sheet.setRange('D1', [[...totals.map((formula) => `=${formula}`), '=B300']]);
  const check = (shown, second) =>
    assert.deepEqual(sheet.getValues('D1:I1'), [[45150, shown, 45150, shown, second, shown]]);
  check(45150, 2);
  sheet.setHidden('2:3', true);
  check(45145, 4);
  sheet.setHidden('100:100', true);
  check(45045, 4);
  sheet.undo();
  sheet.undo();
  check(45150, 2);
  sheet.set('A70', '=SUBTOTAL(9,K1)+70');
  assert.equal(sheet.get('B300').value, 45080);
});

test('AGGREGATE skips errors and other totals as asked', () => {
  const sheet = new Sheet();
  sheet.setRange('A1', column(1, 4, '=1/0', 4, '=SUBTOTAL(9,A1:A2)', '=AGGREGATE(4,6,A1:A4)'));
  const cases = [
    ['AGGREGATE(9,2,A1:A6)', 9],
    ['AGGREGATE(9,6,A1:A6)', 18],
    ['AGGREGATE(9,0,A1:A6)', '#DIV/0!'],
    ['AGGREGATE(3,,A1:A6)', 4],
    ['AGGREGATE(12,3,A1:A2,A3:A6)', 4],
    ['AGGREGATE(13,2,A1:A6)', 4],
    ['AGGREGATE(15,6,ROW(A1:A4)/(A1:A4=4),{1,2,3})', [[2, 4, '#NUM!']]],
    ['AGGREGATE(16,2,A1:A6,0.25)', 2.5],
    ['AGGREGATE(9,6,A1:A4*2)', '#VALUE!'],
    ['AGGREGATE(14,6,A1:A4)', '#VALUE!'],
    ['AGGREGATE(20,6,A1:A4)', '#VALUE!'],
    ['AGGREGATE(9,8,A1:A4)', '#VALUE!'],
  ];
  assert.deepEqual(
    cases.map(([formula]) => [formula, resultOf(sheet, formula)]),
    cases,
  );
});
