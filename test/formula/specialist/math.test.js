import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resultOf, sheetOf } from '../functions/formula-table.js';
import { refused, table } from './table.js';

table('numerals, counting and sums', [
  ['ROMAN(499,{0,1,2,3,4})', [['CDXCIX', 'LDVLIV', 'XDIX', 'VDIV', 'ID']]],
  ['ROMAN(499,FALSE)', 'ID'],
  ['ROMAN(0)', ''],
  ['AND(ARABIC(ROMAN(SEQUENCE(3999),{0,1,2,3,4}))=SEQUENCE(3999))', true],
  ['ARABIC(" -mmxi ")', -2011],
  ['BASE(255,16,4)', '00FF'],
  ['DECIMAL(BASE(2^53-1,7),7)', 2 ** 53 - 1],
  ['FACTDOUBLE({-1,0,7,8})', [[1, 1, 105, 384]]],
  ['MULTINOMIAL(2,{3,4})', 1260],
  ['COMBINA(4,3)', 20],
  ['PERMUTATIONA(3.9,2)', 9],
  ['SERIESSUM(2,1,2,{1,3})', 26],
  ['SUMX2MY2({3,"a",5},{1,2,4})', 17],
  ['SUMX2MY2(1e9+1,1e9)', 2e9 + 1],
  ['SUMX2PY2({1,2},{3;4})', 30],
  ['SUMXMY2({1,2},{3,5})', 13],
  ...refused('#VALUE!', 'ROMAN(4000) ROMAN(1,5) ARABIC("B") MULTINOMIAL(TRUE) SERIESSUM(1,1,1,{1,"a"})'),
  ...refused(
    '#NUM!',
    'BASE(-1,2) BASE(1,37) DECIMAL("2",2) FACTDOUBLE(1e300) MULTINOMIAL(1e9,1e9) COMBINA(0,1) SQRTPI(-1)',
  ),
  ...refused('#N/A', 'SUMXMY2({1,2},{1,2,3})'),
]);

table(
  'reciprocal functions',
  [
    ['COT(PI()/4)', 1],
    ['CSC(PI()/6)', 2],
    ['SEC(PI()/3)', 2],
    ['COTH(LN(2))', 5 / 3],
    ['CSCH(LN(2))', 4 / 3],
    ['SECH(LN(2))', 0.8],
    ['SECH(1000)', 0],
    ['ACOT(-1)', 0.75 * Math.PI],
    ['ACOT(1e20)', 1e-20],
    ['ACOTH(-1e20)', -1e-20],
    ['SQRTPI(PI())', Math.PI],
    ...refused('#DIV/0!', 'COT(0) CSC(0) COTH(0) CSCH(0)'),
    ...refused('#NUM!', 'SEC(2^27) ACOTH(1)'),
  ],
  { tolerance: 1e-15 },
);

table('matrices', [
  [
    'MUNIT(2)',
    [
      [1, 0],
      [0, 1],
    ],
  ],
  [
    'MINVERSE({4,-1;2,0})',
    [
      [0, 0.5],
      [-1, 2],
    ],
  ],
  ['MDETERM({1,2,3;4,5,6;7,8,9})', 0],
  ['MDETERM({0,1;1,0})', -1],
  ['MDETERM({2,0,0;0,1,0;0,0,1}*2^{600;600;-600})', 2 ** 601],
  // Hilbert's matrix of order 8, scaled to whole numbers.
  ['ROUND(INDEX(MINVERSE(360360/(SEQUENCE(8)+SEQUENCE(1,8,0))),8,8)*360360,6)', 176679360],
  ...refused(
    '#NUM!',
    'MINVERSE({1,2,3;4,5,6;7,8,9}) MINVERSE({1,2,3;4,5,6;7,8,9}/10) MDETERM(MUNIT(501)) MUNIT(1e5)',
  ),
  ...refused('#VALUE!', 'MDETERM({1,2}) MINVERSE(A1:B2) MUNIT(0)'),
]);

function cofactorExpansion([first, ...rest]) {
  const minor = (column) => rest.map((row) => row.toSpliced(column, 1));
  return (
    first?.reduce(
      (sum, entry, column) => sum + (-1) ** column * entry * cofactorExpansion(minor(column)),
      0,
    ) ?? 1
  );
}

test('whole numbers have their exact determinant', () => {
  const sheet = sheetOf([]);
  const five = (item) => fc.array(item, { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(five(five(fc.integer({ min: -3, max: 3 }))), (rows) => {
      assert.equal(resultOf(sheet, `MDETERM({${rows.join(';')}})`), cofactorExpansion(rows));
    }),
    { seed: 15, numRuns: 300 },
  );
});
