import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { areaOf } from '../../../src/formula/area.js';
import { FUNCTIONS } from '../../../src/formula/functions/index.js';
import { SPECIALIST_FUNCTIONS } from '../../../src/formula/specialist/registry.js';
import '../../../src/functions.js';
import { exportFormula } from '../../../src/io/xlsx/formulas/export-formula.js';
import { SPECIALIST_ARRAYS } from '../../../src/io/xlsx/formulas/intersections.js';
import { prefixOf } from '../../../src/io/xlsx/formulas/prefixes.js';
import { SymbolTable } from '../../../src/io/xlsx/formulas/symbol-table.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { reopenWorkbook } from './workbook.js';

const DECLARATIONS = new Map([...FUNCTIONS, ...SPECIALIST_FUNCTIONS]);

const scope = new SymbolTable(
  {
    sheets: ['S', 'Q 1'].map((name, id) => ({ id, name, hidden: false })),
    names: [{ name: 'Prices', formula: '=S!$A$1:$A$9' }],
    tables: [
      { name: 'Items', sheet: 0, area: areaOf(0, 0, 5, 1), columns: [{ name: 'Net' }, { name: 'a#' }] },
    ],
  },
  (name) => DECLARATIONS.get(name),
);

const exported = (formula, area = areaOf(0, 0)) => exportFormula(formula, area, scope, 0);

describe('a formula goes in the oldest form that keeps its meaning', () => {
  const cases = [
    ['=sum(a1:a3; 2)', 'SUM(A1:A3, 2)', 'ordinary'],
    ['=IFS(true;"a;b")', '_xlfn.IFS(TRUE,"a;b")', 'ordinary'],
    ['=INDEX(A:A,MATCH(1,B:B,0))', 'INDEX(A:A,MATCH(1,B:B,0))', 'ordinary'],
    ['=SUMIFS(A:A,B:B,1,C:C,2)', 'SUMIFS(A:A,B:B,1,C:C,2)', 'ordinary'],
    ['=SWITCH(1,2,3,4)', '_xlfn.SWITCH(1,2,3,4)', 'ordinary'],
    ['=SUMPRODUCT(A1:A3*2)', 'SUMPRODUCT(A1:A3*2)', 'ordinary'],
    ["='q 1'!a01+s!$b$10", "'q 1'!A1+s!$B$10", 'ordinary'],
    ['=@A1:A3+@INDEX(A:A,1):B2', 'A1:A3+INDEX(A:A,1):B2', 'ordinary'],
    ['=@IF(@A1:A3,@A1*2)', 'IF(A1:A3,A1*2)', 'ordinary'],
    ['=1+@(A1:A3*2)', '1+_xlfn.SINGLE((A1:A3*2))', 'ordinary'],
    ['=@Prices*2', 'Prices*2', 'ordinary'],
    ['=@(MMULT(A1:B2,A1:B2)+1)', 'MMULT(A1:B2,A1:B2)+1', 'ordinary'],
    ['=SUM(@A1:A3)', 'SUM(_xlfn.SINGLE(A1:A3))', 'ordinary'],
    [
      "=[@net]+SUM(items['a'#])+ROWS(Items)",
      "Items[[#This Row],[Net]]+SUM(Items[a'#])+ROWS(Items[])",
      'ordinary',
    ],
    ['=Prices*2', 'Prices*2', 'dynamic'],
    ['=SORTBY(A:A,B:B)', '_xlfn.SORTBY(A:A,B:B)', 'dynamic'],
    ['=SUM(A1:A3*2)', 'SUM(A1:A3*2)', 'dynamic'],
    ['=SUM(IF(A1:A3,1))', 'SUM(IF(A1:A3,1))', 'dynamic'],
    ['=SUMPRODUCT(IF(A1:A3,1))', 'SUMPRODUCT(IF(A1:A3,1))', 'dynamic'],
    ['=SUM({1,2;3,4};5)', 'SUM({1,2;3,4},5)', 'dynamic'],
    ['=SORT(A1#)', '_xlfn._xlws.SORT(_xlfn.ANCHORARRAY(A1))', 'dynamic'],
    ['=@A1#+B1:B2', '_xlfn.SINGLE(_xlfn.ANCHORARRAY(A1))+B1:B2', 'dynamic'],
    ['=LET(x,1,y,2,x+y)', '_xlfn.LET(_xlpm.x,1,_xlpm.y,2,_xlpm.x+_xlpm.y)', 'dynamic'],
    [
      '=LET(f,LAMBDA(r,r),f(1))+SUM(Prices)',
      '_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.r,_xlpm.r),_xlpm.f(1))+SUM(Prices)',
      'dynamic',
    ],
    ['=LAMBDA([x],ISOMITTED(x))()', '_xlfn.LAMBDA(_xlop.x,_xlfn.ISOMITTED(_xlpm.x))()', 'dynamic'],
    ['=BYROW(A1:B2,sum)', '_xlfn.BYROW(A1:B2,_xleta.SUM)', 'dynamic'],
    ['=TAKE(A1:A3*2,1,1)', 'A1:A3*2', 'fixed'],
  ];
  for (const [formula, text, kind] of cases)
    test(formula, () => assert.deepEqual(exported(formula), { text, kind }));
});

