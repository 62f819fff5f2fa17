import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseArea, stringifyAddress } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { moveCells } from '../../../src/sheet/operations/move.js';
import { lookAt } from '../../../src/sheet/range-state/look/look-at.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { perform, reopened, SEED } from '../helpers.js';

const BOLD = { bold: true };

/** A sheet with the inputs down column A, and the rules over all of that column. */
function columnOf(inputs, rules) {
  const sheet = new Sheet();
  sheet.setRange(
    'A1',
    inputs.map((input) => [input]),
  );
  sheet.setConditionalFormat('A:A', rules);
  return { sheet, looks: () => inputs.map((_, row) => lookAt(modelOf(sheet), row, 0)) };
}

test('each condition marks the cells that meet it', () => {
  const inputs = [1, 5, 5, 9, 'Apple', 'APPLE ', null, '=1/0'];
  for (const [condition, marked] of [
    [{ type: 'compare', operator: '<=', value: 5 }, '11100010'],
    [{ type: 'compare', operator: '<>', value: '=$A$2' }, '10011110'],
    [{ type: 'compare', operator: '=', value: 'apple' }, '00001000'],
    [{ type: 'between', min: 9, max: 5 }, '01110000'],
    [{ type: 'notBetween', min: 5, max: 9 }, '10001110'],
    [{ type: 'formula', formula: '=A1=A2' }, '01000000'],
    [{ type: 'formula', formula: '=MOD(ROW(),2)' }, '10101010'],
    [{ type: 'contains', text: 'pl' }, '00001100'],
    [{ type: 'notContains', text: 'pl' }, '11110011'],
    [{ type: 'beginsWith', text: '5' }, '01100000'],
    [{ type: 'endsWith', text: 'E' }, '00001000'],
    [{ type: 'blank' }, '00000010'],
    [{ type: 'error' }, '00000001'],
    [{ type: 'duplicate' }, '01100000'],
    [{ type: 'unique' }, '10011101'],
    [{ type: 'top', count: 2 }, '01110000'],
    [{ type: 'bottom', count: 10, percent: true }, '10000000'],
    [{ type: 'average', operator: '>=' }, '01110000'],
    [{ type: 'average', operator: '<', deviations: 1 }, '10000000'],
  ]) {
    const { looks } = columnOf(inputs, { ...condition, style: BOLD });
    assert.equal(
      looks()
        .map(({ style }) => +!!style?.bold)
        .join(''),
      marked,
      JSON.stringify(condition),
    );
  }
});

test('scales, bars and icons follow the numbers of their range', () => {
  const { sheet, looks } = columnOf(
    [-10, 10, 30, 'text'],
    [
      {
        type: 'colorScale',
        stops: [
          { type: 'min', color: 'black' },
          { type: 'max', color: '#c8c8c8' },
        ],
      },
      { type: 'dataBar', color: 'blue' },
      { type: 'iconSet', icons: '3Arrows' },
    ],
  );
  const summary = () =>
    looks().map(({ style, bar, icon }) => bar && [style.fill, bar.start, bar.end, icon.index]);
  assert.deepEqual(summary(), [
    ['#000000', 0, 0.25, 0],
    ['#646464', 0.25, 0.5, 1],
    ['#c8c8c8', 0.25, 1, 2],
    undefined,
  ]);
  sheet.set('A900', 70);
  assert.deepEqual(summary()[2], ['#646464', 0.125, 0.5, 1]);
});

test("earlier rules lie over later ones and the cell's style, and a format's colour over all", () => {
  const positive = { type: 'compare', operator: '>', value: 0 };
  const { sheet, looks } = columnOf(
    [1, 20, -1],
    [
      { type: 'compare', operator: '>', value: 10, style: { fill: 'red' }, stop: true },
      { ...positive, style: { color: 'green' } },
      { ...positive, style: { color: 'navy', italic: true }, format: '0.0' },
    ],
  );
  sheet.setStyle('A:A', { color: 'gray' });
  sheet.setFormat('A:A', '0;[Red]-0');
  assert.deepEqual(
    looks().map(({ style, format }) => [style, format]),
    [
      [{ color: 'green', italic: true }, '0.0'],
      [{ color: 'gray', fill: 'red' }, undefined],
      [{ color: '#ff0000' }, undefined],
    ],
  );
});

