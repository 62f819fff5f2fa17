import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { areaOf, LAST_ROW, WHOLE_SHEET } from '../../../src/formula/area.js';
import { copyRange, pasteBlock, readClipboard } from '../../../src/io/clipboard/index.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { fillCopy } from '../../../src/sheet/operations/fill.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { sortByKeys } from '../../../src/sheet/operations/sort/sort-rows.js';
import { lookAt } from '../../../src/sheet/range-state/look/look-at.js';
import { shiftArea } from '../../../src/sheet/range-state/maps/shift-area.js';
import { Merges } from '../../../src/sheet/range-state/merges/merges.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { perform, reopened, SEED } from '../helpers.js';

const near = fc.nat(5);
const area = fc.tuple(near, near, near, near).map((corners) => areaOf(...corners));
const position = fc.record({ row: near, column: near });

const ACTIONS = fc.oneof(
  fc.tuple(fc.constantFrom('insertRows', 'deleteRows', 'insertColumns', 'deleteColumns'), near),
  fc.tuple(fc.constantFrom('move', 'paste', 'fill', 'sort'), area, position),
);

const PERFORM = {
  move: moveCells,
  paste: (model, from, { row, column }) =>
    pasteBlock(model, readClipboard(copyRange(model, from), 'en-US', true), areaOf(row, column)),
  fill: (model, from, { row }) => fillCopy(model, from, { ...from, bottom: from.bottom + row }),
  sort: (model, rows, { row }) => sortByKeys(model, rows, [{ column: rows.left, descending: row % 2 === 1 }]),
};

/** Each cell's looks all name its value, so wherever that goes, they can be told to have gone along. */
function markedSheet() {
  const sheet = new Sheet();
  sheet.batch(() => {
    for (let value = 1; value <= 16; value++) {
      const cell = { row: (value * 3) % 4, column: (value - 1) >> 2 };
      sheet.set(cell, value);
      sheet.setStyle(cell, { indent: value });
      sheet.setNote(cell, `${value}`);
      sheet.setLink(cell, `mailto:${value}`);
      sheet.setConditionalFormat(cell, { type: 'compare', operator: '=', value, style: { fontSize: value } });
    }
  });
  return sheet;
}

test('looks stay with their values through every kind of edit, the document and undo', () => {
  fc.assert(
    fc.property(fc.array(ACTIONS, { maxLength: 5 }), (actions) => {
      const sheet = markedSheet();
      const start = sheet.toJSON();
      modelOf(sheet).workbook.clearHistory();
      for (const [name, ...details] of actions) {
        if (name in PERFORM) perform(sheet, PERFORM[name], ...details);
        else sheet[name](...details);
      }
      for (const model of [modelOf(sheet), modelOf(reopened(sheet))]) {
        model.each(WHOLE_SHEET, (value, row, column) => {
          const { note, link } = model.cell(row, column);
          const expected = [{ indent: value, fontSize: value }, `${value}`, `mailto:${value}`];
          assert.deepEqual([lookAt(model, row, column).style, note, link], expected);
        });
      }
      while (sheet.undo());
      assert.deepEqual(sheet.toJSON(), start);
    }),
    { seed: SEED, numRuns: 100 },
  );
});

test('merges follow an insert or delete as references to them do', () => {
  const atEnd = area.map((near) => ({ ...near, top: LAST_ROW - near.bottom, bottom: LAST_ROW - near.top }));
  const whole = area.map((near) => ({ ...near, top: 0, bottom: LAST_ROW }));
  const shift = fc.record({
    axis: fc.constantFrom('rows', 'columns'),
    index: near,
    count: fc.constantFrom(-3, -1, 1, 2),
  });
  fc.assert(
    fc.property(fc.array(fc.oneof(area, area, atEnd, whole)), shift, (areas, edit) => {
      const merges = Merges.EMPTY.addAll(areas);
      const expected = Merges.EMPTY.addAll(merges.list().flatMap((merge) => shiftArea(merge, edit) ?? []));
      assert.deepEqual(merges.shift(edit).cells.areas(), expected.cells.areas());
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test('merges are copied whole, go with their row in a sort, and forbid a sort that would tear them', () => {
  const sheet = new Sheet();
  const merges = () => modelOf(sheet).rangeState.save().merges;
  sheet.setRange('A1', [
    [2, 'b'],
    [1, 'a', 'c'],
  ]);
  sheet.merge('B1:C1');
  perform(sheet, sortByKeys, areaOf(0, 0, 1, 2), [{ column: 0 }]);
  assert.deepEqual(merges(), ['B2:C2']);
  perform(sheet, fillCopy, areaOf(0, 0, 1, 2), areaOf(0, 0, 4, 2));
  assert.deepEqual(merges(), ['B2:C2', 'B4:C4']);
  sheet.merge('D1:D2');
  const before = sheet.toJSON();
  assert.throws(
    () => perform(sheet, sortByKeys, areaOf(0, 0, 4, 3), [{ column: 0, descending: true }]),
    /D1:D2 is merged/,
  );
  assert.deepEqual(sheet.toJSON(), before);
});
