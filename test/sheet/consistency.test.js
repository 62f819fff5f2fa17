import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { columnName } from '../../src/formula/address.js';
import { areaOf } from '../../src/formula/area.js';
import { modelOf } from '../../src/sheet/model-of.js';
import { fillCopy } from '../../src/sheet/operations/fill.js';
import { moveCells } from '../../src/sheet/operations/move.js';
import { sortByKeys } from '../../src/sheet/operations/sort/sort-rows.js';
import { Sheet } from '../../src/sheet/sheet.js';
import { eventsOf, perform, plain, reopened, SEED } from './helpers.js';

const RUNS = Number(process.env.RUNS ?? 60);

/** Random actions on a few cells from row `top` on. Few cells make for many cycles and colliding arrays. */
function actionsAt(top, withArrays = true) {
  const row = fc.integer({ min: top, max: top + 6 });
  const column = fc.nat(3);
  const dollar = fc.constantFrom('', '', '$');
  const cell = fc
    .tuple(dollar, column, dollar, row)
    .map(([a, c, b, r]) => `${a}${columnName(c)}${b}${r + 1}`);
  const range = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(cell, cell).map((ends) => ends.join(':')) },
    {
      weight: 1,
      arbitrary: column.map((index) => `${columnName(index)}$${top + 1}:${columnName(index)}$${top + 60}`),
    },
  );
  const line = fc.oneof(
    column.map((index) => `${columnName(index)}:${columnName(index)}`),
    row.map((index) => `${index + 1}:${index + 1}`),
  );
  const size = fc.integer({ min: 1, max: 3 });
  const formula = (strings, ...parts) =>
    fc.tuple(...parts).map((values) => `=${String.raw(strings, ...values)}`);
  const input = fc.oneof(
    { weight: 4, arbitrary: size },
    fc.constantFrom(null, 0.1, 1e16, '007', 'a', 'TRUE', '#N/A', '2024-03-04', { text: '=1' }, '=SUM(1+'),
    formula`${cell}+${cell}`,
    formula`SUM(${fc.oneof(range, line)})`,
    formula`IF(${cell}>1,${cell},${cell})`,
    formula`IFERROR(${cell},${size})`,
    formula`COUNTIF(${range},${cell})+MAX(${range})`,
    formula`IFNA(MATCH(${cell},${line},0),VLOOKUP(${cell},${range},1,FALSE))`,
    formula`LET(x,${cell},x&x=x)`,
    formula`ROW(${cell})&COLUMN()`,
    formula`IFERROR(@${range},ROWS(${range}))`,
    // Without these, an insert or delete takes results along instead of calculating them again.
    ...(withArrays
      ? [
          formula`OFFSET(${cell},${size},0)`,
          formula`INDIRECT("${cell}")+ROW()+ROWS(${range})`,
          formula`SUM(${cell}:INDEX(${range},1,1))`,
          formula`SEQUENCE(${size},${size})`,
          formula`SEQUENCE(MOD(COUNT(${range}),3)+1)`,
          formula`${range}*2`,
          formula`SUM(${cell}#)`,
        ]
      : []),
  );
  const area = fc.tuple(row, column, row, column).map((corners) => areaOf(...corners));
  const action = (name, run, ...parts) =>
    fc
      .tuple(...parts)
      .map((args) => ({ run: (sheet) => run(sheet, ...args), toString: () => name + fc.stringify(args) }));
  const method = (name, ...parts) => action(name, (sheet, ...args) => sheet[name](...args), ...parts);
  const edit = fc.oneof(
    { weight: 14, arbitrary: method('set', cell, input) },
    method('setRange', cell, fc.array(fc.array(input, { maxLength: 3 }), { maxLength: 3 })),
    method('clear', range),
    method('setFormat', fc.oneof(range, line), fc.constantFrom('0.00', '0%', null)),
    method('setColumnWidth', column, size),
    method('insertRows', row, size),
    method('deleteRows', row, size),
    method('insertColumns', column, size),
    method('deleteColumns', column, size),
    action('fill', (sheet, to) => perform(sheet, fillCopy, { ...to, bottom: to.top }, to), area),
    action(
      'move',
      (sheet, from, to) => perform(sheet, moveCells, from, to),
      area,
      fc.record({ row, column }),
    ),
    action('sort', sort, area),
  );
  const edits = fc.array(edit, { maxLength: 3 });
  return fc.array(
    fc.oneof(
      { weight: 12, arbitrary: edit },
      { weight: 2, arbitrary: method('undo') },
      method('redo'),
      action('batch', batch, edits, edits, fc.boolean()),
      action('ask', ask, edit, fc.boolean()),
    ),
    { maxLength: 40, size: 'max' },
  );
}

