import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { modelOf } from '../../../src/sheet/model-of.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { exportXlsx } from '../../../src/xlsx.js';
import { numberCell, openWorkbook, relationships, reopenWorkbook, sheetData, unzip } from './workbook.js';

const THEME =
  '<a:theme><a:themeElements><a:clrScheme><a:dk1><a:sysClr val="windowText" lastClr="000000"/></a:dk1>' +
  '<a:accent1><a:srgbClr val="4F81BD"/></a:accent1></a:clrScheme></a:themeElements></a:theme>';
const NORMAL_FONT = '<font><sz val="10"/><name val="Arial"/></font>';

/** `styles` is the inside of the style sheet. */
async function open(worksheet, styles = '', parts = {}) {
  const all = { 'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`, 'xl/theme.xml': THEME, ...parts };
  const opened = await openWorkbook({ sheets: { S: worksheet } }, all);
  return { ...opened, saved: opened.workbook.toJSON() };
}

describe('the style of a cell', () => {
  const solid = (color) => ({ fill: `<patternFill patternType="solid"><fgColor ${color}/></patternFill>` });
  const cases = [
    [solid('rgb="00FF8000"'), { fill: '#ff8000' }],
    [solid('theme="4"'), { fill: '#4f81bd' }],
    [solid('theme="4" tint="-0.5"'), { fill: '#254061' }],
    [solid('theme="4" tint="0.8"'), { fill: '#dce6f2' }],
    [solid('theme="0" tint="-0.15"'), { fill: '#d9d9d9' }],
    [solid('indexed="43"'), { fill: '#ffff99' }],
    [{ fill: '<patternFill patternType="mediumGray"/>' }, { fill: '#808080' }],
    [{ fill: '<patternFill patternType="none"><fgColor rgb="FF0000FF"/></patternFill>' }, undefined],
    [{ font: '<b val="0"/><u val="none"/><color theme="1"/><sz val="10"/><name val="Arial"/>' }, undefined],
    [
      { font: '<b/><u/><color indexed="10"/><sz val="12"/>' },
      { bold: true, underline: true, color: '#ff0000', fontSize: 12 },
    ],
    [{ font: '<sz val="9999"/><name val="a&quot;;color:red"/><color rgb="red;x"/>' }, undefined],
    [
      { border: '<start style="hair"><color auto="1"/></start><top style="none"/>' },
      { borders: { left: { style: 'hair' } } },
    ],
  ];
  for (const [{ font = '', fill = '', border = '' }, style] of cases) {
    test(font + fill + border, async () => {
      const styles =
        `<fonts>${NORMAL_FONT}<font>${font}</font></fonts><fills><fill/><fill>${fill}</fill></fills>` +
        `<borders><border/><border>${border}</border></borders><cellXfs><xf/><xf fontId="1" fillId="1" borderId="1"/></cellXfs>`;
      const { sheet, saved } = await open(sheetData(numberCell('A1', 1, 1)), styles);
      // Only a file with styles keeps its own proportions.
      const settings = style && { rowHeight: 15, columnWidth: 8, fontFamily: 'Arial', fontSize: 10 };
      assert.deepEqual([sheet.get('A1').style, saved.settings], [style, settings]);
    });
  }

  test("is its own, or else its row's, or else its column's", async () => {
    const worksheet =
      '<cols><col min="1" max="2" style="1"/></cols><sheetData><row r="2" s="0" customFormat="1"><c r="B2" s="1"/></row></sheetData>';
    const { sheet } = await open(
      worksheet,
      '<fonts><font/><font><b/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>',
    );
    assert.deepEqual(
      ['A1', 'A2', 'B2', 'C1'].map((address) => !!sheet.get(address).style),
      [true, false, true, false],
    );
  });
});

test("a table style of the file's own lies under the styles of the cells", async () => {
  const fill = (color) => `<dxf><fill><patternFill><bgColor rgb="${color}"/></patternFill></fill></dxf>`;
  const styles =
    '<fills><fill/><fill><patternFill patternType="solid"><fgColor rgb="333333"/></patternFill></fill></fills>' +
    `<cellXfs><xf/><xf fillId="1"/></cellXfs><dxfs>${fill('111111')}${fill('222222')}</dxfs><tableStyles><tableStyle name="Own">` +
    '<tableStyleElement type="headerRow" dxfId="0"/><tableStyleElement type="secondRowStripe" dxfId="1"/></tableStyle></tableStyles>';
  const table =
    '<table name="T" ref="A1:A5"><tableColumns><tableColumn name="a"/></tableColumns><tableStyleInfo name="Own" showRowStripes="1"/></table>';
  const parts = { 'xl/sheets/_rels/0.xml.rels': relationships([['table', '../t.xml']]), 'xl/t.xml': table };
  const { sheet } = await open(sheetData(numberCell('A5', 1, 1)), styles, parts);
  const fills = [1, 2, 3, 4, 5].map((row) => sheet.get(`A${row}`).style?.fill);
  assert.deepEqual(fills, ['#111111', undefined, '#222222', undefined, '#333333']);
});

test('rows that are hidden by default cost nothing, in or out', async () => {
  const { workbook, saved } = await open(
    '<sheetFormatPr zeroHeight="1"/><sheetData><row r="1"/><row r="3" ht="30"/></sheetData>',
  );
  assert.deepEqual([saved.hiddenRows, saved.heights], [{ '2:2': true, '4:1048576': true }, undefined]);
  assert.equal(unzip(await exportXlsx(workbook))['xl/worksheets/sheet1.xml'].match(/<row /g).length, 3);
  assert.deepEqual((await reopenWorkbook(workbook)).again.toJSON(), saved);
});

test('only links that may be opened come in', async () => {
  const targets = ['https://example.com/', 'javascript:alert(1)', 'file:///c:/a.xlsx'];
  const links = targets.map((_, index) => `<hyperlink ref="A${index + 1}" r:id="r${index}"/>`);
  const parts = {
    'xl/sheets/_rels/0.xml.rels': relationships(targets.map((target) => ['hyperlink', target])),
  };
  const { saved, warnings } = await open(`<hyperlinks>${links.join('')}</hyperlinks>`, '', parts);
  assert.deepEqual(saved.links, { A1: targets[0] });
  assert.match(warnings.join(), /Left behind: links/);
});

test('a thread of comments becomes one note', async () => {
  const parts = {
    'xl/sheets/_rels/0.xml.rels': relationships([
      ['comments', '../c.xml'],
      ['threadedComment', '../t.xml'],
    ]),
    'xl/c.xml':
      '<comments><commentList><comment ref="A1"><text><r><t>[Threaded comment]</t></r></text></comment></commentList></comments>',
    'xl/t.xml':
      '<ThreadedComments><threadedComment ref="A1"><text>Why?</text></threadedComment>' +
      '<threadedComment ref="A1" parentId="1"><text>So.</text></threadedComment></ThreadedComments>',
  };
  assert.deepEqual((await open('', '', parts)).saved.notes, { A1: 'Why?\n\nSo.' });
});

describe('rules', () => {
  test('are written for the corner of all their ranges, and come from extensions too', async () => {
    const worksheet =
      '<conditionalFormatting sqref="C1:C2 A3"><cfRule type="timePeriod" priority="2"><formula>A1=TODAY()</formula></cfRule></conditionalFormatting>' +
      '<conditionalFormatting sqref="D1"><cfRule type="expression" priority="1"><formula>[1]S!A1</formula></cfRule></conditionalFormatting>' +
      '<extLst><ext><x14:dataValidations><x14:dataValidation type="list" showErrorMessage="1"><x14:formula1><xm:f>S!$A$1:$A$3</xm:f></x14:formula1>' +
      '<xm:sqref>B1</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst>';
    const { workbook, saved, warnings } = await open(worksheet);
    assert.deepEqual(saved.conditionalFormats, [
      { ranges: 'A3 C1:C2', rule: { type: 'formula', formula: '=A3=TODAY()' } },
    ]);
    assert.deepEqual(saved.validations, [{ ranges: 'B1', rule: { type: 'list', formula: '=S!$A$1:$A$3' } }]);
    assert.deepEqual(warnings, ['Left behind: some conditional formats.']);
    const formulas = (await reopenWorkbook(workbook)).again
      .toJSON()
      .conditionalFormats.map(({ rule }) => rule.formula);
    assert.deepEqual(formulas, ['=A3=TODAY()', '=C1=TODAY()']);
  });

  test('that Excel has no form for go as a formula, or not at all', async () => {
    const workbook = new Workbook();
    const rules = [
      { type: 'number', min: 0, max: 1, exclusive: true },
      { type: 'date', min: '2024-03-04', outside: true },
      { type: 'list', values: ['a,b'] },
    ];
    workbook.load({
      version: 2,
      cells: {},
      validations: rules.map((rule, index) => ({ ranges: `A${index + 1}`, rule })),
    });
    const validations = modelOf((await reopenWorkbook(workbook)).again.sheet(0)).rangeState.get(
      'validations',
    );
    assert.deepEqual(
      [0, 1, 2].map((row) => validations.at(row, 0)),
      [
        { type: 'formula', formula: '=AND(ISNUMBER(A1),AND(A1>0,A1<1))' },
        { type: 'date', max: 45_355, exclusive: true },
        undefined,
      ],
    );
  });
});

test('a styled sheet that has our proportions comes back with them', async () => {
  const workbook = new Workbook();
  workbook.sheet(0).setStyle('A1', { bold: true });
  assert.deepEqual((await reopenWorkbook(workbook)).again.toJSON(), workbook.toJSON());
});

test('a filter on column titles goes as hidden rows, since a file would take a record for its header', async () => {
  const workbook = new Workbook();
  workbook.load({
    version: 2,
    cells: { A1: [1, 2] },
    filters: [{ range: 'A1:A2', titled: true, hidden: '1:1' }],
  });
  const { filters, hiddenRows } = (await reopenWorkbook(workbook)).again.toJSON();
  assert.deepEqual([filters, hiddenRows], [undefined, { '1:1': true }]);
});
