import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileFormat } from '../../../src/sheet/display/cell-format.js';

function check(rows, locale = 'en-US') {
  for (const [format, value, expected] of rows) {
    assert.equal(compileFormat(format, locale)(value), expected, `${format} of ${value}`);
  }
}

test('one string names any kind of format', () => {
  check([
    ['#,##0.00', 1234.5, '1,234.50'],
    ['yyyy-mm-dd', 45355, '2024-03-04'],
    ['[h]', 1.5, '36'],
    ['java:%,.2f', 1234.5, '1,234.50'],
    ['java:%d (%<#x), 100%%', 255, '255 (0xff), 100%'],
    ['java:%.1f', -0, '0.0'],
    ['c:%8.3g', 1234.5, '1.23e+03'],
    ['decimal:0.###E0', 1234.56, '1.235E3'],
  ]);
  for (const format of ['#,##0.0', 'java:%,.1f', "c:%'.1f", 'decimal:#,##0.0']) {
    check([[format, 1234.5, '1.234,5']], 'de-DE');
  }
});

test('an integer conversion rounds a fraction and never wraps', () => {
  check([
    ['java:%d', 2.5, '3'],
    ['java:%d', -2.5, '-3'],
    ['java:%d', -0.4, '0'],
    ['java:%,d', 1e23, '100,000,000,000,000,000,000,000'],
    ['java:%x', 2 ** 64, '10000000000000000'],
    ['java:%x', -1, 'ffffffff'],
    ['java:%+x', -255.2, '-ff'],
    ['c:%d', 3e9, '3000000000'],
    ['c:%hhd', 300, '300'],
    ['c:%hhx', -1, 'ff'],
    ['c:%ld', -1e19, '-10000000000000000000'],
    ['c:%b', 4.6, '101'],
    ['c:%u', -1, undefined],
  ]);
  const formats = fc.constantFrom('java:%d', 'c:%d', 'c:%hhi', 'c:%lld');
  fc.assert(
    fc.property(formats, fc.double({ noNaN: true, noDefaultInfinity: true }), (format, value) => {
      assert.ok(Math.abs(Number(compileFormat(format, 'en-US')(value)) - value) <= 0.5);
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('%t reads the number as a date serial', () => {
  check([
    ['java:%tF %<tT', 45355 + 47100 / 86400, '2024-03-04 13:05:00'],
    ['java:%tF', 59, '1900-02-28'],
    ['java:%tR', 0.5, '12:00'],
  ]);
});

test('text changes only under a format for text', () => {
  check([
    ['0.00', 'text', undefined],
    ['0.00', '12', undefined],
    ['java:%.2f', 'text', undefined],
    ['c:%d', 'text', undefined],
    ['decimal:0', 'text', undefined],
    ['0;0;0;"<"@">"', 'text', '<text>'],
    ['java:%S!', 'text', 'TEXT!'],
  ]);
});

test('a format that does not apply leaves the default display', () => {
  for (const [format, value] of [
    ['General', 1 / 3],
    ['[Red]general', 1 / 3],
    ['@', 1 / 3],
    ['"Name: "@', 1],
    ['[>5]0;[>2]0', 1],
    ['yyyy-mm-dd', -1],
    ['yyyy-mm-dd', 3e6],
    ['java:%tF', -1],
    ['java:%tF', 1e300],
    ['java:%c', 0.5],
    ['decimal:0%', 1e308],
  ]) {
    check([[format, value, undefined]]);
  }
});

test('a bad format is refused with its cause', () => {
  for (const [format, cause] of [
    ['0 "', /Illegal character/],
    ['java:%q', /known conversion/],
    ['java:%,e', /flag ","/],
    ['java:%d %d', /second argument/],
    ['java:%2$d', /second argument/],
    ['c:%*d', /second argument/],
    ['java:total', /no conversion/],
    ['c:', /no conversion/],
    ['c:%10001d', /10,000/],
    ['decimal:0.0.0', /second decimal point/],
  ]) {
    const isClear = ({ name, message }) =>
      name === 'FormatError' && message.includes(format) && cause.test(message);
    assert.throws(() => compileFormat(format, 'en-US'), isClear, format);
  }
});

test('a format is compiled once for each locale', () => {
  assert.equal(compileFormat('java:%f', 'en-US'), compileFormat('java:%f', 'en-US'));
  assert.notEqual(compileFormat('java:%f', 'en-US'), compileFormat('java:%f', 'de-DE'));
});