function sort(sheet, area) {
  try {
    perform(sheet, sortByKeys, area, [{ column: area.left }]);
  } catch (error) {
    assert.match(error.message, /array formula/);
  }
}

/** A batch around one that fails, with or without a read in between. */
function batch(sheet, kept, dropped, reads) {
  sheet.batch(() => {
    for (const edit of kept) edit.run(sheet);
    const before = sheet.toJSON();
    const failing = () => {
      for (const edit of dropped) edit.run(sheet);
      if (reads) sheet.get('A1');
      throw new Error('given up');
    };
    assert.throws(() => sheet.batch(failing), /given up/);
    assert.deepEqual(sheet.toJSON(), before);
  });
}

function ask(sheet, edit, answer) {
  const before = sheet.toJSON();
  const approve = () => (assert.deepEqual(sheet.toJSON(), before), answer);
  modelOf(sheet).transact('edit', () => edit.run(sheet), approve);
  if (!answer) assert.deepEqual(sheet.toJSON(), before);
}

function snapshot(sheet) {
  const cells = {};
  modelOf(sheet).each(areaOf(0, 0, 1048575, 16383), (_, row, column) => {
    const { address, input, value } = sheet.get({ row, column });
    cells[address] = [input, plain(value)];
  });
  return cells;
}

for (const [place, top, withArrays] of [
  ['at the top of the sheet', 0],
  ['across the edge of a chunk', 253],
  ['without arrays', 253, false],
]) {
  test(`after any actions ${place}, values are those of a fresh sheet and undo leads back`, () => {
    fc.assert(
      fc.property(actionsAt(top, withArrays), (actions) => {
        const sheet = new Sheet();
        const start = sheet.toJSON();
        for (const action of actions) {
          action.run(sheet);
          const fresh = reopened(sheet);
          assert.deepEqual(snapshot(sheet), snapshot(fresh));
          assert.equal(JSON.stringify(fresh), JSON.stringify(sheet));
        }
        while (sheet.redo());
        const end = sheet.toJSON();
        while (sheet.undo());
        assert.deepEqual(sheet.toJSON(), start);
        assert.equal(modelOf(sheet).filledCount, 0);
        while (sheet.redo());
        assert.deepEqual(sheet.toJSON(), end);
      }),
      { seed: SEED, numRuns: RUNS },
    );
  });
}

test('events, read only at the end, add up to the sheet', () => {
  fc.assert(
    fc.property(actionsAt(0), (actions) => {
      const sheet = new Sheet();
      const events = eventsOf(sheet);
      for (const action of actions) {
        const count = events.length;
        action.run(sheet);
        assert.ok(events.length <= count + 1);
      }
      const mirror = {};
      for (const { address, input, value, previous } of events.flatMap((event) => event.changes)) {
        assert.deepEqual([previous.input, plain(previous.value)], mirror[address] ?? ['', null]);
        if (value === null) delete mirror[address];
        else mirror[address] = [input, plain(value)];
      }
      assert.deepEqual(mirror, snapshot(sheet));
    }),
    { seed: SEED, numRuns: RUNS },
  );
});
