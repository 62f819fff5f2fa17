import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CalculationTimeout } from '../../../src/sheet/calculation/calculator.js';
import { workbookModelOf, modelOf } from '../../../src/sheet/model-of.js';
import { eventsOf, sheetOf, valuesOf } from '../helpers.js';
import { cellAt, sheetNames, workbookOf } from '../workbook/helpers.js';

function counting(inputs) {
  const sheet = sheetOf();
  const calls = [];
  sheet.defineFunction('SEEN', (value) => (calls.push(value), value));
  sheet.setRange('A1', inputs);
  calls.length = 0;
  return { sheet, model: modelOf(sheet), calls };
}

test('an approved action calculates no more than the same call from the page', () => {
  const { sheet, model, calls } = counting([
    [1, '=SEEN(A1)'],
    [2, '=SEEN(A2)'],
  ]);
  const seen = [];
  const approve = () => seen.push(valuesOf(sheet).flat()) > 0;
  model.transact('insert', () => sheet.insertRows(0), approve);
  assert.deepEqual(calls, []);
  model.transact('edit', () => sheet.set('A2', 5), approve);
  assert.deepEqual(calls, [5]);
  assert.deepEqual(seen, [
    [1, 1, 2, 2],
    [null, null, 1, 1, 2, 2],
  ]);
});

test('the one who is asked may edit, which drops the action, or change nothing, which does not', () => {
  const { sheet, model } = counting([[1, '=A1+A2']]);
  const ask = (edit) =>
    model.transact(
      'edit',
      () => sheet.set('A1', 5),
      () => (edit(), true),
    );
  assert.deepEqual([ask(() => sheet.set('A2', 10)), valuesOf(sheet, 'A1:B1')], [false, [[1, 11]]]);
  assert.deepEqual([ask(() => sheet.set('A2', 10)), valuesOf(sheet, 'A1:B1')], [true, [[5, 15]]]);
  sheet.undo();
  assert.deepEqual(valuesOf(sheet, 'A1:B1'), [[1, 11]]);
});

test('something outside the document can be a part of an undo step, or all of one', () => {
  const { sheet, model } = counting([[1]]);
  const events = eventsOf(sheet);
  let rows = 5;
  const grow = () => model.workbook.addEffect({ apply: () => rows++, revert: () => rows-- });
  model.transact('insert', grow, assert.fail);
  model.transact(
    'paste',
    () => (sheet.set('A2', 2), grow()),
    () => false,
  );
  assert.deepEqual([rows, events.length], [6, 0]);
  sheet.undo();
  assert.deepEqual([rows, valuesOf(sheet)], [5, [[1]]]);
  sheet.redo();
  assert.equal(rows, 6);
});

test('a draft is adopted with its results, as one step that can be vetoed or undone', () => {
  const workbook = workbookOf({ Old: { A1: 1, A2: '=A1+Gone!A1' }, Gone: { A1: 2 } });
  const held = workbook.sheet(0);
  const workbookModel = workbookModelOf(workbook);
  let calls = 0;
  workbook.defineFunction('SEEN', (value) => (calls++, value));
  const before = workbook.toJSON();
  const adopt = (answer) => {
    const draft = workbookModel.draft();
    const [, main] = draft.resetSheets([
      { name: 'Lists', hidden: true },
      { name: 'Main', hidden: false },
    ]);
    main.setInput(0, 0, 3);
    main.setInput(0, 1, '=SEEN(A1)*SEQUENCE(2)');
    draft.calculator.recalculate();
    workbookModel.transact(
      'load',
      () => workbookModel.adopt(draft),
      () => answer,
    );
  };
  adopt(false);
  assert.deepEqual([workbook.toJSON(), cellAt(workbook, 'Old!A2')[1]], [before, 3]);
  calls = 0;
  adopt(true);
  assert.deepEqual([sheetNames(workbook), held.name, calls], [['Lists', 'Main'], 'Main', 1]);
  held.set('A1', 4);
  assert.deepEqual(valuesOf(held), [
    [4, 4],
    [null, 8],
  ]);
  workbook.undo();
  workbook.undo();
  assert.deepEqual(workbook.toJSON(), before);
  workbook.sheet('Gone').set('A1', 5);
  assert.equal(cellAt(workbook, 'Old!A2')[1], 6);
});

test('an action past its time limit is taken back', () => {
  const { sheet, model } = counting([[1]]);
  const rows = Array.from({ length: 5000 }, (_, row) => [`=A$1+${row}`]);
  const act = (limit) => model.workbook.withTimeLimit(limit, () => sheet.setRange('B1', rows));
  assert.throws(() => act(-1), CalculationTimeout);
  assert.deepEqual(valuesOf(sheet), [[1]]);
  act(60_000);
  assert.equal(sheet.get('B5000').value, 5000);
});