describe('Excel would have to repair', () => {
  const cases = [
    ...['=FIT(1)', '=MINE(1)', '=SUM(1+', '=ABS()', '=ABS(1,2)', '=IFS(1,2,3)', '=#SPILL!', '=1E308', '=R+1'],
    ...['=LET(1,2,3)', '=LET(x,1,x,2,x)', '=LAMBDA(1,2)', '=LET(a.b,1,2)'],
    ...['=A1:5', '=SUM(A1:"B2")', '=SUM(A1:ABS(B2))', '=SUM(1)#', '=SUM(A1:{1})'],
    ...[
      '=SUMIF({1},1)',
      '=SUMIF(,1)',
      '=SUMIFS(A1:A3,B1:B3*1,2)',
      '=RANK(1,{1,2,3})',
      '=COUNTIF(SORT(A1:A3),1)',
    ],
    ...['=SUBTOTAL(9,1)', '=OFFSET(1,1,1)', '=ROW(-A1)', '=AREAS(1)', '=DSUM({1},1,A1:A2)'],
    ...['=Nowhere!A1', '=S:Nowhere!A1', '=Nothing[Net]', '=Items[Gross]', '=[1]S!A1'],
    `="${'x'.repeat(256)}"`,
    `=${'ABS('.repeat(65)}1${')'.repeat(65)}`,
    `=SUM(${Array(256).fill(1)})`,
  ];
  for (const formula of cases) test(formula.slice(0, 30), () => assert.equal(exported(formula), undefined));
});

test('functions have the prefixes that Excel gives them', () => {
  const expected = {
    '': 'SUM IFERROR ERROR.TYPE NETWORKDAYS.INTL WORKDAY.INTL ISO.CEILING NORMDIST IMSUM SUMIFS',
    '_xlfn.': 'AGGREGATE IFNA T.DIST.2T CEILING.PRECISE GAMMA IMTAN SHEET LAMBDA GROUPBY REGEXTEST ENCODEURL',
    '_xlfn._xlws.': 'FILTER SORT',
  };
  for (const [prefix, names] of Object.entries(expected)) {
    for (const name of names.split(' ')) assert.equal(prefixOf(name), prefix, name);
  }
});

test('every function of Excel comes back as it was written', async () => {
  const formulas = [...DECLARATIONS.values()]
    .filter(({ name }) => !/^(FIT|FORMAT|SPRINTF|LET|LAMBDA)$/.test(name))
    .map(
      ({ name, parameters }) =>
        `=${name}(${parameters.filter(({ optional }) => !optional).map(() => 'Data!A1')})`,
    );
  const workbook = new Workbook();
  workbook.addSheet('Data').set('A1', 1);
  // Apart, so that none spills into the next.
  formulas.forEach((formula, index) => workbook.sheet(0).set({ row: index * 4, column: 0 }, formula));
  const { again } = await reopenWorkbook(workbook);
  const inputs = formulas.map((_, index) => again.sheet(0).get({ row: index * 4, column: 0 }).input);
  assert.deepEqual(inputs, formulas);
});

test('the specialist functions that give arrays are known before they are loaded', () => {
  const declared = [...SPECIALIST_FUNCTIONS.values()].filter(({ gives }) => gives).map(({ name }) => name);
  assert.deepEqual(declared.sort(), [...SPECIALIST_ARRAYS].sort());
});
