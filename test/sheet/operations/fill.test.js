import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { fillCopy, fillEntry, fillSeries } from '../../../src/sheet/operations/fill.js';
import { inputsOf, perform, sheetOf } from '../helpers.js';
import { filterRows, rangeStateOf, withRangeState } from './range-states.js';

// prettier-ignore
const SERIES = [
  [['3/4/24'], ['3/5/24']],
  [['3/3/2024'], ['3/4/2024']],
  [['03/09/2024'], ['03/10/2024']],
  [['31/12/2024'], ['01/01/2025'], 'en-GB'],
  [['30.04.24'], ['01.05.24'], 'de'],
  [['31. März 2024'], ['1. April 2024'], 'de'],
  [['2024年3月31日(日)'], ['2024年4月1日(月)'], 'ja'],
  [['31-May-24'], ['1-Jun-24']],
  [['Sunday, March 31st, 2024'], ['Monday, April 1st, 2024']],
  [['12/31/29'], ['2030-01-01']],
  [['1/31/2024', '2/29/2024'], ['3/31/2024']],
  [['3/4/2024 11:00 PM', '3/4/2024 11:30 PM'], ['3/5/2024 12:00 AM']],
  [['22:00', '23:00'], ['0:00', '1:00']],
  [['23:30', '00:00', '00:30'], ['01:00']],
  [['11am'], ['12pm', '1pm']],
  [['20:00', '30:00'], ['40:00']],
  [['$5.00', '$10.00'], ['$15.00']],
  [['$5', '$0'], ['-$5']],
  [['500', '1,000'], ['1,500']],
  [['1,50 €', '2,00 €'], ['2,50 €'], 'de'],
  [['001', '002'], ['003']],
  [['009'], ['010']],
  [['Jan 30'], ['Jan 31', 'Feb 1']],
  [['30-Apr'], ['1-May']],
  [['Jan 15', 'Feb 15'], ['Mar 15']],
  [['December 2024'], ['January 2025']],
  [['1st Quarter'], ['2nd Quarter', '3rd Quarter', '4th Quarter', '1st Quarter']],
  [['Q3'], ['Q4', 'Q1']],
  [['Q4 2024'], ['Q1 2025']],
  [['Q5'], ['Q6']],
  [['10th'], ['11th']],
  [['Mo'], ['Di'], 'de'],
  [['Monday'], ['Tuesday'], 'de'],
];

test("a series goes on in its seed's own style", () => {
  for (const [seeds, next, locale] of SERIES) {
    const sheet = sheetOf({}, { locale });
    sheet.setRange('A1', [seeds]);
    const areaTo = (count) => ({ top: 0, left: 0, bottom: 0, right: count - 1 });
    perform(sheet, fillSeries, areaTo(seeds.length), areaTo(seeds.length + next.length));
    assert.deepEqual(Object.values(inputsOf(sheet)), [...seeds, ...next]);
    const typed = sheetOf({}, { locale });
    typed.setRange('A1', [[...seeds, ...next]]);
    assert.deepEqual(sheet.getValues(), typed.getValues());
  }
});

test('styles and merges are filled too, and a series steps over merged cells', () => {
  const sheet = withRangeState(sheetOf({ A1: 'Week 1' }), {
    merges: ['A1:A2'],
    styles: [{ ranges: 'A1:A2', style: { bold: true } }],
  });
  perform(sheet, fillSeries, parseArea('A1:A2'), parseArea('A1:A6'));
  assert.deepEqual(inputsOf(sheet), { A1: 'Week 1', A3: 'Week 2', A5: 'Week 3' });
  assert.deepEqual(rangeStateOf(sheet).save().merges, ['A1:A2', 'A3:A4', 'A5:A6']);
  assert.deepEqual(rangeStateOf(sheet).get('styles').at(5, 0), { bold: true });
});

test('filtered rows are left as they are', () => {
  const sheet = filterRows(sheetOf({ A2: 'Item 1', A3: 'hidden', B2: 1, C2: 2 }), 'A1:C5', '3:3');
  sheet.setFormat('A2', '@');
  perform(sheet, fillSeries, parseArea('A2'), parseArea('A2:A4'));
  perform(sheet, fillCopy, parseArea('B2'), parseArea('B2:B4'));
  perform(sheet, fillEntry, { row: 1, column: 2 }, parseArea('C2:C4'));
  assert.deepEqual(sheet.getValues('A3:C4'), [
    ['hidden', null, null],
    ['Item 2', 1, 2],
  ]);
  assert.deepEqual(sheet.toJSON().formats, { A2: '@', A4: '@' });
});