test("a table's style lies under a cell's own", () => {
  const sheet = new Sheet();
  const model = modelOf(sheet);
  sheet.setRange('A1', [['Item'], [1], [2]]);
  const style = { name: 'TableStyleMedium2', rowStripes: true };
  const table = {
    name: 'Items',
    sheet: model.id,
    area: parseArea('A1:A3'),
    hasHeader: true,
    hasTotals: false,
  };
  model.transact('test', () => model.workbook.addTable({ ...table, columns: [{ name: 'Item' }], style }));
  sheet.setStyle('A1', { bold: false });
  const shown = [0, 1, 2]
    .map((row) => lookAt(model, row, 0).style)
    .map(({ fill, color, bold }) => [fill, color, bold]);
  assert.deepEqual(shown, [
    ['#4472c4', '#ffffff', false],
    ['#dae3f3', undefined, undefined],
    [undefined, undefined, undefined],
  ]);
});

test('a rule over a whole column stays one rule through inserts, deletes and moves', () => {
  const { sheet } = columnOf([1, 2, 3], { type: 'formula', formula: '=$B1>$D$2', style: BOLD });
  sheet.insertRows(1, 2);
  sheet.deleteRows(0, 1);
  sheet.insertColumns(0, 1);
  perform(sheet, moveCells, parseArea('B:C'), { row: 0, column: 6 });
  assert.deepEqual(modelOf(sheet).rangeState.save().conditionalFormats, [
    { ranges: 'G:G', rule: { type: 'formula', formula: '=$H1>$E$3', style: BOLD } },
  ]);
});

test("a rule's formula is rewritten as the same formula in each of its cells is", () => {
  const corner = fc
    .tuple(fc.constantFrom('A', 'B', '$C', 'H'), fc.constantFrom('1', '3', '$4', '9'))
    .map((parts) => parts.join(''));
  const formulas = fc
    .tuple(corner, corner, corner)
    .map(([one, other, third]) => `=SUM(${one}:${other})>${third}`);
  const edit = fc.tuple(
    fc.constantFrom('insertRows', 'deleteRows', 'insertColumns', 'deleteColumns'),
    fc.nat(9),
    fc.integer({ min: 1, max: 2 }),
  );
  fc.assert(
    fc.property(formulas, fc.array(edit, { maxLength: 3 }), (formula, edits) => {
      const sheet = new Sheet();
      const model = modelOf(sheet);
      sheet.set('D3', formula);
      model.transact('test', () => {
        for (let cell = 1; cell < 15; cell++)
          model.setEntry(2 + (cell % 5), 3 + Math.floor(cell / 5), model.entry(2, 3));
      });
      sheet.setConditionalFormat('D3:F7', { type: 'formula', formula, style: BOLD });
      for (const [method, index, count] of edits) sheet[method](index, count);
      const { layers } = modelOf(reopened(sheet)).rangeState.get('conditionalFormats');
      model.each(parseArea('A1:Z30'), (_, row, column) => {
        const held = layers.flatMap(({ rules }) => rules.at(row, column)?.formula ?? []);
        assert.deepEqual(held, [model.cell(row, column).input], stringifyAddress(row, column));
      });
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test('a ranking follows values that change with no edit', () => {
  const { sheet, looks } = columnOf([5, '=LATER()'], { type: 'top', count: 1, style: BOLD });
  const marked = () => looks().map(({ style }) => !!style);
  assert.deepEqual(marked(), [true, false]);
  sheet.defineFunction('LATER', () => 9);
  assert.deepEqual(marked(), [false, true]);
});
