// Bonds that pay coupons: regular ones, and those whose first or last period is odd.
import { type Definition, growth, notNegative, strict, sumOf } from '../toolkit.js';
import { priceOf, type Term, yieldOf } from './bond.js';
import { ACTUAL_360, ACTUAL_365, addMonths, daysOfPeriod, inOrder } from './day-count.js';
import { Schedule } from './schedule.js';

function regularTerm(dates: number[], frequency: number, basis?: number): Term {
  const [settlement, maturity] = inOrder(dates[0], dates[1]);
  const schedule = new Schedule(maturity, frequency, basis);
  const { elapsed, length, remaining } = schedule.periodAt(settlement);
  return {
    frequency: schedule.frequency,
    accrued: elapsed / length,
    wait: (length - elapsed) / length,
    next: 1,
    later: remaining - 1,
    isSimple: remaining === 1,
  };
}

/** A long first period is measured in the regular periods that it overlaps, counted back from its end. */
function oddFirstTerm(dates: number[], frequency: number, basis?: number): Term {
  const [issue, settlement] = inOrder(dates[2], dates[0], 'issue', 'settlement');
  inOrder(settlement, dates[3], 'settlement', 'first coupon');
  const [firstCoupon, maturity] = inOrder(dates[3], dates[1], 'first coupon');
  const schedule = new Schedule(firstCoupon, frequency, basis);
  const current = schedule.periodAt(settlement);
  const later = new Schedule(maturity, frequency).periodAt(firstCoupon).remaining;
  const term = { frequency: schedule.frequency, accrued: 0, next: 0, later, isSimple: false };
  const periods = schedule.periodAt(issue).remaining;
  for (let period = 1; period <= periods; period++) {
    const [start, end] = [schedule.before(period), schedule.before(period - 1)];
    const length = schedule.lengthOf(start, end);
    term.next += period < periods ? 1 : schedule.days(issue, end) / length;
    term.accrued += schedule.days(Math.max(issue, start), Math.min(settlement, end)) / length;
  }
  const isShort = schedule.days(issue, firstCoupon) < current.length;
  const countsAhead = isShort || schedule.basis === ACTUAL_360 || schedule.basis === ACTUAL_365;
  const days = countsAhead ? schedule.days(settlement, current.end) : current.length - current.elapsed;
  return { ...term, wait: current.remaining - 1 + days / current.length };
}

/** The last period is measured in regular periods, counted on from its start. */
function oddLastTerm(dates: number[], frequency: number, basis?: number): Term {
  const [lastInterest] = inOrder(dates[2], dates[0], 'last interest', 'settlement');
  const [settlement, maturity] = inOrder(dates[0], dates[1]);
  const schedule = new Schedule(maturity, frequency, basis);
  const term = { frequency: schedule.frequency, accrued: 0, wait: 0, next: 0, later: 0, isSimple: true };
  let start = lastInterest;
  for (let left = schedule.periodAt(lastInterest).remaining; left > 0; left--) {
    const end = addMonths(start, schedule.months);
    const length = daysOfPeriod(start, end, schedule.basis);
    const share = left > 1 ? 1 : daysOfPeriod(start, maturity, schedule.basis) / length;
    term.next += share;
    term.accrued += end < settlement ? share : schedule.days(start, settlement) / length;
    term.wait += schedule.days(Math.max(settlement, start), Math.min(maturity, end)) / length;
    start = end;
  }
  return term;
}

/** The price and the yield of one kind of bond, which differ from the others' in the dates they take. */
function priceAndYield(
  prefix: string,
  dates: string[],
  kind: string,
  termOf: typeof regularTerm,
): Definition[] {
  const declare = (name: string, given: string, help: string, solve: typeof priceOf): Definition =>
    strict([
      `${prefix}${name}(${dates.join(', ')}, rate, ${given}, redemption, frequency, [basis])`,
      `${help} of ${kind}.`,
      (...args: number[]): number => {
        const [rate, known, redemption, frequency, basis] = args.slice(dates.length);
        return solve(termOf(args, frequency, basis), rate, known, redemption);
      },
    ]);
  return [
    declare('PRICE', 'yield', 'The price per 100', priceOf),
    declare('YIELD', 'price', 'The yield', yieldOf),
  ];
}

function duration(isModified: boolean): (...args: number[]) => number {
  return (settlement, maturity, rate, annualYield, givenFrequency, basis) => {
    const { frequency, wait, later } = regularTerm([settlement, maturity], givenFrequency, basis);
    const coupon = notNegative(rate, 'coupon') / frequency;
    const gain = notNegative(annualYield, 'yield') / frequency;
    const worths = Array.from(
      { length: later + 1 },
      (_, index) => (coupon + +(index === later)) * growth(gain, -index),
    );
    const years = (wait + sumOf(worths, (worth, index) => worth * index) / sumOf(worths)) / frequency;
    return isModified ? years / (1 + gain) : years;
  };
}

const DATES = ['settlement', 'maturity'];
const DURATION = 'DURATION(settlement, maturity, coupon, yield, frequency, [basis])';

export const BONDS: Definition[] = [
  ...priceAndYield('', DATES, 'a bond with regular coupons', regularTerm),
  ...priceAndYield(
    'ODDF',
    [...DATES, 'issue', 'first_coupon'],
    'a bond with an odd first period',
    oddFirstTerm,
  ),
  ...priceAndYield('ODDL', [...DATES, 'last_interest'], 'a bond with an odd last period', oddLastTerm),
  strict([DURATION, 'The Macaulay duration of a bond, in years.', duration(false)]),
  strict([`M${DURATION}`, 'The modified duration of a bond, in years.', duration(true)]),
];
