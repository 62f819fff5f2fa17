import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { changeDecimals, currencyFormat } from '../../../src/sheet/display/format-codes.js';
import { enterUserInput, inputToEdit } from '../../../src/sheet/entries/user-input/enter-user-input.js';
import { WARNING_STRINGS } from '../../../src/sheet/entries/input-warning.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { perform, plain, reopened, sheetOf } from '../helpers.js';

/** Types in a cell, and gives the cell with what the person is told. */
function type(sheet, address, text) {
  const { top, left } = parseArea(address);
  let note;
  perform(sheet, (model) => (note = enterUserInput(model, top, left, text)));
  return { ...sheet.get(address), note: note?.(WARNING_STRINGS) };
}

describe('a formula in a locale', () => {
  const german = () => sheetOf({ A1: 10, A2: 20, A3: 30 }, { locale: 'de-DE' });

  test('has decimal commas if it uses semicolons, or makes no sense otherwise', () => {
    for (const [formula, value, input] of [
      ['=SUM(1,5;2,5)', 4, '=SUM(1.5;2.5)'],
      ['=A1*1,25', 12.5, '=A1*1.25'],
      ['=(1,5+2)*2', 7],
      ['=SQRT(2,25)', 1.5],
      ['=SUM(A1,A2)*0,5', 15],
      ['=SUM(1.000,50;2)', 1002.5],
      ['=IF(A1>9,5;"1,5";0)', '1,5'],
      ['=SUM(1.5;2)', 3.5],
      ['=SUM(1,2,3)', 6],
      ['=ROUND(A1/3,1)', 3.3],
      ['=SUM({1,2;3,4})', 10],
    ]) {
      const sheet = german();
      sheet.set('B1', formula);
      assert.equal(plain(sheet.get('B1').value), value, formula);
      if (input) assert.equal(sheet.get('B1').input, input);
      assert.equal(reopened(sheet).get('B1').value, value);
      sheet.set('B1', sheet.get('B1').input);
      assert.equal(sheet.get('B1').value, value);
    }
  });

  test('says when a comma separates, and when a point is decimal', () => {
    const { value, note } = type(german(), 'B1', '=SUM(A1*1,19)');
    assert.equal(value, 29);
    assert.match(note, /comma in 1,19 separates.*1\.19/);
    assert.match(type(german(), 'B1', '=A1*1.000').note, /1\.000 is a decimal point/);
    assert.equal(type(german(), 'B1', '=SUM(1.000,5;A1)').note, undefined);
    assert.equal(type(sheetOf(), 'B1', '=SUM(1,19)').note, undefined);
  });

  test('reads quoted numbers and dates as the locale does, once', () => {
    const dates = { C1: '2024-03-04', C2: '2024-04-03' };
    for (const [locale, formula, value] of [
      ['de-DE', '=COUNTIF(A1:A3;">10,5")', 2],
      ['de-DE', '=COUNTIF(A1:A3;">10.5")', 2],
      ['de-DE', '=COUNTIFS(A1:A3;"<1.000";A1:A3;">10,125")', 2],
      ['de-DE', '=SUMIF(C1:C2;">=01.04.2024";A1:A2)', 20],
      ['de-DE', '=VALUE("1,5")+"2,5"', 4],
      ['de-DE', '=LEN("1.000,50")', 8],
      ['en-GB', '=SUMIF(C1:C2,"04/03/2024",A1:A2)', 10],
      ['en-GB', '=MONTH("04/03/2024")', 3],
      ['en-GB', '=C2-DATEVALUE("04/03/2024")', 30],
    ]) {
      const sheet = sheetOf({ A1: 10, A2: 20, A3: 30, ...dates, B1: formula }, { locale });
      assert.equal(plain(sheet.get('B1').value), value, formula);
      assert.equal(reopened(sheet, { locale: 'en-US' }).get('B1').value, value);
      sheet.set('B1', sheet.get('B1').input);
      assert.equal(sheet.get('B1').value, value);
    }
  });

  test('keeps its meaning when it comes from a document', () => {
    const sheet = german();
    sheet.load({ version: 1, cells: { A1: ['=SUM(1,5;2,5)', '=MONTH("04/03/2024")'] } });
    assert.deepEqual(sheet.getValues().flat(), [13, 4]);
  });
});

test('a number typed in a percent cell is a percentage, and is edited as one', () => {
  const sheet = sheetOf({ A2: 0.07 });
  sheet.setFormat('A:A', '0.0%');
  assert.deepEqual(
    ['5', '5%', '-0.5', '=5'].map((text) => type(sheet, 'A1', text).value),
    [0.05, 0.05, -0.005, 5],
  );
  assert.equal(inputToEdit(modelOf(sheet), 1, 0), '7%');
  sheet.set('A1', '5');
  assert.equal(sheet.get('A1').value, 5);
});

test('a sign starts a formula that has a reference or a call', () => {
  const sheet = sheetOf({ A1: 3, C1: '-A1' });
  const values = ['+A1*2', '-A1', '-SUM(1,2)', '-dash', '+1 555 0100', '-see(note)', '- A1 is due', '-5'].map(
    (text) => type(sheet, 'B1', text).value,
  );
  assert.deepEqual(values, [6, -3, -3, '-dash', '+1 555 0100', '-see(note)', '- A1 is due', -5]);
  assert.equal(type(sheet, 'B1', inputToEdit(modelOf(sheet), 0, 2)).value, '-A1');
});

