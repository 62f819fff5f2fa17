import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { formulaTable, resultOf, sheetOf } from '../formula-table.js';

/** 4 March 2024. */
const MONDAY = 45355;

formulaTable(
  'weekends by number',
  [],
  [
    ...[
      [1, 5],
      [2, 4],
      [3, 3],
      [7, 4],
      [11, 5],
      [12, 4],
      [17, 5],
    ].map(([weekend, days]) => [`NETWORKDAYS.INTL(${MONDAY},${MONDAY + 4},${weekend})`, days]),
    [`NETWORKDAYS.INTL(${MONDAY},${MONDAY + 13},,${MONDAY})`, 9],
    [`NETWORKDAYS.INTL(1,99,"1111111")`, 0],
    ['WORKDAY.INTL(1,1,"1111111")', '#VALUE!'],
    ['WORKDAY.INTL(1,1,"011")', '#VALUE!'],
    ['WORKDAY.INTL(1,1,8)', '#NUM!'],
    ['WORKDAY.INTL(5,-9)', '#NUM!'],
  ],
);

test('working days agree with counting them one by one', () => {
  const sheet = sheetOf([]);
  const weekends = fc.integer({ min: 0, max: 126 }).map((bits) => bits.toString(2).padStart(7, '0'));
  const offset = fc.integer({ min: -20, max: 20 });
  fc.assert(
    fc.property(
      weekends,
      offset,
      offset,
      fc.array(offset, { minLength: 1 }),
      (weekend, start, days, holidays) => {
        const works = (day) => weekend[(day + 700) % 7] === '0' && !holidays.includes(day);
        let end = start;
        for (let left = Math.abs(days); left; left -= works(end) ? 1 : 0) end += Math.sign(days);
        const rest = `"${weekend}",${MONDAY}+{${holidays}}`;
        assert.equal(resultOf(sheet, `WORKDAY.INTL(${MONDAY + start},${days},${rest})`), MONDAY + end);
        const count = (Math.abs(days) + (works(start) ? 1 : 0)) * (days < 0 ? -1 : 1);
        assert.equal(resultOf(sheet, `NETWORKDAYS.INTL(${MONDAY + start},${MONDAY + end},${rest})`), count);
      },
    ),
    { seed: 15, numRuns: 200 },
  );
});

formulaTable(
  'functions that count days ignore the time of day, to its last instant',
  [],
  [
    ['DAYS(46000.999999,45992.000001)', 8],
    ['DATEDIF(45992,46000.999999,"D")', 8],
    [`NETWORKDAYS(${MONDAY},${MONDAY}.999999)`, 1],
    [`WORKDAY(${MONDAY}.999999,1)`, MONDAY + 1],
    ['EOMONTH(45382.999999,0)', 45382],
    ['YEARFRAC(45000,45036.999999,2)', 0.1],
    ['DAY(45382.999999)', 1],
  ],
);
