import { annuity, growth, notNegative, positive, solveRate } from '../toolkit.js';

/** What is left of a bond at settlement. Time is in coupon periods, and interest in regular coupons. */
export interface Term {
  frequency: number;
  /** The interest that the seller has earned. */
  accrued: number;
  /** The time to the next coupon. */
  wait: number;
  /** The size of that coupon. */
  next: number;
  /** How many regular coupons follow it. */
  later: number;
  /** Whether the one payment that is left is discounted by simple interest. */
  isSimple: boolean;
}

function couponOf({ frequency }: Term, rate: number): number {
  return (100 * notNegative(rate, 'rate')) / frequency;
}

/** The worth of all that is still to be paid, at a yield for one period. */
function worthOf(
  { wait, next, later, isSimple }: Term,
  coupon: number,
  redemption: number,
  gain: number,
): number {
  if (isSimple) return (next * coupon + redemption) / (1 + wait * gain);
  const atNext = coupon * (next - annuity(gain, -later)) + redemption * growth(gain, -later);
  return atNext * growth(gain, -wait);
}

/** For a face value of 100, without the accrued interest. */
export function priceOf(term: Term, rate: number, annualYield: number, redemption: number): number {
  const coupon = couponOf(term, rate);
  const gain = notNegative(annualYield, 'yield') / term.frequency;
  return worthOf(term, coupon, positive(redemption, 'redemption'), gain) - term.accrued * coupon;
}

export function yieldOf(term: Term, rate: number, price: number, redemption: number): number {
  const { frequency, accrued, wait, next, isSimple } = term;
  const coupon = couponOf(term, rate);
  const paid = positive(price, 'price') + accrued * coupon;
  positive(redemption, 'redemption');
  if (isSimple) return (((next * coupon + redemption - paid) / paid) * frequency) / wait;
  return (
    frequency *
    solveRate((gain) => Math.log(worthOf(term, coupon, redemption, gain) / paid), rate / frequency)
  );
}
