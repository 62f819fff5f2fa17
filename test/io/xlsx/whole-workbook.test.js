import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { xlsxSupport } from '../../../src/io/xlsx-support.js';
import { workbookModelOf } from '../../../src/sheet/model-of.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { exportXlsx, importXlsx } from '../../../src/xlsx.js';
import { valuesOf } from '../helpers.js';
import { sampleWorkbook } from './sample.js';
import {
  formulaCell,
  numberCell,
  openWorkbook,
  relationships,
  reopenWorkbook,
  sheetData,
  unzip,
  workbookParts,
  zip,
} from './workbook.js';

const tabsOf = (workbook) => workbook.sheets.map(({ name, hidden }) => (hidden ? `(${name})` : name));
const oneRow = (...cells) => sheetData(cells.join(''));

describe('a round trip', () => {
  test('keeps the whole document', async () => {
    const workbook = sampleWorkbook();
    const { again, warnings } = await reopenWorkbook(workbook);
    assert.deepEqual([again.toJSON(), warnings], [workbook.toJSON(), []]);
    assert.deepEqual(valuesOf(again.sheet(0), 'A7:D7'), [[6, 3, 1.5, 6]]);
  });

  test('of one sheet has the results of what reads the others', async () => {
    const again = new Workbook();
    await importXlsx(again, await exportXlsx(sampleWorkbook().sheet(0)));
    const inputs = ['C2', 'C5'].map((address) => again.sheet(0).get(address).input);
    assert.deepEqual([tabsOf(again), inputs], [['Sales'], ['1', '=SUBTOTAL(109,Items[Tax])']]);
  });

  test("writes a table's header as the names of its columns", async () => {
    const workbook = new Workbook();
    workbook.sheet(0).setRange('A1', [
      [2024, null],
      [1, 2],
    ]);
    workbook.sheet(0).setTable('A1:B2', {});
    const { again } = await reopenWorkbook(workbook);
    assert.deepEqual(valuesOf(again.sheet(0), 'A1:B1'), [['2024', 'Column1']]);
  });
});

describe('sheets', () => {
  test('come in as one step, with the held one as the first visible', async () => {
    const workbook = new Workbook();
    const held = workbook.sheet(0);
    held.set('A1', 'old');
    const sources = [];
    workbook.subscribe(({ source }) => sources.push(source));
    const sheets = { a: oneRow(numberCell('A1', 2)), b: oneRow(formulaCell('A1', 'a!A1*2', 4)) };
    await openWorkbook({ sheets, hidden: ['a'] }, {}, workbook);
    assert.deepEqual(
      [tabsOf(workbook), held.name, valuesOf(held), sources],
      [['(a)', 'b'], 'b', [[4]], ['load']],
    );
    workbook.sheet('a').set('A1', 5);
    assert.deepEqual(valuesOf(held), [[10]]);
    workbook.undo();
    workbook.undo();
    assert.deepEqual([tabsOf(workbook), valuesOf(held)], [['Sheet1'], [['old']]]);
  });

  test('of another workbook stay when one sheet is imported', async () => {
    const workbook = new Workbook();
    const [first, second] = [workbook.sheet(0), workbook.addSheet('Two')];
    first.set('A1', '=Two!A1+1');
    second.set('B5', 'old');
    await importXlsx(second, await exportXlsx(sampleWorkbook()));
    assert.deepEqual(
      [tabsOf(workbook), second.get('B2').value, second.get('B5').value],
      [['Sheet1', 'Two'], 4, null],
    );
    assert.deepEqual(
      [first.get('A1').input, second.tables[0].name, second.get('A1').style.bold],
      ['=Two!A1+1', 'Items', true],
    );
  });

  test('that Excel would not allow are renamed, and formulas follow', async () => {
    const long = 'x'.repeat(40);
    const sheets = {
      'a?b': oneRow(formulaCell('A1', `${long}2!A1`, 2)),
      [`${long}1`]: '',
      [`${long}2`]: oneRow(numberCell('A1', 2)),
    };
    const { workbook, sheet, warnings } = await openWorkbook({ sheets, hidden: Object.keys(sheets) });
    assert.deepEqual(tabsOf(workbook), ['a_b', `(${'x'.repeat(31)})`, `(${'x'.repeat(27)} (2))`]);
    assert.deepEqual([sheet.get('A1').input, warnings.length], [`='${'x'.repeat(27)} (2)'!A1`, 1]);
  });

  test('of charts are left, and still count in the scope of a name', async () => {
    const extra = '<definedNames><definedName name="Own" localSheetId="1">7</definedName></definedNames>';
    const description = { sheets: { Chart: '', S: oneRow(formulaCell('A1', 'Own', 7)) }, extra };
    const path = 'xl/_rels/workbook.xml.rels';
    const parts = { [path]: workbookParts(description)[path].replace('/worksheet"', '/chartsheet"') };
    const { workbook, warnings } = await openWorkbook(description, parts);
    assert.deepEqual(workbook.names, [{ name: 'Own', formula: '=7', sheet: 'S' }]);
    assert.deepEqual(warnings, ['Chart and macro sheets were left behind: "Chart".']);
  });
});

