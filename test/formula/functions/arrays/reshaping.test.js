import { formulaTable } from '../formula-table.js';

formulaTable(
  'EXPAND, WRAPROWS and WRAPCOLS',
  [],
  [
    [
      'EXPAND({1,2},2,3,0)',
      [
        [1, 2, 0],
        [0, 0, 0],
      ],
    ],
    ['EXPAND({1,2},,3)', [[1, 2, '#N/A']]],
    ['EXPAND({1,2},1,1)', '#VALUE!'],
    [
      'WRAPROWS({1,2,3},2)',
      [
        [1, 2],
        [3, '#N/A'],
      ],
    ],
    [
      'WRAPCOLS({1;2;3},2,"-")',
      [
        [1, 3],
        [2, '-'],
      ],
    ],
    ['WRAPROWS({1,2;3,4},2)', '#VALUE!'],
    ['WRAPCOLS({1,2},0)', '#NUM!'],
  ],
);

formulaTable(
  'TRIMRANGE',
  [[], [null, 1, null], [null, null, 2]],
  [
    ['ROWS(TRIMRANGE(A:E))&COLUMNS(TRIMRANGE(A:E))', '22'],
    ['ROWS(TRIMRANGE(A1:E9,1))&ROWS(TRIMRANGE(A1:E9,2))&COLUMNS(TRIMRANGE(A1:E9,3,0))', '835'],
    ['ROW(TRIMRANGE(C:C))', 3],
    ['TRIMRANGE(A:A)', '#REF!'],
    ['TRIMRANGE(A:C,4)', '#VALUE!'],
  ],
);

formulaTable(
  'RANDARRAY',
  [],
  [
    ['LET(x,RANDARRAY(40,5),HSTACK(ROWS(x),COLUMNS(x),MIN(x)>=0,MAX(x)<1))', [[40, 5, true, true]]],
    ['SORT(UNIQUE(RANDARRAY(500,1,-1,1,TRUE)))', [[-1], [0], [1]]],
    ['RANDARRAY(1,1,2,1)', '#VALUE!'],
    ['RANDARRAY(1,1,0.5,3,TRUE)', '#VALUE!'],
  ],
);

formulaTable(
  'values as text',
  [
    [1.5, 'say "hi"'],
    [true, '=1/0'],
  ],
  [
    ['ARRAYTOTEXT(A1:B2)', '1.5, say "hi", TRUE, #DIV/0!'],
    ['ARRAYTOTEXT(A1:B2,1)', '{1.5,"say ""hi""";TRUE,#DIV/0!}'],
    ['ARRAYTOTEXT(A:A)', '#VALUE!'],
    ['VALUETOTEXT(A1:B1,1)', [['1.5', '"say ""hi"""']]],
    ['VALUETOTEXT(1,2)', '#VALUE!'],
    ['ENCODEURL("a b/é~(x)-_.")', 'a%20b%2F%C3%A9%7E%28x%29-_.'],
    ['ASC("ＡＢ　１。ガパーヰあ")', 'AB 1｡ｶﾞﾊﾟｰヰあ'],
    [
      'LENB("日本")&LEFTB("abc",2)&MIDB("abc",2,1)&RIGHTB("abc")&FINDB("c","abc")&SEARCHB("B","abc")',
      '2abbc32',
    ],
    ['REPLACEB("abc",2,1,"x")', 'axc'],
    ['TEXT(1234.5,"0.0e+0")&TEXT(0.6," h a/p")', '1.2e+3 2 p'],
  ],
);