test('what could have meant something else is named', () => {
  for (const [locale, text, note] of [
    ['en-US', '3/4/24', /read as March 4, 2024/],
    ['en-GB', '25/12/35', /read as 25 December 1935/],
    ['en-US', '2024-03-04T13:05+02:00', /2024-03-04 11:05:00 UTC/],
    ['en-US', '1/2', /type 0 1\/2/],
    ['en-US', '25/03/2024', /is text/],
    ['de-DE', '12.5', /is text.*1234,5/],
    ['en-US', 'Mar 5', /add the year/],
    ['de-DE', '4.3.', /add the year/],
    ['ja-JP', '3月7日', /add the year/],
    ['de-DE', '1.250', /read as 1250/],
    ...['3/4/2024', '1,250', 'rent', "'12", '9:00-17:00', '555 123 456'].map((text) => [
      'en-US',
      text,
      /^undefined$/,
    ]),
  ]) {
    assert.match(`${type(sheetOf({}, { locale }), 'A1', text).note}`, note, text);
  }
});

test('a plain number among times is said to count as days', () => {
  const sheet = sheetOf({ A1: '7:30' });
  assert.match(type(sheet, 'A2', '8').note, /8 counts as days/);
  assert.deepEqual([type(sheet, 'A2', '0').note, type(sheet, 'B2', '8').note], [undefined, undefined]);
});

test('a formula may be typed in full-width characters', () => {
  assert.equal(type(sheetOf({ A1: 2 }), 'B1', '＝ＳＵＭ（Ａ１，１）＆”個！”').value, '3個！');
});

test('a formula takes the format of what it sums or refers to', () => {
  const sheet = sheetOf({ A1: 'Cost', A2: 5, A3: 7.5, B2: 2, C2: '20%', D2: '$1,250.00', E2: 0.5, E3: 0.75 });
  sheet.setRange('F2', [['2024-03-04'], ['2024-03-14']]);
  sheet.set('E2', '12:00');
  sheet.set('E3', '18:00');
  sheet.setFormat('A2:A3', '"€"0.00');
  sheet.setFormat('E2:E3', 'h:mm');
  sheet.setFormat('F2:F3', 'd mmm');
  for (const [formula, display] of [
    ['=SUM(A1:A3)', '€12.50'],
    ['=B2*A2*(1+C2)', '€12.00'],
    ['=ROUND(A3/B2,2)', '€3.75'],
    ['=A3/A2', '1.5'],
    ['=COUNT(A:A)', '2'],
    ['=C2*B2', '0.4'],
    ['=C2+C2', '40%'],
    ['=D2*2', '$2,500.00'],
    ['=SUM(E2:E3)', '30:00'],
    ['=(E3-E2)*24', '6'],
    ['=F2+1', '5 Mar'],
    ['=F3-F2', '10'],
  ]) {
    assert.equal(type(sheet, 'H9', formula).display, display, formula);
    sheet.undo();
  }
  sheet.setFormat('H9', '0');
  assert.equal(type(sheet, 'H9', '=A2').display, '5');
  sheet.set('H8', '=A2');
  assert.equal(sheet.get('H8').format, undefined);
});

test('a column of default width makes room for a typed date', () => {
  const sheet = sheetOf();
  sheet.setColumnWidth('B', 12);
  assert.equal(type(sheet, 'A1', 'Mar 4, 2024, 1:05 PM').display, 'Mar 4, 2024, 1:05 PM');
  assert.equal(type(sheet, 'B1', 'Mar 4, 2024, 1:05 PM').display, '2024-03-04');
});

test("the currency format is the locale's", () => {
  const locales = {
    'en-US': '$1,234.50',
    'en-GB': '£1,234.50',
    'de-DE': '1.234,50 €',
    'en-IE': '€1,234.50',
    'ja-JP': '￥1,235',
    'en-IN': '₹1,234.50',
    'pt-BR': 'R$ 1.234,50',
    pl: '1\xa0234,50 zł',
    hr: '1.234,50 €',
  };
  for (const [locale, display] of Object.entries(locales)) {
    const sheet = sheetOf({ A1: 1234.5 }, { locale });
    sheet.setFormat('A1', currencyFormat(locale));
    assert.equal(sheet.get('A1').display, display);
  }
});

test('a format gains and loses decimals in every section', () => {
  for (const [fewer, more] of [
    ['0', '0.0'],
    ['#,##0.0', '#,##0.00'],
    ['0%', '0.0%'],
    ['0.0E+00', '0.00E+00'],
    ['"1.0 "#,##0;[Color10](#,##0)', '"1.0 "#,##0.0;[Color10](#,##0.0)'],
    ['#,##0,"K"', '#,##0.0,"K"'],
    ['_($* #,##0_);_($* "-"??_)', '_($* #,##0.0_);_($* "-"??_)'],
    ['java:%,.1f', 'java:%,.2f'],
    ['h:mm', 'h:mm'],
  ]) {
    assert.deepEqual([changeDecimals(more, -1), changeDecimals(fewer, 1)], [fewer, more]);
  }
});
