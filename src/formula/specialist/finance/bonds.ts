// Bonds that pay coupons: regular ones, and those whose first or last period is odd.
import { type Definition, growth, notNegative, strict, sumOf } from '../toolkit.js';
import { type CashFlows, priceOf, yieldOf } from './bond.js';
import { ACTUAL_360, ACTUAL_365, addMonths, daysOfPeriod, orderedDays } from './day-count.js';
import { Schedule } from './schedule.js';

function regularFlows(dates: number[], frequency: number, basis?: number): CashFlows {
  const [settlement, maturity] = orderedDays(dates[0], dates[1]);
  const schedule = new Schedule(maturity, frequency, basis);
  const { elapsed, length, remaining } = schedule.periodAt(settlement);
  return {
    frequency: schedule.frequency,
    accrued: elapsed / length,
    toNext: (length - elapsed) / length,
    next: 1,
    later: remaining - 1,
    isSimple: remaining === 1,
  };
}

/** A long first period is measured in quasi-coupon periods, counted back from its end. */
function oddFirstFlows(dates: number[], frequency: number, basis?: number): CashFlows {
  const [issue, settlement] = orderedDays(dates[2], dates[0], 'issue', 'settlement');
  orderedDays(settlement, dates[3], 'settlement', 'first coupon');
  const [firstCoupon, maturity] = orderedDays(dates[3], dates[1], 'first coupon');
  const schedule = new Schedule(firstCoupon, frequency, basis);
  const current = schedule.periodAt(settlement);
  const later = new Schedule(maturity, frequency).periodAt(firstCoupon).remaining;
  const flows = { frequency: schedule.frequency, accrued: 0, next: 0, later, isSimple: false };
  const periods = schedule.periodAt(issue).remaining;
  for (let period = 1; period <= periods; period++) {
    const [start, end] = [schedule.couponBefore(period), schedule.couponBefore(period - 1)];
    const length = schedule.lengthOf(start, end);
    flows.next += period < periods ? 1 : schedule.days(issue, end) / length;
    flows.accrued += schedule.days(Math.max(issue, start), Math.min(settlement, end)) / length;
  }
  const isShort = schedule.days(issue, firstCoupon) < current.length;
  const countsAhead = isShort || schedule.basis === ACTUAL_360 || schedule.basis === ACTUAL_365;
  const days = countsAhead ? schedule.days(settlement, current.end) : current.length - current.elapsed;
  return { ...flows, toNext: current.remaining - 1 + days / current.length };
}

/** The last period is measured in quasi-coupon periods, counted forward from its start. */
function oddLastFlows(dates: number[], frequency: number, basis?: number): CashFlows {
  const [lastInterest] = orderedDays(dates[2], dates[0], 'last interest', 'settlement');
  const [settlement, maturity] = orderedDays(dates[0], dates[1]);
  const schedule = new Schedule(maturity, frequency, basis);
  const flows = { frequency: schedule.frequency, accrued: 0, toNext: 0, next: 0, later: 0, isSimple: true };
  let start = lastInterest;
  for (let left = schedule.periodAt(lastInterest).remaining; left > 0; left--) {
    const end = addMonths(start, schedule.periodMonths);
    const length = daysOfPeriod(start, end, schedule.basis);
    const share = left > 1 ? 1 : daysOfPeriod(start, maturity, schedule.basis) / length;
    flows.next += share;
    flows.accrued += end < settlement ? share : schedule.days(start, settlement) / length;
    flows.toNext += schedule.days(Math.max(settlement, start), Math.min(maturity, end)) / length;
    start = end;
  }
  return flows;
}

/** Defines a PRICE and YIELD pair. `dates` names the leading parameters, which `flowsOf` reads by position. */
function priceAndYield(
  prefix: string,
  dates: string[],
  kind: string,
  flowsOf: typeof regularFlows,
): Definition[] {
  const declare = (name: string, given: string, help: string, solve: typeof priceOf): Definition =>
    strict([
      `${prefix}${name}(${dates.join(', ')}, rate, ${given}, redemption, frequency, [basis])`,
      `${help} of ${kind}.`,
      (...args: number[]): number => {
        const [rate, known, redemption, frequency, basis] = args.slice(dates.length);
        return solve(flowsOf(args, frequency, basis), rate, known, redemption);
      },
    ]);
  return [
    declare('PRICE', 'yield', 'The price per 100', priceOf),
    declare('YIELD', 'price', 'The yield', yieldOf),
  ];
}

function duration(isModified: boolean): (...args: number[]) => number {
  return (settlement, maturity, rate, annualYield, givenFrequency, basis) => {
    const { frequency, toNext, later } = regularFlows([settlement, maturity], givenFrequency, basis);
    const coupon = notNegative(rate, 'coupon') / frequency;
    const periodYield = notNegative(annualYield, 'yield') / frequency;
    const values = Array.from(
      { length: later + 1 },
      (_, index) => (coupon + +(index === later)) * growth(periodYield, -index),
    );
    const years = (toNext + sumOf(values, (value, index) => value * index) / sumOf(values)) / frequency;
    return isModified ? years / (1 + periodYield) : years;
  };
}

const DATES = ['settlement', 'maturity'];
const DURATION = 'DURATION(settlement, maturity, coupon, yield, frequency, [basis])';

export const BONDS: Definition[] = [
  ...priceAndYield('', DATES, 'a bond with regular coupons', regularFlows),
  ...priceAndYield(
    'ODDF',
    [...DATES, 'issue', 'first_coupon'],
    'a bond with an odd first period',
    oddFirstFlows,
  ),
  ...priceAndYield('ODDL', [...DATES, 'last_interest'], 'a bond with an odd last period', oddLastFlows),
  strict([DURATION, 'The Macaulay duration of a bond, in years.', duration(false)]),
  strict([`M${DURATION}`, 'The modified duration of a bond, in years.', duration(true)]),
];
