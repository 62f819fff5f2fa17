import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as numfmt from 'numfmt';
import { formatExcel, isDateFormat } from '../../src/formula/excel-format.js';

const MARCH_4_2024 = 45355;

const EXAMPLES = [
  ['#,##0.00', 1234567.891, 'en-US', '1,234,567.89'],
  ['#,##0.00', 1234567.891, 'de-DE', '1.234.567,89'],
  ['0.00', 1.005, 'en-US', '1.01'],
  ['0.0%', 0.0285, 'en-US', '2.9%'],
  ['0.00E+00', 12345, 'en-US', '1.23E+04'],
  ['0;(0)', -5, 'en-US', '(5)'],
  ['# ?/?', 1.5, 'en-US', '1 1/2'],
  ['0', 1e21, 'en-US', '1000000000000000000000'],
  ['#,##0.00', -9007199254740991, 'en-US', '-9,007,199,254,740,991.00'],
  ['0000-0000-0000-0000', 4111111111111117, 'en-US', '4111-1111-1111-1117'],
  ['0.00000000000000E+00', 1234567890123456, 'en-US', '1.23456789012346E+15'],
  ['"<"@">"', 'text', 'en-US', '<text>'],
  ['0.00', true, 'de-DE', 'TRUE'],
  ['ddd d mmm yyyy h:mm AM/PM', MARCH_4_2024 + 0.75, 'en-US', 'Mon 4 Mar 2024 6:00 PM'],
  ['dddd, d. mmmm', MARCH_4_2024, 'de-DE', 'Montag, 4. März'],
  ['d mmmm', MARCH_4_2024, 'pl', '4 marca'],
  ['mmmm yyyy', MARCH_4_2024, 'pl', 'marzec 2024'],
  ['[h]:mm', 1.5, 'en-US', '36:00'],
  ['[$-409]mmmm', MARCH_4_2024, 'de-DE', 'March'],
  ['[$-C0A]mmmm', MARCH_4_2024, 'en-US', 'marzo'],
  ['[$-fr-FR]mmmm', MARCH_4_2024, 'en-US', 'mars'],
  ['[$-1060401]yyyy', MARCH_4_2024, 'en-US', '1445'],
  ['[$€-407]#,##0.00', 1234.5, 'en-US', '€1,234.50'],
  ['#,##0.00 [$€-x-euro2]', 1234.5, 'de-DE', '1.234,50 €'],
  ['0"[$-407]"', 1, 'en-US', '1[$-407]'],
  ['[$-F800]dddd, mmmm dd, yyyy', MARCH_4_2024, 'de-DE', 'Montag, 4. März 2024'],
  ['[$-x-systime]h:mm:ss AM/PM', 0.75, 'de-DE', '18:00:00'],
];

function checkExamples(format) {
  for (const [code, value, locale, expected] of EXAMPLES)
    assert.equal(format(code, value, locale), expected, code);
}

test('Excel codes', () => checkExamples(formatExcel));

test('every digit of a safe integer is shown', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (value) => {
      assert.equal(formatExcel('#,##0', value), value.toLocaleString('en-US'));
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('a bad code throws, and so does a value that would come out wrong', () => {
  for (const [code, value] of [
    ['0 "', 1],
    ['0;0;0;0;0', 1],
    ['yyyy', -1],
    ['yyyy', 2958466],
    ['#,##0 ?/?', 1.5e22],
    ['0%', 1e308],
  ]) {
    assert.throws(() => formatExcel(code, value), Error, code);
  }
});

test('date codes are told from others', () => {
  assert.deepEqual(['yyyy', 'h:mm', '0.00', '0 "days"', '0 "'].map(isDateFormat), [
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("an application's own use of numfmt is undisturbed", () => {
  const sample = () =>
    ['', 'en', 'de'].map(
      (locale) => numfmt.format('#,##0.0;d mmm', -1, { locale }) + numfmt.format('#,##0.0', 1e3, { locale }),
    );
  const before = sample();
  formatExcel('d mmm', 1, 'fr');
  assert.deepEqual(sample(), before);
  assert.equal(numfmt.format('#,##0.0', 1000), '1,000.0');
});
