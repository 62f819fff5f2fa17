import { formulaTable } from '../formula-table.js';

const SALES = [
  ['Region', 'Item', 'Sales', 'Units'],
  ['South', 'pear', 20, 2],
  ['North', 'pear', 10, 1],
  ['north', 'fig', 30, 3],
  ['South', 'pear', 40, 4],
];

formulaTable('GROUPBY', SALES, [
  [
    'GROUPBY(A1:A5,C1:C5,SUM)',
    [
      ['North', 40],
      ['South', 60],
      ['Total', 100],
    ],
  ],
  [
    'GROUPBY(A2:A5,C2:C5,PERCENTOF,0,0,-2)',
    [
      ['South', 0.6],
      ['North', 0.4],
    ],
  ],
  [
    'GROUPBY(A2:A5,C2:C5,LAMBDA(x,MAX(x)),2,-1,-1)',
    [
      ['Row Field 1', 'Value 1'],
      ['Total', 40],
      ['South', 40],
      ['North', 30],
    ],
  ],
  [
    'GROUPBY(A1:B5,C1:D5,SUM,3,2)',
    [
      ['Region', 'Item', 'Sales', 'Units'],
      ['North', 'fig', 30, 3],
      ['North', 'pear', 10, 1],
      ['North', '', 40, 4],
      ['South', 'pear', 60, 6],
      ['South', '', 60, 6],
      ['Grand Total', '', 100, 10],
    ],
  ],
  [
    'GROUPBY(A1:B5,D1:D5,SUM,1,0,2)',
    [
      ['North', 'fig', 3],
      ['North', 'pear', 1],
      ['South', 'pear', 6],
    ],
  ],
  [
    'GROUPBY(A1:B5,D1:D5,SUM,1,0,{-2,-1},,1)',
    [
      ['South', 'pear', 6],
      ['North', 'pear', 1],
      ['North', 'fig', 3],
    ],
  ],
  [
    'GROUPBY(A1:A5,C1:C5,SUM,1,0,,D1:D5>2)',
    [
      ['north', 30],
      ['South', 40],
    ],
  ],
  [
    'GROUPBY(A1:A5,C1:C5,HSTACK(SUM,AVERAGE),1,0)',
    [
      ['', 'SUM', 'AVERAGE'],
      ['North', 40, 20],
      ['South', 60, 30],
    ],
  ],
  [
    'GROUPBY(A1:A5,C1:D5,HSTACK(SUM,MAX),1,0)',
    [
      ['', 'SUM', 'MAX'],
      ['North', 40, 3],
      ['South', 60, 4],
    ],
  ],
  [
    'GROUPBY(B1:B5,C1:C5,VSTACK(MIN,MAX),1,0)',
    [
      ['fig', 'MIN', 30],
      ['fig', 'MAX', 30],
      ['pear', 'MIN', 10],
      ['pear', 'MAX', 40],
    ],
  ],
  [
    'GROUPBY(A:A,C:C,SUM,1,0,,A:A<>"")',
    [
      ['North', 40],
      ['South', 60],
    ],
  ],
  ['GROUPBY(A1:A4,C1:C5,SUM)', '#VALUE!'],
  ['GROUPBY(A1:A5,C1:C5,SUM,1,2)', '#VALUE!'],
  ['GROUPBY(A1:A5,C1:C5,SUM,1,1,3)', '#VALUE!'],
  ['GROUPBY(A1:B5,C1:C5,SUM,1,2,,,1)', '#VALUE!'],
  ['GROUPBY(A1:A5,C1:C5,"SUM")', '#VALUE!'],
  ['GROUPBY(A1:A5,C1:C5,SUM,1,1,,D1:D5=9)', '#CALC!'],
]);

formulaTable('PIVOTBY', SALES, [
  [
    'PIVOTBY(A1:A5,B1:B5,C1:C5,SUM)',
    [
      ['', 'fig', 'pear', 'Total'],
      ['North', 30, 10, 40],
      ['South', '', 60, 60],
      ['Total', 30, 70, 100],
    ],
  ],
  [
    'PIVOTBY(A1:A5,B1:B5,C1:C5,SUM,3,0,-2,0,-1)',
    [
      ['', 'Item', ''],
      ['', 'pear', 'fig'],
      ['Region', 'Sales', 'Sales'],
      ['South', 60, ''],
      ['North', 10, 30],
    ],
  ],
  [
    'PIVOTBY(,A1:B5,D1:D5,SUM,,,,2)',
    [
      ['North', 'North', 'North', 'South', 'South', 'Grand Total'],
      ['fig', 'pear', '', 'pear', '', ''],
      [3, 1, 4, 6, 6, 10],
    ],
  ],
  ...[
    [1, 1 / 7],
    [0.75, 0.25],
    [0.3, 0.1],
    [0.75, 0.25],
    [1, 1 / 7],
  ].map((north, relativeTo) => [
    `CHOOSEROWS(PIVOTBY(A1:A5,B1:B5,C1:C5,PERCENTOF,1,0,,0,,,${relativeTo}),2)`,
    [['North', ...north]],
  ]),
  ['PIVOTBY(,,C1:C5,SUM)', '#VALUE!'],
]);
