import { dayOf, type Definition, strict } from '../toolkit.js';
import { daysOfPeriod, orderedDays, US_30_360 } from './day-count.js';
import { type Period, Schedule } from './schedule.js';

type CouponMeasure = (period: Period, schedule: Schedule, settlement: number) => number;

function coupon(name: string, help: string, measure: CouponMeasure, traits?: Definition[3]): Definition {
  return strict([
    `${name}(settlement, maturity, frequency, [basis])`,
    help,
    (from: number, to: number, frequency: number, basis?: number): number => {
      const [settlement, maturity] = orderedDays(from, to);
      const schedule = new Schedule(maturity, frequency, basis);
      return measure(schedule.periodAt(settlement), schedule, settlement);
    },
    traits,
  ]);
}

const daysToNext: CouponMeasure = ({ start, end, elapsed }, schedule, settlement) =>
  schedule.basis === US_30_360
    ? daysOfPeriod(start, end, US_30_360) - elapsed
    : schedule.days(settlement, end);

export const COUPONS: Definition[] = [
  coupon(
    'COUPDAYBS',
    'The days from the start of the coupon period to settlement.',
    ({ elapsed }) => elapsed,
  ),
  coupon('COUPDAYS', 'The days in the coupon period of settlement.', ({ length }) => length),
  coupon('COUPDAYSNC', 'The days from settlement to the next coupon.', daysToNext),
  coupon('COUPNUM', 'The number of coupons from settlement to maturity.', ({ remaining }) => remaining),
  coupon('COUPNCD', 'The date of the next coupon after settlement.', ({ end }) => end, { date: 'always' }),
  coupon('COUPPCD', 'The date of the last coupon up to settlement.', ({ start }) => dayOf(start), {
    date: 'always',
  }),
];
