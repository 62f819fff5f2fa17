import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Sheet } from '../../../../src/sheet/sheet.js';
import { calculate, testTable } from '../numeric-table.js';

testTable('averages and counts', [
  ['AVERAGE(A:A)', 2.5],
  ['AVERAGE(1,"2",TRUE,)', 1],
  ['AVERAGE(A6)', '#DIV/0!'],
  ['AVERAGEA(A:A)', 1.2],
  ['MIN(A:A,"0.5")', 0.5],
  ['MAX(A6)', 0],
  ['MAX(B:B)', '#DIV/0!'],
  ['COUNT(A:B)', 3],
  ['COUNT("2",TRUE,"word",1/0)', 2],
  ['COUNTA(A:B,"")', 9],
  ['COUNTBLANK(A1:B6)', 5],
  ['COUNTBLANK(A:A)', 1048571],
  ['GEOMEAN(4,9)', 6],
  ['GEOMEAN(1E300,1E300,1E300)', 1e300, 1e-15],
  ['GEOMEAN(1,0)', '#NUM!'],
  ['HARMEAN(A:A)', 1.6],
]);

testTable('order statistics', [
  ['MEDIAN(A:A,10,20)', 7],
  ['MEDIAN(A6)', '#NUM!'],
  ['MODE(3,1,1,3,2)', 3],
  ['MODE.SNGL(A:A)', '#N/A'],
  ['LARGE({3,10,2},1)', 10],
  ['LARGE({3,10,2},1.1)', 3],
  ['SMALL({3,10,2},1.9)', 2],
  ['SMALL({3,10,2},4)', '#NUM!'],
  ['SUM(LARGE({3,10,2},{1,2}))', 13],
  ['PERCENTILE({1,2,3,4},0.25)', 1.75],
  ['PERCENTILE.INC({1,2,3,4},1.1)', '#NUM!'],
  ['PERCENTILE.EXC({1,2,3,4},0.2)', 1],
  ['PERCENTILE.EXC(SEQUENCE(48),1/49)', 1],
  ['PERCENTILE.EXC({1,2,3,4},0.1)', '#NUM!'],
  ['QUARTILE({1,2,3,4},4.9)', 4],
  ['QUARTILE.EXC({1,2,3,4},1)', 1.25],
  ['QUARTILE.EXC({1,2,3,4},0)', '#NUM!'],
  ['RANK(1,A:A)', 2],
  ['RANK.EQ(2,{1,2,2,3},1)', 2],
  ['RANK.AVG(2,{1,2,2,3})', 2.5],
  ['RANK(2,A:A)', '#N/A'],
  ['CONCAT(FREQUENCY({1,2,3,4,5,6,7},{4,1,4}))', '3103'],
  ['FREQUENCY(A:A,C:C)', 2],
]);

testTable(
  'spread and regression hold far from zero',
  [
    ['VAR(A:A)', 1],
    ['VAR.P(A:A)', 2 / 3],
    ['STDEV.S(A:A)', 1],
    ['STDEVP(A1:A2)', 0.5],
    ['VAR.S(0.1,0.1,0.1)', 0],
    ['STDEV(A1)', '#DIV/0!'],
    ['DEVSQ(A:A)', 2],
    ['AVEDEV(A:A)', 2 / 3],
    ['COVARIANCE.S(A:A,B:B)', 2],
    ['COVARIANCE.P(A1:A3,{1,"x",3})', 1],
    ['CORREL(A:A,B:B)', 1],
    ['CORREL(A1:A3,{1,1,1})', '#DIV/0!'],
    ['RSQ(A1:A3,{1,3,2})', 0.25],
    ['SLOPE(B:B,A:A)', 2],
    ['SLOPE(B1:B3,A1:A2)', '#N/A'],
    ['INTERCEPT(B:B,A:A)', -1e9],
    ['FORECAST(1E9+10,B:B,A:A)', 1e9 + 20],
  ],
  [1, 2, 3].map((step) => [1e9 + step, 1e9 + 2 * step]),
);

// The references were worked out to 60 digits.
testTable('the normal distribution is accurate in its tails', [
  ['NORM.S.DIST(-37.1,TRUE)', 1.4047119663106221e-301, 1e-15],
  ['NORM.S.DIST(-20.3,TRUE)', 6.429244467698346e-92, 1e-15],
  ['NORM.S.DIST(-8.2,TRUE)', 1.2019351542735859e-16, 1e-15],
  ['NORM.S.DIST(-3,TRUE)', 0.0013498980316300946, 1e-15],
  ['NORM.S.DIST(-1.01,TRUE)', 0.1562476450212546, 1e-15],
  ['NORM.S.DIST(-0.99,TRUE)', 0.1610870595108309, 1e-15],
  ['NORM.S.DIST(0.3,TRUE)', 0.6179114221889527, 1e-15],
  ['NORM.S.DIST(2.5,TRUE)', 0.9937903346742238, 1e-15],
  ['NORM.S.INV(1e-300)', -37.0470962993612, 1e-15],
  ['NORM.S.INV(1e-20)', -9.262340089798407, 1e-15],
  ['NORM.S.INV(0.001)', -3.0902323061678136, 1e-15],
  ['NORM.S.INV(0.149)', -1.0407318864675446, 1e-15],
  ['NORM.S.INV(0.151)', -1.0321539579593062, 1e-15],
  ['NORM.S.INV(0.4999999)', -2.5066282747031063e-7, 1e-15],
  ['NORM.S.INV(0.975)', 1.9599639845400538, 1e-15],
  ['NORM.DIST(42,40,1.5,FALSE)', 0.10934004978399575, 1e-15],
  ['NORM.DIST(1E300,0,1E-300,TRUE)', 1],
  ['NORM.DIST(1,0,0,TRUE)', '#NUM!'],
  ['NORM.INV(0.5,7,2)', 7],
  ['NORM.S.INV(1)', '#NUM!'],
]);

test('variance does not depend on an offset', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1000), { minLength: 2 }), fc.nat(), (numbers, offset) => {
      const variance = (shift) =>
        calculate(
          'VAR(A:A)',
          numbers.map((number) => [number + shift]),
        );
      assert.ok(Math.abs(variance(offset * 1e6) - variance(0)) <= variance(0) * 1e-14);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('ranks follow an edit of their range', () => {
  const sheet = new Sheet();
  sheet.setRange(
    'A1',
    [1, 2, 3].map((row) => [row, `=RANK(A${row},A:A)`]),
  );
  sheet.set('A1', 9);
  assert.deepEqual(sheet.getValues('B1:B3'), [[1], [3], [2]]);
});
