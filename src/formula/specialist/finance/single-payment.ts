// Securities that pay once, at maturity.
import { type Definition, ensure, notNegative, positive, strict, yearFraction } from '../toolkit.js';
import { addMonths, basisOf, daysBetween, inOrder } from './day-count.js';

/** Up to this many days a bill is compared with a bond that pays no coupon on the way. */
const HALF_YEAR = 182;

/** A function of the years to maturity and of two positive amounts. */
function discounted(
  name: string,
  [firstName, secondName]: string[],
  help: string,
  formula: (years: number, first: number, second: number) => number,
): Definition {
  return strict([
    `${name}(settlement, maturity, ${firstName}, ${secondName}, [basis])`,
    help,
    (settlement: number, maturity: number, first: number, second: number, basis?: number): number =>
      formula(
        yearFraction(...inOrder(settlement, maturity), basisOf(basis)),
        positive(first, firstName),
        positive(second, secondName),
      ),
  ]);
}

function gainRate(years: number, paid: number, received: number): number {
  return (received - paid) / paid / years;
}

/** What is paid for 1. */
function shareAfter(discount: number, years: number): number {
  const share = 1 - discount * years;
  ensure(share > 0, 'The discount leaves no price.');
  return share;
}

/** A function of the years to maturity, of the interest so far and of the final payment, for a face value of 100. */
function withInterest(
  name: string,
  given: string,
  help: string,
  formula: (years: number, accrued: number, payment: number, known: number) => number,
): Definition {
  return strict([
    `${name}(settlement, maturity, issue, rate, ${given}, [basis])`,
    help,
    (from: number, to: number, issued: number, rate: number, known: number, givenBasis?: number): number => {
      const [settlement, maturity] = inOrder(from, to);
      const [issue] = inOrder(issued, settlement, 'issue', 'settlement');
      const basis = basisOf(givenBasis);
      const [held, whole] = [settlement, maturity].map((end) => daysBetween(issue, end, basis));
      // On the actual basis, the year is that of the time from issue to settlement.
      const year = held ? held / yearFraction(issue, settlement, basis) : 360;
      const daily = (100 * notNegative(rate, 'rate')) / year;
      return formula((whole - held) / year, held * daily, 100 + whole * daily, known);
    },
  ]);
}

function bill(
  name: string,
  given: string,
  help: string,
  formula: (days: number, known: number) => number,
): Definition {
  return strict([
    `${name}(settlement, maturity, ${given})`,
    help,
    (from: number, to: number, known: number): number => {
      const [settlement, maturity] = inOrder(from, to);
      ensure(maturity <= addMonths(settlement, 12), 'A Treasury bill matures within a year of settlement.');
      return formula(maturity - settlement, positive(known, given));
    },
  ]);
}

function bondEquivalent(days: number, discount: number): number {
  const gain = (discount * days) / 360 / shareAfter(discount, days / 360);
  const years = days / Math.max(days, 365);
  if (days <= HALF_YEAR) return gain / years;
  // The root of (1 + y/2)·(1 + (years − 1/2)·y) = 1 + gain.
  return (2 * gain) / (years + Math.sqrt(years * years + (2 * years - 1) * gain));
}

export const SINGLE_PAYMENT: Definition[] = [
  discounted(
    'DISC',
    ['price', 'redemption'],
    'The discount rate of a security.',
    (years, price, redemption) => (redemption - price) / redemption / years,
  ),
  discounted(
    'INTRATE',
    ['investment', 'redemption'],
    'The interest rate of a fully invested security.',
    gainRate,
  ),
  discounted('YIELDDISC', ['price', 'redemption'], 'The yield of a discounted security.', gainRate),
  discounted(
    'PRICEDISC',
    ['discount', 'redemption'],
    'The price per 100 of a discounted security.',
    (years, discount, redemption) => redemption * (1 - discount * years),
  ),
  discounted(
    'RECEIVED',
    ['investment', 'discount'],
    'What a fully invested security pays at maturity.',
    (years, investment, discount) => investment / shareAfter(discount, years),
  ),
  withInterest(
    'PRICEMAT',
    'yield',
    'The price per 100 of a security that pays interest at maturity.',
    (years, accrued, payment, annualYield) =>
      payment / (1 + years * notNegative(annualYield, 'yield')) - accrued,
  ),
  withInterest(
    'YIELDMAT',
    'price',
    'The yield of a security that pays interest at maturity.',
    (years, accrued, payment, price) => gainRate(years, positive(price, 'price') + accrued, payment),
  ),
  bill('TBILLEQ', 'discount', 'The bond-equivalent yield of a Treasury bill.', bondEquivalent),
  bill(
    'TBILLPRICE',
    'discount',
    'The price per 100 of a Treasury bill.',
    (days, discount) => 100 * shareAfter(discount, days / 360),
  ),
  bill('TBILLYIELD', 'price', 'The yield of a Treasury bill.', (days, price) =>
    gainRate(days / 360, price, 100),
  ),
];
