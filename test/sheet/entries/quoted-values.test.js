import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enterUserInput } from '../../../src/sheet/entries/user-input/enter-user-input.js';
import { WARNING_STRINGS } from '../../../src/sheet/entries/input-warning.js';
import { perform, reopened, sheetOf } from '../helpers.js';

const CELLS = { A1: 10, A2: 20, B1: '2024-03-04', B2: '2024-04-03', C1: "'04/03/2024" };

function noteOn(locale, formula) {
  let note;
  perform(sheetOf(CELLS, { locale }), (model) => (note = enterUserInput(model, 0, 3, formula)));
  return note?.(WARNING_STRINGS);
}

test('quoted values are read in the locale wherever a number is needed, and text stays text', () => {
  for (const [locale, formula, value] of [
    ['en-GB', '=NETWORKDAYS("01/02/2024","04/03/2024")', 23],
    ['en-GB', '=NETWORKDAYS("01/02/2024","04/03/2024",{"05/02/2024","06/02/2024"})', 21],
    ['en-GB', '=EDATE("01/02/2024",1)', 45352],
    ['en-GB', '=WEEKNUM("04/03/2024")', 10],
    ['en-GB', '=TEXT("04/03/2024","mmm")', 'Mar'],
    ['en-GB', '=MAX("04/03/2024",1)', 45355],
    ['en-GB', '=SUMIF(B1:B2,">="&"01/04/2024",A1:A2)', 20],
    ['en-GB', '=SUM(SUMIF(B1:B2,{"04/03/2024","05/03/2024"},A1:A2))', 10],
    ['de-DE', '=MROUND("7,4";2)', 8],
    ['de-DE', '=TEXT(1234,5;"0,00")', '1234.50'],
    ['de-DE', '=TEXT(1234,5;"#.##0,00")', '1,234.50'],
    ['de-DE', '=TEXT(1234,5;"#,##0.00")', '1,234.50'],
    ['de-DE', '=TEXT(B1;"dd.mm.yyyy")', '04.03.2024'],
    ['en-GB', '=IFERROR("04/03/2024",1)', '04/03/2024'],
    ['en-GB', '=">="&"04/03/2024"', '>=04/03/2024'],
    ['en-GB', '=MATCH("04/03/2024",C1:C2,0)', 1],
  ]) {
    const sheet = sheetOf({ ...CELLS, D1: formula }, { locale });
    assert.equal(sheet.get('D1').value, value, formula);
    assert.equal(reopened(sheet, { locale: 'en-US' }).get('D1').value, value, formula);
    sheet.set('D1', sheet.get('D1').input);
    assert.equal(sheet.get('D1').value, value, formula);
  }
});

test('the user is told of a quoted date that could be taken for another day', () => {
  assert.match(noteOn('en-GB', '=LET(day,"04/03/2024",MONTH(day))'), /month first.*"2024-03-04"/);
  assert.equal(noteOn('en-GB', '=LEN("04/03/2024")'), undefined);
  assert.equal(noteOn('en-GB', '=LET(day,"2024-03-04",MONTH(day))'), undefined);
});

test('a date in quotes counts as a date in a difference', () => {
  for (const [formula, display] of [
    ['=B1-"2024-03-01"', '3'],
    ['=B1-"3"', '2024-03-01'],
    ['=B1+"48:00"', '2024-03-06'],
  ]) {
    assert.equal(sheetOf({ ...CELLS, D1: formula }).get('D1').display, display, formula);
  }
});
