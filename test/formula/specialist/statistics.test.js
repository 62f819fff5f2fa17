import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resultOf, sheetOf } from '../functions/formula-table.js';
import { refused, table } from './table.js';

table(
  'a quartic in the year, whose normal equations a double cannot solve, agrees with mpmath',
  [
    [
      'LINEST(MOD(SEQUENCE(21,1,2000)^2,17),SEQUENCE(21,1,2000)^{1,2,3,4},,TRUE)',
      [
        [
          -0.00048193606546009294, 3.867300002311444, -11637.342226613966, 15563722.32156148,
          -7805498700.29112,
        ],
        [0.0013973955739667147, 11.2350627596859, 33873.60467474108, 45390327.20739769, 22808408613.26165],
        [0.1851547204357711, 5.729452340284149, '#N/A', '#N/A', '#N/A'],
        [0.9089073721322409, 16.0, '#N/A', '#N/A', '#N/A'],
        [119.34544265802847, 525.2259859134001, '#N/A', '#N/A', '#N/A'],
      ],
    ],
  ],
  { tolerance: 1e-14 },
);

test('an exact polynomial is found exactly', () => {
  const sheet = sheetOf([]);
  const coefficients = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(coefficients, fc.nat(40), (wanted, start) => {
      const xs = `SEQUENCE(15,1,${start + 1})`;
      const ys = `MMULT(${xs}^{5,4,3,2,1,0},{${wanted.join(';')}})`;
      assert.deepEqual(resultOf(sheet, `LINEST(${ys},${xs}^{1,2,3,4,5})`), [wanted]);
    }),
    { seed: 15, numRuns: 100 },
  );
});

table(
  'fits in every layout',
  [
    ['LINEST({3,5,7})', [[2, 1]]],
    ['LINEST({3,5;7,9},{1,2;3,4})', [[2, 1]]],
    ['LINEST({6,9,13},{1,1,3;1,2,2})', [[3, 2, 1]]],
    ['LINEST({3e150;5e150;7e150},{1e-150;2e-150;3e-150})', [[2e300, 1e150]]],
    [
      'LINEST({1;3},{1;1},FALSE,TRUE)',
      [
        [2, 0],
        [1, '#N/A'],
        [0.8, Math.SQRT2],
        [4, 1],
        [8, 2],
      ],
    ],
    [
      'LINEST({3;5;7},,,TRUE)',
      [
        [2, 1],
        [0, 0],
        [1, 0],
        ['#NUM!', 1],
        [8, 0],
      ],
    ],
    ['LOGEST({6;12;24})', [[2, 3]]],
    ['TREND({3;5;7},,{4,5})', [[9, 11]]],
    ['TREND({6;9;13},{1,1;1,2;3,2},{0,0;1,0})', [[1], [3]]],
    ['TREND({6,9,13},{1,1,3;1,2,2},{0,1;0,0})', [[1, 3]]],
    ['GROWTH({2;4},,3,FALSE)', 8],
    ['STEYX({0,3,0},{1,2,3})', Math.sqrt(6)],
    ...refused('#REF!', 'LINEST({1;2},{1;2;3}) TREND({6;9;13},{1,1;1,2;3,2},{1,2,3})'),
    ...refused('#VALUE!', 'LINEST({1;"a"}) LINEST(A:A)'),
    ...refused('#NUM!', 'LOGEST({1;0})'),
    ...refused('#DIV/0!', 'STEYX({1,2},{1,2}) STEYX({1,2,3},{1,1,1})'),
  ],
  { tolerance: 1e-14 },
);

table(
  'a variable that the others explain is left out, also when decimals hide that',
  [
    ['LINEST({3;5;7;9},{1,2;2,4;3,6;4,8})', [[0, 2, 1]]],
    ['LINEST({1;2;6},{5;5;5})', [[0, 3]]],
    [
      'INDEX(LINEST({1;4;2;8;5},{1000.1,1000,0.1;1000.5,1000.2,0.3;999.9,999.2,0.7;1001.3,1000.2,1.1;998.6,998.4,0.2},,TRUE),{1,2,4},{1,1,2})',
      [[0, 0, 2]],
    ],
  ],
  { tolerance: 1e-14 },
);

table(
  'descriptive statistics',
  [
    ['VARA(A1:A5)', 19 / 12],
    ['VARPA(A1:A5)', 19 / 16],
    ['STDEVA(TRUE,"3")', Math.SQRT2],
    ['STDEVPA(1,3)', 1],
    ['SKEW(1,1,4)', Math.sqrt(3)],
    ['SKEW(1e15+1,1e15+1,1e15+4)', Math.sqrt(3)],
    ['SKEW.P(1e200,1e200,4e200)', Math.SQRT1_2],
    ['KURT(1,2,3,4)', -1.2],
    ['TRIMMEAN({100,2,3,4,-50},0.4)', 3],
    ['TRIMMEAN({100,2,3,4,-49},0.39)', 12],
    ['TRIMMEAN(SEQUENCE(100)^2,0.58)', 2697.1666666666665],
    ['PROB({1,2,3},{0.2,0.3,0.5},2,3)', 0.8],
    ['STANDARDIZE(7,1,4)', 1.5],
    ['FISHERINV(FISHER(0.3))', 0.3],
    ...refused('#DIV/0!', 'VARA(1) SKEW(1,2) SKEW(1,1,1) KURT(1,2,3)'),
    ...refused('#NUM!', 'TRIMMEAN({1,2},1) PROB({1,2},{0.5,0.6},1) STANDARDIZE(1,1,0) FISHER(1)'),
  ],
  { tolerance: 1e-14, rows: [[3], [true], ['word'], [null], [1]] },
);
