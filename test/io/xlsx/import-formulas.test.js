import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { exportXlsx } from '../../../src/xlsx.js';
import { valuesOf } from '../helpers.js';
import {
  definedNames,
  formulaCell,
  numberCell,
  openWorkbook,
  reopenWorkbook,
  sheetData,
  unzip,
} from './workbook.js';

const NAMES = definedNames({
  Counts: 'S!$A$1:$A$3',
  First: 'S!$A$1',
  Doubled: 'Counts*2',
  Moving: 'OFFSET(S!$A$1,0,0,3)',
  Left: 'S!XFD1',
  Far: '[1]Other!$A$1',
  Further: 'Far+1',
  Half: '_xlfn.LAMBDA(_xlpm.x,_xlop.y,_xlpm.x/2)',
});

/** A1:A3 hold 1, 2, 3 and B1:B3 hold 10, 20, 30. The cells go after those of row 2, and in the rows below. */
function openWith(cell, ...below) {
  const numbers = (row) => numberCell(`A${row}`, row) + numberCell(`B${row}`, row * 10);
  const rows = [numbers(1), numbers(2) + cell, numbers(3) + (below[0] ?? ''), ...below.slice(1)];
  return openWorkbook({ sheets: { S: sheetData(...rows) }, extra: NAMES });
}

describe('an ordinary formula in row 2 intersects as in Excel, and goes back as it came', () => {
  const cases = [
    ['A1:A3*2', '=@A1:A3*2', 4],
    ['SUM(A1:A3)', '=SUM(A1:A3)', 6],
    ['SUM(A1:A3*2)', '=SUM(@A1:A3*2)', 4],
    ['IF(AND(A1:A3>1,TRUE),1,0)', '=IF(AND(@A1:A3>1,TRUE),1,0)', 1],
    ['MAX(LEN(B1:B3)*A1:A3)', '=MAX(LEN(@B1:B3)*@A1:A3)', 4],
    ['SUMPRODUCT(LEN(B1:B3)*A1:A3)', '=SUMPRODUCT(LEN(B1:B3)*A1:A3)', 12],
    ['SUMPRODUCT(MAX((A1:A3<3)*B1:B3))', '=SUMPRODUCT(MAX((A1:A3<3)*B1:B3))', 20],
    ['SUMPRODUCT(IF(A1:A3>1,1,0))', '=SUMPRODUCT(IF(@A1:A3>1,1,0))', 1],
    ['SUM(IF(TRUE,A1:A3))', '=SUM(IF(TRUE,A1:A3))', 6],
    ['CHOOSE(2,A1:A3,B1:B3)', '=CHOOSE(2,@A1:A3,@B1:B3)', 20],
    ['LOOKUP(2,1/(A1:A3>0),B1:B3)', '=LOOKUP(2,1/(A1:A3>0),B1:B3)', 30],
    ['MATCH(TRUE,INDEX(A1:A3>2,0),0)', '=MATCH(TRUE,INDEX(A1:A3>2,0),0)', 3],
    ['VLOOKUP(A:A,A1:B3,2,0)', '=VLOOKUP(@A:A,A1:B3,2,0)', 20],
    ['VLOOKUP(30,IF({1,0},B1:B3,A1:A3),2,0)', '=VLOOKUP(30,IF({1,0},B1:B3,A1:A3),2,0)', 3],
    ['SUM(COUNTIF(A1:A3,{1,3}))', '=SUM(COUNTIF(A1:A3,{1,3}))', 2],
    ['{5;6}*2', '=@({5;6}*2)', 10],
    ['"Q"&ROW(A1:A3)', '="Q"&@ROW(A1:A3)', 'Q1'],
    ['SUMPRODUCT(ROW(A1:A3))', '=SUMPRODUCT(ROW(A1:A3))', 6],
    ['COLUMN(B1:B3)', '=COLUMN(B1:B3)', 2],
    ['OFFSET(A1,0,0,3,1)', '=@OFFSET(A1,0,0,3,1)', 2],
    ['OFFSET(A1,2,1)', '=OFFSET(A1,2,1)', 30],
    ['INDEX(A1:B3,0,2)', '=@INDEX(A1:B3,0,2)', 20],
    ['INDEX(A1:B3,3,MATCH(10,A1:B1,0))', '=INDEX(A1:B3,3,MATCH(10,A1:B1,0))', 30],
    ['INDIRECT("S!A1:A3")', '=@INDIRECT("S!A1:A3")', 2],
    ['SUM(A1:INDEX(A1:A3,A2))', '=SUM(A1:INDEX(A1:A3,A2))', 3],
    ['Counts+First', '=@Counts+First', 3],
    ['SUM(Counts)+Moving', '=SUM(Counts)+@Moving', 8],
    ['SUM(Doubled)', '=SUM(Doubled)', 12],
    ['Doubled', '=@Doubled', 2],
    ['Left', '=Left', 20],
  ];
  for (const [text, input, value] of cases) {
    test(text, async () => {
      const { workbook, sheet } = await openWith(formulaCell('C2', text));
      assert.deepEqual(
        [sheet.get('C2').input, valuesOf(sheet, 'C2:D3')],
        [
          input,
          [
            [value, null],
            [null, null],
          ],
        ],
      );
      assert.equal((await reopenWorkbook(workbook)).again.sheet(0).get('C2').input, input);
    });
  }
});

