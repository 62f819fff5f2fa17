import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { columnName, stringifyArea } from '../../../src/formula/address.js';
import { areaOf, WHOLE_SHEET } from '../../../src/formula/area.js';
import { workbookModelOf, modelOf } from '../../../src/sheet/model-of.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { eventsOf, perform, plain, SEED } from '../helpers.js';
import { workbookOf } from './helpers.js';

const RUNS = Number(process.env.RUNS ?? 60);

const formula = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => `=${String.raw(strings, ...values)}`);
const action = (name, run, ...parts) =>
  fc.tuple(...parts).map((args) => ({
    run: (workbook) => run(workbook, ...args),
    toString: () => name + fc.stringify(args),
  }));
const sheetAt = (workbook, index) => workbook.sheet(index % workbook.sheets.length);

const row = fc.nat(5);
const column = fc.nat(3);
const size = fc.integer({ min: 1, max: 2 });
const index = fc.nat(3);
const area = fc.tuple(row, column, row, column).map((corners) => areaOf(...corners));
const sheetName = fc.constantFrom('One', 'Two', 'Three', 'The rest');
const prefix = fc.constantFrom('', '', 'One!', 'Two!', 'Three!', "'The rest'!");
const address = fc
  .tuple(fc.constantFrom('', '$'), column, row)
  .map(([mark, c, r]) => `${mark}${columnName(c)}${mark}${r + 1}`);
const cell = fc.tuple(prefix, address).map((parts) => parts.join(''));
const range = fc.tuple(cell, address).map((ends) => ends.join(':'));
const name = fc.constantFrom('first', 'second');
const structured = fc.constantFrom(
  'Sales',
  'Sales[a]',
  'Sales[[a]:[b]]',
  'Sales[#All]',
  'Sales[@b]',
  '[@a]',
  'Sales[#Totals]',
);
const source = fc.oneof(
  range,
  name,
  structured,
  address.map((place) => `One:Three!${place}`),
  prefix.map((sheet) => `${sheet}B:B`),
);
const input = fc.oneof(
  { weight: 4, arbitrary: size },
  fc.constantFrom(null, 'a', 'b', 0.1, '=SHEET()+SHEETS()'),
  formula`${cell}+${cell}`,
  { weight: 3, arbitrary: formula`SUM(${source})` },
  formula`IFERROR(${name},${cell})`,
  formula`SUBTOTAL(109,${range})`,
  formula`COUNTIF(${range},${cell})+IFNA(MATCH(1,${source},0),0)`,
  formula`SUM(INDIRECT("${source}"))`,
  formula`${range}*2`,
  formula`SUM(${cell}#)`,
);
const definition = fc.oneof(
  fc.constant(null),
  formula`${cell}`,
  formula`${range}`,
  formula`SUM(${source})+1`,
);

const onSheet = (method, ...parts) =>
  action(method, (workbook, place, ...args) => sheetAt(workbook, place)[method](...args), index, ...parts);
const onBook = (method, ...parts) =>
  action(method, (workbook, ...args) => workbook[method](...args), ...parts);
const edit = fc.oneof(
  { weight: 16, arbitrary: onSheet('set', address, input) },
  ...['insertRows', 'deleteRows'].map((method) => onSheet(method, row, size)),
  ...['insertColumns', 'deleteColumns'].map((method) => onSheet(method, column, size)),
  onSheet(
    'setTable',
    area.map(stringifyArea),
    fc.option(fc.record({ name: fc.constant('Sales'), hasTotals: fc.boolean() })),
  ),
  onBook('addSheet', sheetName, index),
  onBook('removeSheet', index),
  onBook('moveSheet', index, index),
  {
    weight: 3,
    arbitrary: onBook('defineName', name, definition, fc.record({ sheet: sheetName }, { requiredKeys: [] })),
  },
  action('rename', (workbook, place, to) => (sheetAt(workbook, place).name = to), index, sheetName),
  action(
    'move',
    (workbook, from, moved, to, corner) =>
      perform(sheetAt(workbook, from), moveCells, moved, corner, modelOf(sheetAt(workbook, to))),
    index,
    area,
    index,
    fc.record({ row, column }),
  ),
);

/** Many random actions make no sense, and those must be refused whole. */
function attempt(workbook, { run }) {
  // Inside a batch, tables answer earlier entries only when they have to.
  workbook.batch(() => {});
  const before = workbook.toJSON();
  try {
    run(workbook);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    assert.deepEqual(workbook.toJSON(), before);
  }
}

function failingBatch(workbook, edits) {
  const before = workbook.toJSON();
  const failing = () => {
    for (const each of edits) attempt(workbook, each);
    workbook.sheet(0).get('A1');
    throw new Error('given up');
  };
  assert.throws(() => workbook.batch(failing), /given up/);
  assert.deepEqual(workbook.toJSON(), before);
}

function ask(workbook, each, answer) {
  const before = snapshot(workbook);
  const approve = () => (assert.deepEqual(snapshot(workbook), before), answer);
  workbookModelOf(workbook).transact('edit', () => attempt(workbook, each), approve);
  if (!answer) assert.deepEqual(snapshot(workbook), before);
}

const actions = fc.array(
  fc.oneof(
    { weight: 12, arbitrary: edit },
    { weight: 2, arbitrary: onBook('undo') },
    onBook('redo'),
    action('failing batch', failingBatch, fc.array(edit, { maxLength: 3 })),
    action('ask', ask, edit, fc.boolean()),
  ),
  { maxLength: 40, size: 'max' },
);

function snapshot(workbook) {
  const cells = {};
  for (const sheet of workbook.sheets) {
    modelOf(sheet).each(WHOLE_SHEET, (_, row, column) => {
      const { address, input, value } = sheet.get({ row, column });
      cells[`${sheet.name}!${address}`] = [input, plain(value)];
    });
  }
  return cells;
}

test('after any actions on sheets, names and tables, values are those of a fresh workbook and undo leads back', () => {
  fc.assert(
    fc.property(actions, (list) => {
      const workbook = workbookOf({ One: { A1: 'a', B1: 'b', A2: 1, B2: 2, A3: 3 }, Two: {}, Three: {} });
      workbook.sheet(0).setTable('A1:B3', { name: 'Sales' });
      workbookModelOf(workbook).clearHistory();
      const start = workbook.toJSON();
      const events = eventsOf(workbook);
      for (const each of list) {
        attempt(workbook, each);
        assert.ok(events.splice(0).length <= 1);
        const fresh = new Workbook();
        fresh.load(JSON.stringify(workbook));
        assert.deepEqual(snapshot(workbook), snapshot(fresh));
        assert.deepEqual(fresh.toJSON(), workbook.toJSON());
      }
      while (workbook.redo());
      const end = [workbook.toJSON(), snapshot(workbook)];
      while (workbook.undo());
      assert.deepEqual(workbook.toJSON(), start);
      while (workbook.redo());
      assert.deepEqual([workbook.toJSON(), snapshot(workbook)], end);
    }),
    { seed: SEED, numRuns: RUNS },
  );
});
