import { formulaTable } from '../formula-table.js';

const DATA = [
  [1, 2, 3],
  [4, 5, 6],
];

formulaTable('MAP and MAKEARRAY', DATA, [
  [
    'MAP(A1:B2,LAMBDA(x,x*x))',
    [
      [1, 4],
      [16, 25],
    ],
  ],
  ['MAP(A1:C1,A2:C2,LAMBDA(x,y,x+y))', [[5, 7, 9]]],
  ['MAP({1,4},SQRT)', [[1, 2]]],
  ['MAP(A1:C1,A2:B2,LAMBDA(x,y,x+y))', [[5, 7, '#N/A']]],
  ['MAP(B1:B2,LAMBDA(cell,ROW(cell)&COLUMN(cell)))', [['12'], ['22']]],
  ['MAP({1,0},LAMBDA(x,1/x))', [[1, '#DIV/0!']]],
  ['MAP(A1:C1,LAMBDA(x,y,x))', '#VALUE!'],
  ['MAP(A1:C1,2)', '#VALUE!'],
  ['MAP(A1:C1,LAMBDA(x,{1,2}))', '#CALC!'],
  [
    'MAKEARRAY(2,2,LAMBDA(r,c,r*10+c))',
    [
      [11, 12],
      [21, 22],
    ],
  ],
  ['MAKEARRAY(0,2,LAMBDA(r,c,1))', '#VALUE!'],
  ['MAKEARRAY(1E6,1E6,LAMBDA(r,c,1))', '#NUM!'],
]);

formulaTable('REDUCE and SCAN', DATA, [
  ['REDUCE(100,A1:C2,LAMBDA(total,x,total+x))', 121],
  ['REDUCE(,A1:C2,PRODUCT)', 720],
  ['REDUCE(0,A1:B1,LAMBDA(list,x,HSTACK(list,x)))', [[0, 1, 2]]],
  ['REDUCE(0,{0,1},LAMBDA(total,x,IFERROR(total,7)+1/x))', 8],
  [
    'SCAN(0,A1:C2,SUM)',
    [
      [1, 3, 6],
      [10, 15, 21],
    ],
  ],
  ['SCAN(,A2:C2,LAMBDA(total,x,total*x))', [[4, 20, 120]]],
  ['SCAN("",{"a","b"},CONCAT)', [['a', 'ab']]],
  ['SCAN(0,A1:C1,LAMBDA(x,x))', '#VALUE!'],
]);

formulaTable('BYROW and BYCOL', DATA, [
  ['BYROW(A1:C2,SUM)', [[6], [15]]],
  ['BYCOL(A1:C2*2,LAMBDA(column,MAX(column)))', [[8, 10, 12]]],
  ['BYROW(A1:C2,LAMBDA(cells,COUNTIF(cells,">2")))', [[1], [3]]],
  ['BYROW(A1:C2,LAMBDA(cells,cells))', '#CALC!'],
]);
