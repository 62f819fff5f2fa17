import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plain, reopened, SEED, sheetOf } from '../helpers.js';

function faces(input, options) {
  const { value, display, rounded } = sheetOf({ A1: input }, options).get('A1');
  return [plain(value), display, rounded];
}

test('an input has a value and a display, and stays as it was typed', () => {
  for (const [input, value, display = input, rounded = false] of [
    ['123', 123],
    ['007', 7],
    ['1.50', 1.5],
    ['1e3', 1000],
    ['+5', 5],
    ['50%', 0.5],
    [' 5 ', 5],
    ['100,000', 100000],
    ['($5)', -5],
    ['1234567.891234', 1234567.891234, '1234568', true],
    ['1.500000000', 1.5, '1.5'],
    ['9117060812420001', 9117060812420000, '9.117E15', true],
    ['true', true],
    ['#n/a', '#N/A'],
    ['2024-03-04', 45355],
    ['3/4/2024 12:00', 45355.5],
    ['  a long piece of text ', '  a long piece of text '],
    ...['0x1F', 'Infinity', 'NaN', '1d', '1e999', '1,2,3', '1-2', '1/2', 'SEPT2', '=', "'tis"].map((text) => [
      text,
      text,
    ]),
    ["'123", '123', '123'],
    ["''123", "'123", "'123"],
    ["'=1+1", '=1+1', '=1+1'],
    ["'-dash", '-dash', '-dash'],
    ['=1/3', 1 / 3, '0.333333', true],
    ['=0.1+0.2', 0.1 + 0.2, '0.3'],
    ['=200.05-200', 200.05 - 200, '0.05', true],
    ['=1=1', true, 'TRUE'],
    ['=1/0', '#DIV/0!', '#DIV/0!'],
  ]) {
    assert.deepEqual(faces(input), [value, display, rounded], input);
    assert.equal(reopened(sheetOf({ A1: input })).get('A1').input, input);
  }
});

test('numbers, booleans and text given as such are not read as typing', () => {
  assert.deepEqual(faces(2 / 3), [2 / 3, '0.666667', true]);
  assert.deepEqual(faces(-0), [0, '0', false]);
  assert.deepEqual(faces(NaN), ['#NUM!', '#NUM!', false]);
  assert.deepEqual(faces(false), [false, 'FALSE', false]);
  assert.deepEqual(faces({ text: '=1+1' }), ['=1+1', '=1+1', false]);
  assert.deepEqual(faces(''), [null, '', false]);
});

