import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enterUserInput } from '../../../src/sheet/entries/user-input/enter-user-input.js';
import { perform, sheetOf } from '../helpers.js';

test('an amount that was typed without decimals does not round the results that take its format', () => {
  for (const [locale, A1, A2, formula, display] of [
    ['en-US', '$5', '$2.50', '=SUM(A1:A2)', '$7.50'],
    ['en-US', '$5', '15%', '=A1*A2', '$0.75'],
    ['en-US', '$5', '$6', '=A1+A2', '$11.00'],
    ['de-DE', '5 €', '6 €', '=AVERAGE(A1:A2)', '5,50 €'],
    ['ja-JP', '¥500', '¥300', '=A1+A2', '¥800'],
    ['ja-JP', '$5', '$2.50', '=A1+A2', '$7.50'],
    ['en-US', '5%', '0.25%', '=A1+A2', '5.25%'],
    ['en-US', '7%', '22%', '=A1+A2', '29%'],
  ]) {
    const sheet = sheetOf({ A1, A2 }, { locale });
    perform(sheet, (model) => enterUserInput(model, 2, 0, formula));
    assert.equal(sheet.get('A3').display, display, `${A1} ${A2} ${formula}`);
  }
});