describe('calculation', () => {
  test('iterates where the file does', async () => {
    const cells = oneRow(
      numberCell('A1', 100),
      formulaCell('B1', 'A1+C1', 1000 / 9),
      formulaCell('C1', 'B1*0.1', 100 / 9),
    );
    const { sheet, warnings } = await openWorkbook({ sheets: { S: cells }, extra: '<calcPr iterate="1"/>' });
    assert.deepEqual([sheet.get('B1').value.toFixed(2), warnings], ['111.11', []]);
  });

  test('leaves filtered rows out of SUBTOTAL, and hidden ones out of its 109', async () => {
    const rows = [1, 2, 4, 8].map(
      (value, index) => `<row${index % 2 ? ' hidden="1"' : ''}>${numberCell(`A${index + 1}`, value)}</row>`,
    );
    const totals = `<row>${formulaCell('A5', 'SUBTOTAL(9,A1:A4)', 13)}${formulaCell('B5', 'SUBTOTAL(109,A1:A4)', 5)}</row>`;
    const filter =
      '<autoFilter ref="A1:A3"><filterColumn colId="0"><filters><filter val="4"/></filters></filterColumn></autoFilter>';
    const { sheet } = await openWorkbook({
      sheets: { S: `<sheetData>${rows.join('')}${totals}</sheetData>${filter}` },
    });
    assert.deepEqual(valuesOf(sheet, 'A5:B5'), [[13, 5]]);
  });

  test('counts the values that differ from the saved ones, but not those that follow the clock', async () => {
    const clock = formulaCell('A1', 'TODAY()', 1) + formulaCell('B1', 'A1+1', 2);
    const sheets = {
      a: oneRow(clock),
      'b c': oneRow(
        formulaCell('A1', '1/3', 0.33333333333),
        formulaCell('B1', '2', 3),
        formulaCell('C1', '"x"', 'y'),
      ),
    };
    const { warnings } = await openWorkbook({ sheets });
    assert.deepEqual(warnings, [
      "2 values differ from those saved in the file. The first is 'b c'!B1, which is 2 here and 3 in the file.",
    ]);
  });

  test('takes the zeros of a writer that cannot calculate for no results', async () => {
    const sheets = { S: oneRow(formulaCell('A1', '2', 0), formulaCell('B1', '3')) };
    assert.deepEqual((await openWorkbook({ sheets, extra: '<calcPr fullCalcOnLoad="1"/>' })).warnings, []);
  });

  test('says so when the file rounds as displayed', async () => {
    const { warnings } = await openWorkbook({ sheets: { S: '' }, extra: '<calcPr fullPrecision="0"/>' });
    assert.match(warnings.join(), /rounds each result/);
  });

  test('gives the saved results in the 1904 system', async () => {
    const constants =
      numberCell('A1', 22 / 24, 1) +
      numberCell('B1', 1, 1) +
      numberCell('C1', 40_000) +
      numberCell('D1', 42_369, 2);
    const formulas = [
      ['(B1-A1)*24', 2],
      ['YEAR(C1)', 2013],
      ['D1-42369', 0],
      ['YEAR(D1)', 2020],
      ['D1*2', 84_738],
    ];
    const cells = formulas.map(([text, saved], index) => formulaCell(`${'ABCDE'[index]}2`, text, saved));
    const description = {
      sheets: { S: sheetData(constants, cells.join('')) },
      codes: [20, 14],
      extra: '<workbookPr date1904="1"/>',
    };
    const { sheet, warnings } = await openWorkbook(description);
    const inputs = formulas.map((_, column) => sheet.get({ row: 1, column }).input);
    assert.deepEqual(inputs, ['=(B1-A1)*24', '=YEAR(C1+1462)', '=D1-42369-1462', '=YEAR(D1)', '84738']);
    assert.match(warnings.join(), /^Formulas that use the day numbers of the 1904 .*: E2\.$/);
  });

  test('can be cancelled, and then nothing has changed', async (context) => {
    let now = 0;
    context.mock.method(Date, 'now', () => (now += 100));
    const workbook = new Workbook();
    const controller = new AbortController();
    const onProgress = (fraction) => fraction >= 0.8 && controller.abort();
    const bytes = await exportXlsx(sampleWorkbook());
    await assert.rejects(importXlsx(workbook, bytes, { signal: controller.signal, onProgress }), {
      name: 'AbortError',
    });
    assert.deepEqual([workbook.toJSON(), workbook.undo()], [new Workbook().toJSON(), false]);
  });
});