test('any text survives saving, and typing its input gives it again', () => {
  const text = fc.string({
    unit: fc.constantFrom(..."'=+-@1.,e% a#", 'TRUE', '#N/A', '2024-03-04'),
    maxLength: 4,
  });
  fc.assert(
    fc.property(text, (text) => {
      const { input, value } = reopened(sheetOf({ A1: { text } })).get('A1');
      assert.equal(value, text);
      assert.equal(sheetOf({ A1: input }).get('A1').value, text);
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test('no number is longer than the width allows, and its input gives it back', () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  const width = fc.integer({ min: 1, max: 32 });
  fc.assert(
    fc.property(double, width, width, fc.constantFrom('en-US', 'de', 'fr'), (number, max, column, locale) => {
      const sheet = sheetOf({ A1: number }, { maxDisplayWidth: max, locale });
      sheet.setColumnWidth('A', column);
      const { display, input } = sheet.get('A1');
      assert.ok(display.length <= Math.min(max, column));
      assert.equal(sheetOf({ A1: input }, { locale }).get('A1').value, number + 0);
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test('a narrower column gives fewer decimals, then scientific, then hashes', () => {
  const sheet = sheetOf({ A1: 123456.789 }, { maxDisplayWidth: 'auto' });
  const displays = [12, 8, 6, 5, 3, 2].map(
    (width) => (sheet.setColumnWidth(0, width), sheet.get('A1').display),
  );
  assert.deepEqual(displays, ['123456.789', '123456.8', '123457', '1.2E5', '1E5', '##']);
});

test('a formula that yields a date shows one, whatever the width', () => {
  for (const [formula, display] of [
    ['=DATE(2024,3,4)', '2024-03-04'],
    ['=A1', '2024-03-04'],
    ['=A1+30', '2024-04-03'],
    ['=1+A1-2', '2024-03-03'],
    ['=MAX(A1:A2)', '2024-12-25'],
    ['=IF(TRUE,A2,0)', '2024-12-25'],
    ['=IF(FALSE,A2,0)', '0'],
    ['=A2-A1', '296'],
    ['=A1*1', '45355'],
    ['=YEAR(A1)', '2024'],
    ['=TIME(13,5,0)', '13:05:00'],
    ['=A1+0.5', '2024-03-04'],
  ]) {
    const sheet = sheetOf({ A1: '2024-03-04', A2: '12/25/2024', B1: formula }, { maxDisplayWidth: 5 });
    assert.equal(sheet.get('B1').display, display, formula);
  }
});

test('a time of day that does not fit its column is marked as left out', () => {
  const sheet = sheetOf({ A1: '=DATE(2024,3,4)+0.5' });
  assert.equal(sheet.get('A1').rounded, true);
  sheet.setColumnWidth('A', 19);
  assert.deepEqual([sheet.get('A1').display, sheet.get('A1').rounded], ['2024-03-04 12:00:00', false]);
});

test('a format replaces the fitting, may use the whole column, and falls back when it overflows', () => {
  for (const [input, format, display, rounded] of [
    ['1234567.5', '#,##0.00', '1,234,567.50', false],
    ['12345678.5', '#,##0.00', '12345679', true],
    ['-1.005', '0.00 "kg"', '-1.01 kg', true],
    ['-2.5', '0.00 "kg"', '-2.50 kg', false],
    ['0.125', '0.0%', '12.5%', false],
    ['45355', 'yyyy-mm-dd', '2024-03-04', false],
    ['45355.5', 'yyyy-mm-dd', '2024-03-04', true],
    ['1234.5', 'java:%,.2f', '1,234.50', false],
    ['2.5', 'java:%d', '3', true],
    ['1234.5', 'c:%8.3g', '1.23e+03', true],
    ['1234.5', 'decimal:0.###E0', '1.234E3', true],
    ['words', 'java:%,.2f', 'words', false],
  ]) {
    const sheet = sheetOf({ A1: input });
    sheet.setFormat('A:A', format);
    const cell = sheet.get('A1');
    assert.deepEqual(
      [cell.display, cell.rounded, cell.format, cell.input],
      [display, rounded, format, input],
    );
  }
});

test('what is typed under the text format stays text', () => {
  const sheet = sheetOf();
  sheet.setFormat('A:A', '@');
  sheet.setRange('A1', [['007'], ['=1+1']]);
  assert.deepEqual(reopened(sheet).getValues(), [['007'], ['=1+1']]);
  assert.equal(sheet.get('A1').input, '007');
});

test('the locale reads and writes the separators', () => {
  const german = { locale: 'de' };
  assert.deepEqual(faces('12,5', german), [12.5, '12,5', false]);
  assert.deepEqual(faces('7.000', german), [7000, '7.000', false]);
  assert.deepEqual(faces('1.000,5', german), [1000.5, '1.000,5', false]);
  assert.deepEqual(faces('=1/3', german), [1 / 3, '0,333333', true]);
});

test('an input from another locale keeps its value, and is never shown as a different one', () => {
  const german = sheetOf({ A1: '7.000', A2: '04.03.2024', A3: '1,5', A4: '007' }, { locale: 'de' });
  const english = reopened(german);
  assert.deepEqual(english.getValues(), german.getValues());
  const shown = ['A1', 'A2', 'A3', 'A4'].map((address) => english.get(address).display);
  assert.deepEqual(shown, ['7000', '2024-03-04', '1.5', '007']);
  assert.equal(reopened(english, { locale: 'de' }).get('A1').input, '7.000');
});
