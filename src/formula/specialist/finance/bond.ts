import { annuity, growth, notNegative, positive, solveRate } from '../toolkit.js';

/** A bond's remaining payments at settlement. Time is in coupon periods, and interest in regular coupons. */
export interface CashFlows {
  frequency: number;
  accrued: number;
  /** The time to the next coupon. */
  toNext: number;
  /** The size of the next coupon. */
  next: number;
  /** The number of regular coupons after the next. */
  later: number;
  /** Whether a single payment remains, discounted by simple interest. */
  isSimple: boolean;
}

function couponOf({ frequency }: CashFlows, rate: number): number {
  return (100 * notNegative(rate, 'rate')) / frequency;
}

function dirtyPrice(
  { toNext, next, later, isSimple }: CashFlows,
  coupon: number,
  redemption: number,
  periodYield: number,
): number {
  if (isSimple) return (next * coupon + redemption) / (1 + toNext * periodYield);
  const atNext = coupon * (next - annuity(periodYield, -later)) + redemption * growth(periodYield, -later);
  return atNext * growth(periodYield, -toNext);
}

/** The clean price (without accrued interest) per 100 of face value. */
export function priceOf(flows: CashFlows, rate: number, annualYield: number, redemption: number): number {
  const coupon = couponOf(flows, rate);
  const periodYield = notNegative(annualYield, 'yield') / flows.frequency;
  return dirtyPrice(flows, coupon, positive(redemption, 'redemption'), periodYield) - flows.accrued * coupon;
}

export function yieldOf(flows: CashFlows, rate: number, price: number, redemption: number): number {
  const { frequency, accrued, toNext, next, isSimple } = flows;
  const coupon = couponOf(flows, rate);
  const paid = positive(price, 'price') + accrued * coupon;
  positive(redemption, 'redemption');
  if (isSimple) return (((next * coupon + redemption - paid) / paid) * frequency) / toNext;
  return (
    frequency *
    solveRate((guess) => Math.log(dirtyPrice(flows, coupon, redemption, guess) / paid), rate / frequency)
  );
}
