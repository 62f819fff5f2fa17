import { ensure, partsOf } from '../toolkit.js';
import { ACTUAL, ACTUAL_365, addMonths, basisOf, daysBetween, isMonthEnd } from './day-count.js';

/** The coupon period in which a date falls. */
export interface Period {
  start: number;
  end: number;
  /** The number of coupons after the date, up to and including the anchor. */
  remaining: number;
  /** The days from `start` to the date. */
  elapsed: number;
  /** The period's days under the day-count basis. */
  length: number;
}

/** Coupon dates at regular steps from an anchor date. If the anchor is a month's last day, every date is. */
export class Schedule {
  readonly frequency: number;
  readonly basis: number;
  readonly periodMonths: number;
  readonly #anchor: number;

  constructor(anchor: number, frequency: number, basis?: number) {
    this.frequency = Math.trunc(frequency);
    ensure([1, 2, 4].includes(this.frequency), 'The frequency must be 1, 2 or 4.');
    this.basis = basisOf(basis);
    this.periodMonths = 12 / this.frequency;
    this.#anchor = anchor;
  }

  couponBefore(periods: number): number {
    return addMonths(this.#anchor, -periods * this.periodMonths, isMonthEnd(this.#anchor));
  }

  days(start: number, end: number): number {
    return start < end ? Math.max(daysBetween(start, end, this.basis), 0) : 0;
  }

  lengthOf(start: number, end: number): number {
    return this.basis === ACTUAL ? end - start : (this.basis === ACTUAL_365 ? 365 : 360) / this.frequency;
  }

  periodAt(date: number): Period {
    const [[anchorYear, anchorMonth], [year, month]] = [this.#anchor, date].map(partsOf);
    let remaining = Math.floor(((anchorYear - year) * 12 + anchorMonth - month) / this.periodMonths);
    if (this.couponBefore(remaining) > date) remaining++;
    const [start, end] = [this.couponBefore(remaining), this.couponBefore(remaining - 1)];
    return { start, end, remaining, elapsed: this.days(start, date), length: this.lengthOf(start, end) };
  }
}
