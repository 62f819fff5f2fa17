import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Sheet } from '../../../src/core.js';
import { parseArea } from '../../../src/formula/address.js';
import { sortByKeys } from '../../../src/sheet/operations/sort/sort-rows.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { planAround } from '../../../src/sheet/operations/sort/plan-sort.js';
import { perform } from '../helpers.js';

/** Column C, once Rent, Water and Bus are sorted by name. */
function sorted(formulas) {
  const sheet = new Sheet();
  sheet.workbook.addSheet('Paid').setRange('B2', [[2], [3], [4]]);
  sheet.setRange('A1', [
    ['Item', 'Cost', null, null, 2],
    ['Rent', 600],
    ['Water', 300],
    ['Bus', 100],
    ['Total', 1000],
  ]);
  sheet.setRange(
    'C2',
    formulas.map((formula) => [formula]),
  );
  perform(sheet, sortByKeys, parseArea('A2:C4'), [{ column: 0 }]);
  return sheet.getValues('C2:C4').flat();
}

for (const [name, formulas, values] of [
  ['its own row', ['=B2*2', '=Sheet1!B3*2', '=SUM(A4:B4)*2'], [200, 1200, 600]],
  ['a total below', ['=B2/B5', '=B3/B5', '=B4/B5'], [0.1, 0.6, 0.3]],
  ['a rate beside', ['=B2*E1', '=B3*E1', '=B4*$E$1'], [200, 1200, 600]],
  ['another sheet', ['=Paid!B2*B2', '=Paid!B3*B3', '=Paid!B4*B4'], [400, 1200, 900]],
  ['one other row', [1, 2, '=B2/2'], [300, 1, 2]],
  ['a running balance', ['=B2', '=C2+B3', '=C3+B4'], [100, 700, 1000]],
  ['an opening balance', ['=E1+B2', '=C2+B3', '=C3+B4'], [102, 702, 1002]],
  ['a running sum', ['=SUM(B$2:B2)', '=SUM(B$2:B3)', '=SUM(B$2:B4)'], [100, 700, 1000]],
  ['the change from the row above', [null, '=B3-B2', '=B4-B3'], [null, 500, -300]],
]) {
  test(`a sort keeps the meaning of formulas for ${name}`, () => assert.deepEqual(sorted(formulas), values));
}

test('a total is told however it names its rows', () => {
  for (const [label, input, totalRows] of [
    ['All', '=SUM(Sheet1!B2:B3)', 1],
    ['All', '=SUM(costs)', 1],
    ['All', '=SUM(B2:OFFSET(B4,-1,0))', 1],
    ['Total costs', 900, 1],
    ['Total Recall', 12, 0],
    ['Food', 900, 0],
    ['Food', '=SUM(3,4)', 0],
  ]) {
    const sheet = new Sheet();
    sheet.workbook.defineName('costs', '=$B$2:$B$3');
    sheet.setRange('A1', [
      ['Item', 'Cost'],
      ['Rent', 600],
      ['Water', 300],
      [label, input],
    ]);
    assert.equal(planAround(modelOf(sheet), { row: 1, column: 0 }).totalRows, totalRows, `${label} ${input}`);
  }
});
