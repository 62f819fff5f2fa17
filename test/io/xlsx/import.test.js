import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { escapeMarkup } from '../../../src/io/markup.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { importXlsx } from '../../../src/xlsx.js';
import { encode, mangled, SEEDED, sheetWith, valuesOf } from '../helpers.js';
import { sheetData, workbookParts, zip } from './workbook.js';

async function open(workbook, options, sheet = new Sheet()) {
  const { warnings } = await importXlsx(sheet, zip(workbookParts(workbook)), options);
  return { sheet, warnings, values: valuesOf(sheet) };
}

const openRows = (rows, more) => open({ sheets: { "Bob's": sheetData(...rows) }, ...more });

describe('values', () => {
  const strings =
    '<si><r><t>a</t></r><r><t xml:space="preserve"> b</t></r><rPh><t>no</t></rPh></si><si><t>=1</t></si>';
  const cases = [
    ['<c><v>0.10000000000000001</v></c>', 0.1, '0.1'],
    ['<c><v>9117060812420001</v></c>', 9117060812420000, '9117060812420001'],
    ['<c t="s"><v>0</v></c>', 'a b', 'a b'],
    ['<c t="s"><v>1</v></c>', '=1', "'=1"],
    ['<x:c t="inlineStr"><x:is>\n<x:t>00123</x:t>\n</x:is></x:c>', '00123', "'00123"],
    [
      '<c t="str"><v>a_x000D_&lt;_x005F_x0041_<![CDATA[&amp;]]></v></c>',
      'a\r<_x0041_&amp;',
      'a\r<_x0041_&amp;',
    ],
    ['<c t="b"><v>0</v></c>', false, 'FALSE'],
    ['<c t="e"><v>#N/A</v></c>', '#N/A', '#N/A'],
    ['<c t="d"><v>2024-03-04T12:00:00.000Z</v></c>', 45355.5, '2024-03-04 12:00:00'],
  ];
  for (const [cell, value, input] of cases) {
    test(cell, async () => {
      const { sheet, values, warnings } = await openRows([cell], { strings });
      assert.deepEqual([values, sheet.get('A1').input, warnings], [[[value]], input, []]);
    });
  }

  test('numbers and dates that are stored as text stay so, with a warning', async () => {
    const texts = ['1,234.5', '4 Mar 2024', 'Room 12'];
    const { values, warnings } = await openRows([
      texts.map((text) => `<c t="str"><v>${text}</v></c>`).join(''),
    ]);
    assert.deepEqual(values, [texts]);
    assert.match(warnings[0], /stayed text: A1, B1\./);
  });

  test('the 1904 system moves dates, and no time, duration or number', async () => {
    const cells = [43893, 0.5, 1.5, 7].map((value, index) => `<c s="${index + 1}"><v>${value}</v></c>`);
    const codes = [14, 20, 46, '0 "days"'];
    const { sheet, values } = await openRows([cells.join('')], {
      codes,
      extra: '<workbookPr date1904="true"/>',
    });
    assert.deepEqual(values, [[45355, 0.5, 1.5, 7]]);
    assert.deepEqual(
      ['A1', 'B1', 'C1', 'D1'].map((address) => sheet.get(address).display),
      ['2024-03-04', '12:00', '36:00:00', '7 days'],
    );
  });
});

