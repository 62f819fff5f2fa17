import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Sheet } from '../../../../src/sheet/sheet.js';
import { calculate, testTable } from '../numeric-table.js';

testTable('building and taking apart dates and times', [
  ['DATE(2024,3,4)', 45355],
  ['DATE(124,3,4)', 45355],
  ['DATE(2023,15,4)', 45355],
  ['DATE(2024,4,-27)', 45355],
  ['DATE(1900,2,29)', 60],
  ['DATE(1900,1,0)', 0],
  ['DATE(10000,1,1)', '#NUM!'],
  ['DATE(2024,1E300,1)', '#NUM!'],
  ['TIME(36,-360,0)', 0.25],
  ['TIME(0,0,-1)', '#NUM!'],
  ['TIME(32768,0,0)', '#NUM!'],
  ['DATEVALUE("4 March 2024 18:00")', 45355],
  ['DATEVALUE(45355)', '#VALUE!'],
  ['TIMEVALUE("3/4/2024 8:00 AM")', 1 / 3],
  ['YEAR("2024-03-04")&MONTH(45355)&DAY(45355.9)', '202434'],
  ['DAY(0)', 0],
  ['DAY(-1)', '#NUM!'],
  ['HOUR(0.7)&MINUTE(0.7)&SECOND(0.7001)', '16489'],
  ['EDATE("2024-01-31",1)', 45351],
  ['EDATE(A4:A5,1)', '#VALUE!'],
  ['SUM(EDATE(45355,A4:A5+0))', 45355 + 45477],
  ['EDATE(45355,TRUE)', '#VALUE!'],
  ['EOMONTH(45355,-1.9)', 45351],
  ['EOMONTH(45355,1E9)', '#NUM!'],
]);

testTable('weeks and working days', [
  ['WEEKDAY(45355)', 2],
  ['WEEKDAY(45355,2)', 1],
  ['WEEKDAY(45355,3)', 0],
  ['WEEKDAY(45355,12)', 7],
  ['WEEKDAY(45355,4)', '#NUM!'],
  ['WEEKDAY(0)', 7],
  ['WEEKNUM("2012-03-09")', 10],
  ['WEEKNUM("2012-03-09",2)', 11],
  ['WEEKNUM("2000-12-31")', 54],
  ['WEEKNUM("2021-01-03",21)', 53],
  ['WEEKNUM(45355,3)', '#NUM!'],
  ['ISOWEEKNUM("2024-12-30")', 1],
  ['NETWORKDAYS(45355,45368)', 10],
  ['NETWORKDAYS(45368,45355,{45356,45356,45360})', -9],
  ['NETWORKDAYS(45355,45368,A6)', '#VALUE!'],
  ['WORKDAY(45360,0)', 45360],
  ['WORKDAY(45355,5,"2024-03-11")', 45363],
  ['WORKDAY(45355,1E15)', '#NUM!'],
]);

testTable('spans between dates', [
  ['DAYS("2024-03-04","2023-03-04")', 366],
  ['DAYS360("2023-02-28","2023-03-31")', 30],
  ['DAYS360("2023-02-28","2023-03-31",TRUE)', 32],
  ['DAYS360("2023-01-15","2023-03-31")', 76],
  ['YEARFRAC("2023-02-28","2024-02-29")', 1],
  ['YEARFRAC("2024-03-01","2023-12-01",1)', 91 / 366],
  ['YEARFRAC("2024-03-01","2025-01-01",1)', 306 / 365],
  ['YEARFRAC("2023-01-01","2025-01-01",1)', 731 / (1096 / 3)],
  ['YEARFRAC(100,190,2)', 0.25],
  ['YEARFRAC(100,173,3)', 0.2],
  ['YEARFRAC(1,2,5)', '#NUM!'],
  ['DATEDIF("2001-06-20","2003-08-15","Y")', 2],
  ['DATEDIF("2001-06-20","2003-08-15","m")', 25],
  ['DATEDIF("2001-06-20","2003-08-15","D")', 786],
  ['DATEDIF("2001-06-20","2003-08-15","YM")', 1],
  ['DATEDIF("2001-06-20","2003-08-15","MD")', 26],
  ['DATEDIF("2001-06-20","2003-08-15","YD")', 56],
  ['DATEDIF(2,1,"D")', '#NUM!'],
  ['DATEDIF(1,2,"W")', '#NUM!'],
]);

test('working days agree with walking the calendar', () => {
  const days = fc.integer({ min: 45300, max: 45340 });
  const counts = fc.integer({ min: -20, max: 20 }).filter(Boolean);
  fc.assert(
    fc.property(days, counts, fc.array(days, { minLength: 1 }), (start, count, holidays) => {
      const step = Math.sign(count);
      let end = start;
      for (let left = Math.abs(count); left > 0;) {
        end += step;
        if (end % 7 > 1 && !holidays.includes(end)) left--;
      }
      assert.equal(calculate(`WORKDAY(${start},${count},{${holidays}})`), end);
      assert.equal(calculate(`ABS(NETWORKDAYS(${start + step},${end},{${holidays}}))`), Math.abs(count));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('TODAY and NOW read the local clock', (context) => {
  context.mock.timers.enable({ apis: ['Date'], now: new Date(2024, 2, 4, 18) });
  assert.deepEqual([calculate('TODAY()'), calculate('NOW()')], [45355, 45355.75]);
});

test('the latest of some dates is displayed as a date', () => {
  const sheet = new Sheet();
  sheet.setRange('A1', [['2024-03-04', '2023-01-01', '=MAX(A1:B1)', '=EDATE(A1,1)', '=DAYS(A1,B1)']]);
  assert.deepEqual(
    ['C1', 'D1', 'E1'].map((address) => sheet.get(address).display),
    ['2024-03-04', '2024-04-04', '428'],
  );
});