describe('other producers', () => {
  const cases = [
    ['<c t="str"><v>SKU_X1234_A_x0041_</v></c>', 'SKU_X1234_AA'],
    ['<c t="d"><v>1899-12-30</v></c>', 0],
    ['<c t="d"><v>18:00:00.000</v></c>', 0.75],
    ['<c t="d"><v>PT36H</v></c>', 1.5],
    ['<c t="d"><v>2023-02-29</v></c>', '2023-02-29'],
    ['<c t="e"><v>#GETTING_DATA</v></c>', '#VALUE!'],
    ['<c t="inlineStr"><is><r><t>a</t></r><r><rPr><b/></rPr><t>b</t></r></is></c>', 'ab'],
    [
      '<mc:AlternateContent><mc:Choice><c><v>1</v></c></mc:Choice><mc:Fallback><c><v>2</v></c></mc:Fallback></mc:AlternateContent>',
      2,
    ],
  ];
  for (const [cell, value] of cases) {
    test(cell, async () =>
      assert.deepEqual(valuesOf((await openWorkbook({ sheets: { S: sheetData(cell) } })).sheet), [[value]]),
    );
  }

  test('a table brings its calculated column', async () => {
    const table =
      '<table displayName="T" ref="A1:B2"><tableColumns><tableColumn name="a_x000a_b"/><tableColumn name="c">' +
      '<calculatedColumnFormula>T[[#This Row],[a\nb]]*2</calculatedColumnFormula></tableColumn></tableColumns></table>';
    const parts = { 'xl/sheets/_rels/0.xml.rels': relationships([['table', '../t.xml']]), 'xl/t.xml': table };
    const header = '<c t="str"><v>a\nb</v></c><c t="str"><v>c</v></c>';
    const { sheet } = await openWorkbook({ sheets: { S: sheetData(header, numberCell('A2', 1)) } }, parts);
    sheet.set('A3', 4);
    assert.equal(sheet.get('B3').value, 8);
  });
});

describe('a copy', () => {
  const lacking = (workbook) => xlsxSupport().lostContentWarnings(workbookModelOf(workbook)).join();

  test('is known to lack what the file had, until that is undone or something else is loaded', async () => {
    const { workbook, warnings } = await openWorkbook(
      { sheets: { S: '<pageSetup/>' } },
      { 'xl/charts/chart1.xml': '<c/>' },
    );
    assert.deepEqual(warnings, ['Left behind: charts.']);
    assert.match(lacking(workbook), /lacks .*charts, print settings/);
    workbook.undo();
    assert.equal(lacking(workbook), '');
    workbook.redo();
    assert.match(lacking(workbook), /charts/);
    workbook.load({ version: 1, cells: { A1: [1] } });
    assert.equal(lacking(workbook), '');
  });

  test('names the formulas that went as results, and leaves out the names that Excel cannot hold', async () => {
    const workbook = new Workbook();
    workbook.defineName('Short', '=FIT(1/3,4)');
    workbook.sheet(0).setRange('A1', [['=Short', '=1+1']]);
    const { bytes, warnings } = await xlsxSupport().write(workbookModelOf(workbook).models);
    assert.match(warnings.join(' '), /results: A1\. .*some names/);
    assert.doesNotMatch(Object.values(unzip(bytes)).join(), /Short/);
  });
});

test('more than a thousand sheets are refused', async () => {
  const sheets = Object.fromEntries(Array.from({ length: 1001 }, (_, index) => [`s${index}`, '']));
  await assert.rejects(importXlsx(new Workbook(), zip(workbookParts({ sheets }))), /1,000 sheets/);
});
