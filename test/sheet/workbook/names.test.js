import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workbookModelOf } from '../../../src/sheet/model-of.js';
import { renameName } from '../../../src/sheet/workbook/edit-names.js';
import { cellAt, namesOf, workbookOf } from './helpers.js';

test('a name stands for a range, a constant, a formula or a function', () => {
  const workbook = workbookOf({ Data: { A1: 1, A2: 2, B1: '=twice(SUM(list)*rate)+more' } });
  assert.equal(cellAt(workbook, 'Data!B1')[1], '#NAME?');
  workbook.defineName('list', '=$A$1:$A$2');
  workbook.defineName('Rate', '=10');
  workbook.defineName('more', '=rate/2');
  workbook.defineName('twice', '=LAMBDA(x,x*2)');
  assert.deepEqual([cellAt(workbook, 'Data!B1')[1], namesOf(workbook).list], [65, '=Data!$A$1:$A$2']);
  workbook.defineName('RATE', '=2');
  workbook.sheet(0).set('A1', 3);
  assert.equal(cellAt(workbook, 'Data!B1')[1], 21);
  workbook.defineName('more', null);
  assert.equal(cellAt(workbook, 'Data!B1')[1], '#NAME?');
});

test("a sheet's own name comes before the workbook's", () => {
  const workbook = workbookOf({ One: { A1: '=x', A2: '=Two!x' }, Two: { A1: '=x' } });
  workbook.defineName('x', '=1');
  workbook.defineName('x', '=2', { sheet: 'Two' });
  const values = () => ['One!A1', 'One!A2', 'Two!A1'].map((place) => cellAt(workbook, place));
  assert.deepEqual(
    values().map(([, value]) => value),
    [1, 2, 2],
  );
  const workbookModel = workbookModelOf(workbook);
  workbookModel.transact('api', () => renameName(workbookModel, workbookModel.structure.names[1], 'own'));
  assert.deepEqual(values(), [
    ['=x', 1],
    ['=Two!own', 2],
    ['=own', 2],
  ]);
});

test('fixed names follow an insert or delete, and relative ones stay', () => {
  const workbook = workbookOf({ Data: { A2: 1, A3: 2, C2: '=SUM(list)', C3: '=own', C4: '=SUM(all)' } });
  workbook.defineName('list', '=Data!$A$2:$A$3');
  workbook.defineName('own', '=Data!$A1');
  workbook.defineName('all', '=Data!$A:$A');
  const sheet = workbook.sheet(0);
  sheet.insertRows(0);
  sheet.insertColumns(0);
  assert.deepEqual(namesOf(workbook), { list: '=Data!$B$3:$B$4', own: '=Data!$B1', all: '=Data!$B:$B' });
  sheet.deleteRows(1, 2);
  assert.deepEqual(sheet.getValues('D2:D3').flat(), [2, 2]);
  sheet.deleteColumns(1);
  assert.equal(namesOf(workbook).list, '=Data!#REF!');
});