describe('formulas', () => {
  const names = {
    Rate: "'Bob''s'!$B$1",
    Twice: 'Rate*2',
    Far: 'Other!$A$1',
    Loop: 'Loop+1',
    Near: "'Bob''s'!B1",
  };
  const extra = Object.entries(names)
    .map(([name, text]) => `<definedName name="${name}">${text}</definedName>`)
    .join('');
  const cases = [
    ['_xlfn.CONCAT("_xlfn.",B1)', '=CONCAT("_xlfn.",B1)'],
    ['_xlfn.LET(_xlpm.x,2,_xlpm.x*TRUE)', '=LET(x,2,x*TRUE)'],
    ['SUM(_xlfn.ANCHORARRAY(B1))+_xlfn.SINGLE(B1:B3)+_xlfn.SINGLE(1+B1)', '=SUM(B1#)+@B1:B3+@(1+B1)'],
    ["'Bob''s'!B1+rate*Twice", '=B1+$B$1*($B$1*2)'],
    ['ABS(B1:B3)+SUMPRODUCT(B1:B3*2)', '=ABS(@B1:B3)+SUMPRODUCT(B1:B3*2)'],
    ...[
      'Other!A1',
      '[1]Other!A1',
      'SUM(Sales[Net])',
      'BESSELJ(1,1)',
      'Far',
      'Loop',
      'Near',
      'Nameless',
      'INDIRECT("Other!A1")',
    ].map((text) => [text, '42']),
  ];
  for (const [text, input] of cases) {
    test(`${text} comes in as ${input}`, async () => {
      const { sheet, warnings } = await openRows([`<c><f>${escapeMarkup(text)}</f><v>42</v></c>`], { extra });
      assert.equal(sheet.get('A1').input, input);
      assert.match(warnings.join(), input === '42' ? /saved values: A1\./ : /^1 value differs[^.]*: A1,/);
    });
  }

  test("a sheet's own function runs", async () => {
    const sheet = new Sheet();
    sheet.defineFunction('TWICE', (number) => number * 2);
    const { values } = await open({ sheets: { S: sheetData('<c><f>TWICE(4)</f><v>0</v></c>') } }, {}, sheet);
    assert.deepEqual(values, [[8]]);
  });

  test('with no saved value, one that cannot run stays as text', async () => {
    const { values, warnings } = await openRows(['<c><f>Other!A1</f></c>']);
    assert.deepEqual(values, [['=Other!A1']]);
    assert.match(warnings[0], /as text: A1/);
  });

  test('a shared formula shifts', async () => {
    const { sheet } = await openRows([
      '<c><f t="shared" si="0" ref="A1:A2">B1+$B$1</f></c>',
      '<c><f t="shared" si="0"/></c>',
    ]);
    assert.equal(sheet.get('A2').input, '=B2+$B$1');
  });

  const arrays = [
    ['cm="1"', 'A1:A2', '_xlfn.SEQUENCE(2)', '=SEQUENCE(2)', [[1], [2]]],
    ['', 'A1:A2', '{1;2}*2', '={1;2}*2', [[2], [4]]],
    ['', 'A1:A2', '{1;2;3}', '=TAKE({1;2;3},2,1)', [[1], [2]]],
    ['', 'A1', 'SUM({1;2}*2)', '=SUM({1;2}*2)', [[6], [9]]],
    ['', 'A1:A2', '4+5', '9', [[9], [9]]],
    ['cm="1"', 'A1:A2', 'Other!A1:A2', '9', [[9], [9]]],
  ];
  for (const [metadata, area, text, input, expected] of arrays) {
    test(`the array formula ${text} over ${area}`, async () => {
      const { sheet, values } = await openRows([
        `<c ${metadata}><f t="array" ref="${area}">${text}</f><v>9</v></c>`,
        '<c><v>9</v></c>',
      ]);
      assert.deepEqual([sheet.get('A1').input, values], [input, expected]);
    });
  }
});

describe('the workbook', () => {
  const sheets = Object.fromEntries(
    ['a', 'b', 'c'].map((name, index) => [name, sheetData(`<c><v>${index}</v></c>`)]),
  );

  test('gives its first visible sheet, or the chosen one', async () => {
    const { values, warnings } = await open({ sheets, hidden: ['a'] });
    assert.deepEqual([values, warnings], [[[1]], ['Only the sheet "b" was opened, and not "a", "c".']]);
    assert.deepEqual((await open({ sheets }, { sheet: 'C' })).values, [[2]]);
    assert.deepEqual((await open({ sheets, hidden: ['a'] }, { sheet: 0 })).values, [[0]]);
    await assert.rejects(open({ sheets }, { sheet: 'd' }), /no sheet "d".*"a", "b", "c"/);
  });

  test('gives formats and widths, and names what it leaves', async () => {
    const worksheet =
      '<cols><col min="1" max="2" width="20.7109375" style="1"/></cols>' +
      `${sheetData('<c/><c s="1"/><c s="2"/><c s="2"/>', '<c r="C2" s="2"/><c s="2"/><c s="3"/>')}<mergeCells><mergeCell ref="A1:B1"/></mergeCells>`;
    const { sheet, warnings } = await open({ sheets: { S: worksheet }, codes: [2, '0.0%', '0;0;0;0;0'] });
    assert.deepEqual(sheet.toJSON().formats, { 'A2:A1048576': '0.00', 'B:B': '0.00', 'C1:D2': '0.0%' });
    assert.deepEqual(sheet.toJSON().widths, { 'A:B': 20 });
    assert.deepEqual(sheet.toJSON().merges, ['A1:B1']);
    assert.match(warnings.join(), /0;0;0;0;0/);
  });

  test('is one event and one undo step', async () => {
    const sheet = sheetWith([['old', 'cells']]);
    const sources = [];
    sheet.subscribe(({ source }) => sources.push(source));
    assert.deepEqual([(await open({ sheets }, {}, sheet)).values, sources], [[[0]], ['load']]);
    sheet.undo();
    assert.deepEqual(valuesOf(sheet), [['old', 'cells']]);
  });
});

