import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseArea } from '../../../src/formula/address.js';
import { copyRange, pasteBlock, readClipboard } from '../../../src/io/clipboard/index.js';
import { WARNING_STRINGS } from '../../../src/sheet/entries/input-warning.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { perform } from '../../sheet/helpers.js';
import { filterRows, rangeStateOf, withRangeState } from '../../sheet/operations/range-states.js';
import { paste, sheetWith, valuesOf } from '../helpers.js';

const copy = (sheet, range) => copyRange(modelOf(sheet), parseArea(range));
const row = (cells) => `<table><tr>${cells}</tr></table>`;
const styleAt = (sheet, row, column) => rangeStateOf(sheet).get('styles').at(row, column);

function pasteWithLooks(html) {
  const sheet = new Sheet();
  perform(sheet, pasteBlock, readClipboard({ html }, 'en-US', true), parseArea('A1'));
  return sheet;
}

describe("a web table's markup never makes another number", () => {
  for (const [html, value] of [
    ['12.5<sup>1</sup>', '12.5¹'],
    ['10<sup><a href=x>-3</a></sup>', '10⁻³'],
    ['1<sub>2</sub>', '1₂'],
    ['10<span style="vertical-align: super"><span>3</span>4</span>', '10³⁴'],
    ['<span style="display:none">0007</span>12', 12],
    ['1<span hidden>9</span>', 1],
    ['<span hidden="" class=key>0007</span>12', 12],
    ['12<span style="visibility: hidden">00</span>', 12],
    ['<span style="overflow: hidden" class="hidden-xs">12</span>', 12],
    ['<del>10</del>8', '10\n8'],
  ]) {
    test(html, () =>
      assert.deepEqual(valuesOf(paste(new Sheet(), { html: row(`<td>${html}<td>5`) })), [[value, 5]]),
    );
  }

  test('nor where the plain text is used', () => {
    assert.deepEqual(valuesOf(paste(new Sheet(), { html: '<p>12.5<sup>1</sup></p>', text: '12.51' })), [
      ['12.5¹'],
    ]);
  });
});

test('pasted dates take one order for their column, and the user is told', () => {
  const text = '04/03/2024\t1/2/24\n25/03/2024\t1/13/24';
  assert.deepEqual(valuesOf(paste(new Sheet(), { text })), [
    [45355, 45293],
    [45376, 45304],
  ]);
  assert.equal(
    readClipboard({ text }, 'en-US').warning(WARNING_STRINGS),
    '04/03/2024 was read as 2024-03-04.',
  );
  assert.equal(readClipboard({ text: '04/03/2024' }, 'en-US').warning, undefined);
});

test('a duration travels as one', () => {
  const data = copy(sheetWith([['37:30', '=A1+A1']]), 'A1:B1');
  assert.equal(data.text, '37:30:00\t75:00:00');
  assert.equal(paste(new Sheet(), data, 'A1', { valuesOnly: true }).get('B1').display, '75:00:00');
});

describe('looks', () => {
  const style = {
    ...{
      bold: true,
      italic: true,
      underline: true,
      strike: true,
      color: '#cc0000',
      fill: '#ffff00',
      fontSize: 14,
    },
    ...{ fontFamily: 'Times New Roman', align: 'center', verticalAlign: 'top', wrap: true },
    borders: { top: { style: 'thin' }, left: { style: 'mediumDashed', color: '#0000ff' } },
  };
  const source = () =>
    withRangeState(sheetWith([['12 a', null, 1]]), {
      merges: ['A1:B1'],
      styles: [{ ranges: 'A1:B1', style }],
      notes: { C1: 'why' },
    });

  test('travel between number-sheets', () => {
    const sheet = paste(new Sheet(), copy(source(), 'A1:C1'), 'B2');
    const { merges, notes } = rangeStateOf(sheet).save();
    assert.deepEqual([merges, notes, styleAt(sheet, 1, 1)], [['B2:C2'], { D2: 'why' }, style]);
  });

  test('travel through the HTML alone, when they are asked for', () => {
    const html = copy(source(), 'A1:C1').html.replace(/ data-number-sheet="[^"]*"/, '');
    const sheet = pasteWithLooks(html);
    assert.deepEqual([valuesOf(sheet), rangeStateOf(sheet).save().merges], [[['12 a', null, 1]], ['A1:B1']]);
    assert.deepEqual([styleAt(sheet, 0, 0), styleAt(sheet, 0, 2)], [style, undefined]);
    assert.equal(paste(new Sheet(), { html }).toJSON().version, 1);
  });

  test("are read from Excel's classes and from tags, and only as checked values", () => {
    const sheet = pasteWithLooks(
      '<style><!--\n.xl65\n{font-weight:700;\nbackground:yellow; border-bottom:2.0pt double windowtext;}\n--></style>' +
        row(
          '<td class=xl65>a<td bgcolor="#00FF00"><i>b</i><td style="color:url(x);font-family:a\\}b;font-size:9999pt">c',
        ),
    );
    assert.deepEqual(
      [0, 1, 2].map((column) => styleAt(sheet, 0, column)),
      [
        { bold: true, fill: '#ffff00', borders: { bottom: { style: 'double' } } },
        { italic: true, fill: '#00ff00' },
        undefined,
      ],
    );
  });

  test('one value fills a merged cell once, and leaves it merged', () => {
    const sheet = paste(source(), copy(sheetWith([[7]]), 'A1'), 'A1:B1');
    assert.deepEqual([valuesOf(sheet), rangeStateOf(sheet).save().merges], [[[7, null, 1]], ['A1:B1']]);
  });

  test('a paste does not take a rule away', () => {
    const sheet = withRangeState(new Sheet(), { validations: [{ ranges: 'A1', rule: { type: 'number' } }] });
    assert.equal(rangeStateOf(paste(sheet, copy(sheetWith([[7]]), 'A1'))).save().validations.length, 1);
  });
});

describe('filtered rows', () => {
  const table = () => filterRows(sheetWith([['n'], [1], ['hidden'], ['=A2+1']]), 'A1:A4', '3:3');

  test('are not copied', () => {
    const sheet = table();
    sheet.setFormat('A4', '0.0');
    for (const range of ['A1:A4', 'A:A']) {
      const data = copy(sheet, range);
      const target = paste(new Sheet(), data);
      assert.deepEqual(
        [data.text, valuesOf(target).flat(), target.get('A3').display],
        ['n\n1\n2', ['n', 1, 2], '2.0'],
      );
    }
  });

  test('are not pasted into', () => {
    assert.deepEqual(valuesOf(paste(table(), { text: '7\n8\n9' }, 'A2')).flat(), ['n', 7, 'hidden', 8, 9]);
    assert.deepEqual(valuesOf(paste(table(), { text: '7' }, 'A2:A4')).flat(), ['n', 7, 'hidden', 7]);
  });
});
