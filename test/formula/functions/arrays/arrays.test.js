import { column, formulaTable } from '../formula-table.js';

const DATA = [
  ['pear', 2, 'x'],
  ['Fig', 1, null],
  ['PEAR', 2, '=NA()'],
  ['apple', 1, true],
];

formulaTable('FILTER, SORT, SORTBY and UNIQUE', DATA, [
  ['FILTER(A1:A4,B1:B4=1)', column('Fig', 'apple')],
  ['FILTER(A1:C1,{1,0,1})', [['pear', 'x']]],
  ['FILTER(A:A,B:B)', column('pear', 'Fig', 'PEAR', 'apple')],
  ['FILTER(A1:A4,B1:B4>5)', '#CALC!'],
  ['FILTER(A1:A4,B1:B4>5,"none")', 'none'],
  ['FILTER(A1:A4,B1:B3)', '#VALUE!'],
  ['FILTER(A2:A4,C2:C4)', '#N/A'],
  ['SORT(A1:A4)', column('apple', 'Fig', 'pear', 'PEAR')],
  ['SORT(C1:C5,,-1)', column('#N/A', true, 'x', 0, 0)],
  ['SORT({3,"a",1},,,TRUE)', [[1, 3, 'a']]],
  ['TAKE(SORT(A1:B4,{2,1},{-1,1}),,1)', column('pear', 'PEAR', 'apple', 'Fig')],
  ['SORT(A1:B4,3)', '#VALUE!'],
  ['SORT(A1:B4,1,0)', '#VALUE!'],
  ['SORTBY(A1:A4,B1:B4)', column('Fig', 'apple', 'pear', 'PEAR')],
  ['SORTBY(A1:A4,B1:B4,-1,A1:A4)', column('pear', 'PEAR', 'apple', 'Fig')],
  ['SORTBY({"a","b"},{2,1})', [['b', 'a']]],
  ['SORTBY(A1:A4,B1:B3)', '#VALUE!'],
  ['UNIQUE(A:A)', column('pear', 'Fig', 'apple', 0)],
  ['UNIQUE(A:A,,TRUE)', column('Fig', 'apple')],
  ['ROWS(UNIQUE(A1:B4))', 3],
  ['UNIQUE({1,"1",1,TRUE,"true"},TRUE)', [[1, '1', true, 'true']]],
  ['UNIQUE({1;1},,TRUE)', '#CALC!'],
]);

formulaTable('reshaping', DATA, [
  ['TRANSPOSE(B1:B3)', [[2, 1, 2]]],
  ['CHOOSECOLS(A1:C1,-1,{1,2})', [['x', 'pear', 2]]],
  ['CHOOSEROWS(A1:A4,4,4)', column('apple', 'apple')],
  ['CHOOSEROWS(A1:A4,0)', '#VALUE!'],
  ['CHOOSEROWS(A1:A4,-5)', '#VALUE!'],
  ['TAKE(A1:C4,-1,2)', [['apple', 1]]],
  ['TAKE(B1:B2,9)', column(2, 1)],
  ['TAKE(A1:C4,0)', '#CALC!'],
  ['DROP(A1:C4,3,-1)', [['apple', 1]]],
  ['DROP(A1:C4,,3)', '#CALC!'],
  ['SUM(DROP(B:B,1))', 4],
  ['TOCOL(C1:C4)', column('x', 0, '#N/A', true)],
  ['TOCOL(C:C,3)', column('x', true)],
  ['TOROW(C1:C4,2)', [['x', 0, true]]],
  ['TOROW({1,2;3,4},,TRUE)', [[1, 3, 2, 4]]],
  ['TOROW(E:E,1)', '#CALC!'],
  ['TOROW(1,4)', '#VALUE!'],
  ['VSTACK(B1:B2,1/0)', column(2, 1, '#DIV/0!')],
  ['TOROW(HSTACK(B1:B2,"z"))', [[2, 'z', 1, '#N/A']]],
  ['TOROW(SEQUENCE(2,2,10,-1))', [[10, 9, 8, 7]]],
  ['SEQUENCE(,3)', [[1, 2, 3]]],
  ['SEQUENCE(0)', '#CALC!'],
  ['SEQUENCE(-1)', '#VALUE!'],
]);

formulaTable('an array past the limit is refused before it is made', DATA, [
  ['SEQUENCE(1E9,1E9)', '#NUM!'],
  ['HSTACK(A:J,A:J)', '#NUM!'],
  ['VSTACK(A:A,1:1)', '#NUM!'],
  ['TRANSPOSE(A:Y)', '#NUM!'],
  ['TOCOL(A:Y)', '#NUM!'],
  ['SORT(A:Y)', '#NUM!'],
]);