describe('a bad file', () => {
  const worksheet = sheetData(
    '<c t="s"><v>0</v></c><c s="1"><v>12.5</v></c>',
    '<c r="B2"><f>B1*2</f><v>25</v></c>',
  );
  const parts = workbookParts({ sheets: { S: worksheet }, strings: '<si><t>text</t></si>', codes: [2] });
  const withRows = (xml) => zip(workbookParts({ sheets: { S: `<sheetData>${xml}</sheetData>` } }));
  /** The worksheet is the last entry of the directory. */
  const declaring = (size) => {
    const bytes = Buffer.from(zip(parts));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  const cases = {
    text: [encode('a,b'), /not an xlsx file/],
    'another kind of zip': [zip({ 'content.xml': '<office/>' }), /not an xlsx workbook/],
    'cut short': [zip(parts).slice(0, 500), /cut short/],
    'a changed digit': [
      Buffer.from(Buffer.from(zip(parts, 0)).toString('latin1').replace('12.5', '13.5'), 'latin1'),
      /checksum/,
    ],
    'too large unpacked': [declaring(200_000_001), /200,000,000 bytes/],
    'larger than it declares': [declaring(10), /checksum/],
    'a missing string': [withRows('<row><c t="s"><v>3</v></c></row>'), /A1 cannot be read/],
    'a cell off the sheet': [withRows('<row><c r="XFE1"/></row>'), /XFE1/],
    'a row off the sheet': [withRows('<row r="1048577"/>'), /1,048,576 rows/],
    'a huge array': [
      withRows('<row><c cm="1"><f t="array" ref="A1:XFD1048576">1</f></c></row>'),
      /25,000,000 cells/,
    ],
    'broken XML': [withRows('<row><c>'), /not well-formed/],
    'no bytes': ['text', /Uint8Array/],
  };
  for (const [name, [bytes, message]] of Object.entries(cases)) {
    test(`${name} is refused by name, and changes nothing`, async () => {
      const sheet = sheetWith([['kept']]);
      await assert.rejects(importXlsx(sheet, bytes), message);
      assert.deepEqual(valuesOf(sheet), [['kept']]);
    });
  }

  /** The values, or `undefined` after a clean refusal. */
  async function attempt(bytes) {
    const sheet = sheetWith([['kept']]);
    try {
      await importXlsx(sheet, bytes);
      return valuesOf(sheet);
    } catch (error) {
      assert.match(error.message, /damaged|not an xlsx|limit/);
      assert.deepEqual(valuesOf(sheet), [['kept']]);
    }
  }

  test('mangled bytes give the right values or a refusal', async () => {
    const property = fc.asyncProperty(mangled(zip(parts), fc.nat(255)), async (bytes) => {
      const values = await attempt(bytes);
      if (values)
        assert.deepEqual(values, [
          ['text', 12.5],
          [null, 25],
        ]);
    });
    await fc.assert(property, SEEDED);
  });

  test('mangled XML is read or cleanly refused', async () => {
    const changes = Object.entries(parts).map(([path, xml]) =>
      mangled(xml, fc.constantFrom(...'<>"/=19-A ')).map((text) => ({ [path]: text })),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(...changes),
        async (change) => void (await attempt(zip({ ...parts, ...change }))),
      ),
      SEEDED,
    );
  });
});
