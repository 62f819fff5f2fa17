import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serialOf } from '../../../src/formula/date-serial.js';
import { readDateText } from '../../../src/formula/reading/read-date-text.js';
import { readDate } from '../../../src/formula/reading/read-date.js';

const MARCH_4 = 45355;
const clock = (hour, minute = 0, second = 0) => (hour * 3600 + minute * 60 + second) / 86400;

test('reads a typed date or time', () => {
  for (const [text, locale, serial] of [
    ['2024-03-04', 'en-US', MARCH_4],
    [' 2024/3/4 ', 'de', MARCH_4],
    ['3/4/2024', 'en-US', MARCH_4],
    ['4/3/2024', 'en-GB', MARCH_4],
    ['04.03.2024', 'de', MARCH_4],
    ['4-3-2024', 'nl', MARCH_4],
    ['4. 3. 2024', 'cs', MARCH_4],
    ['2024. 3. 4.', 'ko', MARCH_4],
    ['2024-03-04T13:05:00Z', 'en-US', MARCH_4 + clock(13, 5)],
    ['3/4/2024, 1:05 PM', 'en-US', MARCH_4 + clock(13, 5)],
    ['13:05:07.5', 'en-US', clock(13, 5, 7.5)],
    ['12:00 am', 'en-US', 0],
    ['5 pm', 'en-US', clock(17)],
    ['1900-02-29', 'en-US', 60],
  ]) {
    assert.equal(readDate(text, locale), serial, text);
  }
});

test('typed input that is not a full date or time stays text', () => {
  for (const text of [
    ...['', '5', '1/2', '1-2', 'SEPT2', '13/1/2024', '2023-02-29', '1899-12-31', '1.2.2024', '2024-03/04'],
    ...['1:2', '12:60', '13:00 PM', '2024-03-04 noon', '2024-03-04 5'],
  ]) {
    assert.equal(readDate(text, 'en-US'), undefined, text);
  }
  assert.equal(readDate('3/4/2024', 'ja'), undefined);
});

test('formulas read dates in the forms that Excel does', () => {
  const thisYear = new Date().getFullYear();
  for (const [text, serial] of [
    ...['2024-03-04', '2024/3/4', '3/4/2024', '3-4-24', '4-Mar-2024', '4 march 24', '04MAR2024'].map(
      (text) => [text, MARCH_4],
    ),
    ...['March 4, 2024', 'Mar 4 2024', '2024-Mar-04', '3/4/2024 '].map((text) => [text, MARCH_4]),
    ['1/1/29', serialOf(2029, 1, 1)],
    ['1/1/30', serialOf(1930, 1, 1)],
    ['Sept 2024', serialOf(2024, 9, 1)],
    ['12/99', serialOf(1999, 12, 1)],
    ['2024-03', serialOf(2024, 3, 1)],
    ['5-Jul', serialOf(thisYear, 7, 5)],
    ['7/5', serialOf(thisYear, 7, 5)],
    ['22-Aug-2011 6:35 AM', 40777 + clock(6, 35)],
    ['6:35 PM 8/22/2011', 40777 + clock(18, 35)],
    ['2024-03-04T13:05:00', MARCH_4 + clock(13, 5)],
    [' 1:30 ', clock(1, 30)],
    ['2 p', clock(14)],
    ['37:30', clock(37, 30)],
    ['0:90', clock(1, 30)],
    ['1:30.5', clock(0, 1, 30.5)],
  ]) {
    assert.equal(readDateText(text), serial, text);
  }
});

test('formulas refuse what Excel refuses', () => {
  for (const text of [
    ...[
      '',
      '5',
      'March',
      '1 2',
      '12,34',
      '1.2.2024',
      '13/13/2024',
      '2/30/2024',
      '7/5/10000',
      ' 2024-01-10 ',
      'F100',
    ],
    ...['25:61', '13:00 PM', 'mar apr', 'item 12', '1:30 x', '1-2-3-4'],
  ]) {
    assert.equal(readDateText(text), undefined, text);
  }
});
