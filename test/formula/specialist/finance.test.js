import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resultOf, sheetOf } from '../functions/formula-table.js';
import { refused, table } from './table.js';

table('coupon dates keep to the end of the month', [
  ['TEXT(COUPPCD("2024-03-15","2030-08-31",2),"yyyy-mm-dd")', '2024-02-29'],
  ['TEXT(COUPNCD("2024-03-15","2030-02-28",4),"yyyy-mm-dd")', '2024-05-31'],
  ['TEXT(COUPNCD("2024-03-15","2030-08-30",2),"yyyy-mm-dd")', '2024-08-30'],
  ['COUPNUM("2024-08-31","2030-08-31",2)', 12],
  ['COUPDAYS("2024-03-15","2030-08-31",2,{0,1,2,3,4})', [[180, 184, 180, 182.5, 180]]],
  ['COUPDAYBS("2024-03-15","2030-08-31",2,{0,1,4})', [[15, 15, 16]]],
  ['COUPDAYSNC("2024-03-15","2030-08-31",2,{0,1,4})', [[165, 169, 165]]],
  ...refused(
    '#NUM!',
    'COUPPCD(1,400,1) COUPNUM(500,500,1) COUPNUM(500,600,3) COUPNUM(500,600,1,5) COUPNUM(500,3e6,1)',
  ),
]);

table(
  'securities',
  [
    ['PRICE("2020-01-01","2030-01-01",0.05,0.05,100,2)', 100],
    ['PRICE("2020-01-01","2022-01-01",0.05,0,100,1)', 110],
    ['PRICE("2020-07-01","2021-01-01",0.04,0.1,100,1)', 104 / 1.05 - 2],
    ['YIELD("2020-01-01","2022-01-01",0,121,100,1)', 1 / 1.1 - 1],
    ['DURATION("2020-01-01","2022-01-01",0.1,0.1,1)', 21 / 11],
    ['MDURATION("2020-07-01","2025-01-01",0,0.1,2)', 4.5 / 1.05],
    [
      'ODDFPRICE("2020-07-01","2022-01-01","2020-04-01","2021-01-01",0.08,0.21,100,1)',
      (6 + 108 / 1.21) / 1.1 - 2,
    ],
    [
      'ODDFPRICE("2019-07-01","2022-01-01","2019-04-01","2021-01-01",0.08,0.21,100,1)',
      (14 + 108 / 1.21) / 1.331 - 2,
    ],
    ['ODDLPRICE("2020-04-01","2020-10-01","2020-01-01",0.08,0.1,100,2)', 106 / 1.05 - 2],
    ['ACCRINT("2020-01-01","2020-07-01","2021-04-01",0.08,1000,2)', 100],
    ['ACCRINT("2019-01-01","2020-07-01","2020-04-01",0.08,1000,2,0,FALSE)', 20],
    ['ACCRINTM("2020-01-01","2020-04-01",0.08,1000)', 20],
    ['DISC("2020-01-01","2020-07-01",98,100)', 0.04],
    ['PRICEDISC("2020-01-01","2020-07-01",0.04,100)', 98],
    ['YIELDDISC("2020-01-01","2020-07-01",80,100)', 0.5],
    ['INTRATE("2021-01-01","2021-03-15",100,101,3)', 0.05],
    ['RECEIVED("2020-01-01","2020-07-01",98,0.04)', 100],
    ['PRICEMAT("2020-07-01","2021-01-01","2020-01-01",0.04,0.1)', 104 / 1.05 - 2],
    ['YIELDMAT("2020-07-01","2021-01-01","2020-01-01",0.04,104/1.05-2)', 0.1],
    ['TBILLPRICE(1000,1090,0.04)', 99],
    ['TBILLYIELD(1000,1090,80)', 1],
    ['TBILLEQ(1000,1090,0.04)', 365 / 8910],
    ['TBILLEQ(1000,1365,(1-1/1.21)*360/365)', 0.2],
    ...refused(
      '#NUM!',
      `PRICE(500,900,-1,0.1,100,1) YIELD(500,900,0.1,0,100,1) ODDFPRICE(500,900,600,700,0.1,0.1,100,1) DISC(500,900,0,100)
      ODDLYIELD(500,900,600,0.1,99,100,1) TBILLPRICE(1000,1400,0.1) RECEIVED(500,900,1,2) ACCRINT(600,700,500,0.1,1,1)`,
    ),
  ],
  { tolerance: 1e-12 },
);

test('a yield undoes its price', () => {
  const sheet = sheetOf([]);
  const days = fc.integer({ min: 5, max: 900 });
  const terms = [fc.constantFrom(1, 2, 4), fc.nat(4), fc.integer({ min: 1, max: 60 })];
  fc.assert(
    fc.property(days, days, days, ...terms, (held, wait, rest, frequency, basis, percent) => {
      const [issue, coupon, maturity] = [45000 - held, 45000 + wait, 45000 + wait + 10 * rest];
      for (const [kind, dates] of [
        ['', [45000, maturity]],
        ['ODDF', [45000, maturity, issue, coupon]],
        ['ODDL', [45000, coupon, issue]],
      ]) {
        const price = `${kind}PRICE(${dates},0.05,${percent}%,100,${frequency},${basis})`;
        const found = resultOf(sheet, `${kind}YIELD(${dates},0.05,${price},100,${frequency},${basis})`);
        assert.ok(
          resultOf(sheet, price) <= 0 || Math.abs(found - percent / 100) < 1e-11,
          `${price}: ${found}`,
        );
      }
    }),
    { seed: 15, numRuns: 150 },
  );
});

table(
  'depreciation and interest',
  [
    ['VDB(1000,0,5,{0,1,2,3,4},{1,2,3,4,5})', [[400, 240, 144, 108, 108]]],
    ['VDB(1000,0,5,4,5,2,TRUE)', 51.84],
    ['VDB(1000,100,7.5,0,7.5)', 900],
    ['VDB(1000,0,5,0.5,1.5)', 320],
    ['AMORLINC(1000,"2020-07-01","2021-01-01",100,{0,1,3,4,5},0.25)', [[125, 250, 250, 25, 0]]],
    ['AMORDEGRC(1000,"2020-07-01","2021-01-01",0,{0,1,2,3,4,5},0.2)', [[200, 320, 192, 144, 144, 0]]],
    ['RRI(2,100,121)', 0.1],
    ['RRI(1,1e15,1e15+1)', 1e-15],
    ['PDURATION(0.1,100,121)', 2],
    ['ISPMT(0.1,1,4,1000)', -75],
    ['FVSCHEDULE(100,{0.1,0.2})', 132],
    ['DOLLARDE(1.02,16)', 1.125],
    ['DOLLARFR(-1.125,32)', -1.04],
    ...refused(
      '#NUM!',
      'VDB(1,0,5,3,2) VDB(1,0,1e15,0,1e15) AMORLINC(9,500,600,0,1,0.1,2) AMORDEGRC(9,500,600,0,1,0.5) RRI(0,1,2)',
    ),
    ...refused('#DIV/0!', 'DOLLARDE(1,0.5) ISPMT(1,1,0,1)'),
  ],
  { tolerance: 1e-13 },
);
