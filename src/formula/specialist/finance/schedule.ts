import { ensure, partsOf } from '../toolkit.js';
import { ACTUAL, ACTUAL_365, addMonths, basisOf, daysBetween, isMonthEnd } from './day-count.js';

/** The coupon period in which a date falls. */
export interface Period {
  start: number;
  end: number;
  /** The coupons after the date, up to and with the anchor. */
  remaining: number;
  /** The days from the start to the date. */
  elapsed: number;
  /** The days that the period counts for. */
  length: number;
}

/** Coupon dates at even steps from one of them, the anchor. If that ends its month, all do. */
export class Schedule {
  readonly frequency: number;
  readonly basis: number;
  /** From one coupon to the next. */
  readonly months: number;
  readonly #anchor: number;

  constructor(anchor: number, frequency: number, basis?: number) {
    this.frequency = Math.trunc(frequency);
    ensure([1, 2, 4].includes(this.frequency), 'The frequency must be 1, 2 or 4.');
    this.basis = basisOf(basis);
    this.months = 12 / this.frequency;
    this.#anchor = anchor;
  }

  /** The coupon date so many periods before the anchor. */
  before(periods: number): number {
    return addMonths(this.#anchor, -periods * this.months, isMonthEnd(this.#anchor));
  }

  /** Never negative. */
  days(start: number, end: number): number {
    return start < end ? Math.max(daysBetween(start, end, this.basis), 0) : 0;
  }

  lengthOf(start: number, end: number): number {
    return this.basis === ACTUAL ? end - start : (this.basis === ACTUAL_365 ? 365 : 360) / this.frequency;
  }

  periodAt(date: number): Period {
    const [[anchorYear, anchorMonth], [year, month]] = [this.#anchor, date].map(partsOf);
    let remaining = Math.floor(((anchorYear - year) * 12 + anchorMonth - month) / this.months);
    if (this.before(remaining) > date) remaining++;
    const [start, end] = [this.before(remaining), this.before(remaining - 1)];
    return { start, end, remaining, elapsed: this.days(start, date), length: this.lengthOf(start, end) };
  }
}