describe('a Ctrl+Shift+Enter formula fills exactly its cells', () => {
  const cases = [
    ['C2:C4', 'A1:A3*2', '=A1:A3*2', [2, 4, 6]],
    ['C2:C3', 'A1:A3', '=TAKE(A1:A3,2,1)', [1, 2]],
    ['C2', 'B1:B3', '=TAKE(B1:B3,1,1)', [10]],
    ['C2', 'INDEX(B1:B3,SMALL(IF(A1:A3>1,A1:A3),1))', '=INDEX(B1:B3,SMALL(IF(A1:A3>1,A1:A3),1))', [20]],
    ['C2:C4', 'MMULT(A1:B3,{1;1})', '=MMULT(A1:B3,{1;1})', [11, 22, 33]],
    ['C2:C3', '4+5', '=TAKE(IF(SEQUENCE(2,1),4+5),2,1)', [9, 9]],
    ['C2:C4', 'A1:A2', '=TAKE(IF(SEQUENCE(3,1),A1:A2),3,1)', [1, 2, '#N/A']],
    ['C2:C3', 'FREQUENCY(A1:A3,A2)', '=TAKE(FREQUENCY(A1:A3,A2),2,1)', [2, 1]],
  ];
  for (const [area, text, input, values] of cases) {
    test(`${text} over ${area}`, async () => {
      const rest = values.slice(1).map((value, index) => formulaCell(`C${index + 3}`, '', value));
      const { workbook, sheet, warnings } = await openWith(
        formulaCell('C2', text, values[0], `t="array" ref="${area}"`),
        ...rest,
      );
      const found = valuesOf(sheet, 'C2:C6')
        .flat()
        .filter((value) => value !== null);
      assert.deepEqual([sheet.get('C2').input, found, warnings], [input, values, []]);
      assert.doesNotMatch(unzip(await exportXlsx(workbook))['xl/worksheets/sheet1.xml'], /TAKE/);
    });
  }
});

describe('the spellings of a file', () => {
  const cases = [
    ['Half(8)+[0]!First', '=Half(8)+First', 5],
    ['_xlfn.REDUCE(0,_xlfn.BYROW(A1:B3,_xleta.MAX),_xleta.SUM)', '=REDUCE(0,BYROW(A1:B3,MAX),SUM)', 60],
    ['_xlfn.LET(_xlpm.far,1,_xlpm.far)', '=LET(far,1,far)', 1],
    ['ROWS(_xlfn._TRO_TRAILING(A:A))', '=ROWS(TRIMRANGE(A:A,2,2))', 3],
    ['SUM(_xlfn.SINGLE(A1:A3):B3)', '=SUM((@A1:A3):B3)', 55],
    ['=sum(S:S!A1,(A2,A3))', '=SUM(S:S!A1,(A2,A3))', 6],
    [
      'ISERROR(S!#REF!)+ISERROR(#REF!A1)+ISERROR(Nameless)',
      '=ISERROR(S!#REF!)+ISERROR(#REF!A1)+ISERROR(Nameless)',
      3,
    ],
  ];
  for (const [text, input, value] of cases) {
    test(text, async () => {
      const cell = formulaCell('C2', text, value, 't="array"').replace('<c ', '<c cm="1" ');
      const { sheet, warnings } = await openWith(cell);
      assert.deepEqual([sheet.get('C2').input, warnings], [input, []]);
    });
  }
});

describe('what cannot be calculated keeps its saved value, and is named', () => {
  const cases = [
    ['[1]Other!A1', /links to other files/],
    ["'C:\\dir\\[a.xlsx]S'!A1", /links to other files/],
    ['Further', /the name Further/],
    ['_xll.Sum(1)', /unknown function _XLL.SUM/],
    ['MyMacro(A1)', /unknown function MYMACRO/],
    ['Gone!A1', /a sheet that was not opened/],
    ['Lost[Net]', /the table Lost/],
    ['{1;2', /syntax/],
  ];
  for (const [text, cause] of cases) {
    test(text, async () => {
      const { sheet, warnings } = await openWith(formulaCell('C2', text, 42));
      assert.equal(sheet.get('C2').input, '42');
      assert.match(warnings.join(), cause);
      assert.match(warnings.join(), /saved values: C2\./);
    });
  }

  test('a what-if table', async () => {
    const table = formulaCell('C2', '', 7, 't="dataTable" ref="C2:C3" r1="A1"');
    const { sheet, warnings } = await openWith(table, numberCell('C3', 8));
    assert.deepEqual(valuesOf(sheet, 'C2:C3'), [[7], [8]]);
    assert.match(warnings.join(), /what-if table.*C2/);
  });

  test('an array that a formula refers to stays an array', async () => {
    const array = formulaCell('C2', '[1]Other!A1:A2', 1, 't="array" ref="C2:C3"').replace(
      '<c ',
      '<c cm="1" ',
    );
    const { sheet } = await openWith(
      array + formulaCell('D2', 'SUM(_xlfn.ANCHORARRAY(C2))', 3),
      numberCell('C3', 2),
    );
    assert.deepEqual([sheet.get('C2').input, sheet.get('D2').value], ['={1;2}', 3]);
  });
});

test('a specialist function says what to load, and calculates once it is', async () => {
  const { sheet, warnings } = await openWith(
    formulaCell('C2', '_xlfn.ARABIC("X")+MINVERSE(A1:B1 A1:A2)', 11),
  );
  assert.match(warnings.join(' '), /not loaded: ARABIC, MINVERSE\. Import number-sheet\/functions/);
  await import('../../../src/functions.js');
  assert.equal(sheet.get('C2').value, 11);
});
