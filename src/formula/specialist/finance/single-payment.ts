// Securities that pay once, at maturity.
import { type Definition, ensure, notNegative, positive, strict, yearFraction } from '../toolkit.js';
import { addMonths, basisOf, daysBetween, orderedDays } from './day-count.js';

/** In days. Up to this term, a Treasury bill's equivalent bond pays no coupon before maturity. */
const HALF_YEAR = 182;

/** Defines a function of the years to maturity and two positive amounts. */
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
        yearFraction(...orderedDays(settlement, maturity), basisOf(basis)),
        positive(first, firstName),
        positive(second, secondName),
      ),
  ]);
}

function simpleYield(years: number, paid: number, received: number): number {
  return (received - paid) / paid / years;
}

function unitPrice(discount: number, years: number): number {
  const share = 1 - discount * years;
  ensure(share > 0, 'The discount leaves no price.');
  return share;
}

/** Defines a function of a security that pays interest at maturity. Amounts are per 100 of face value. */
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
      const [settlement, maturity] = orderedDays(from, to);
      const [issue] = orderedDays(issued, settlement, 'issue', 'settlement');
      const basis = basisOf(givenBasis);
      const [held, whole] = [settlement, maturity].map((end) => daysBetween(issue, end, basis));
      // On the actual basis, the year's length comes from the span from issue to settlement.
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
      const [settlement, maturity] = orderedDays(from, to);
      ensure(maturity <= addMonths(settlement, 12), 'A Treasury bill matures within a year of settlement.');
      return formula(maturity - settlement, positive(known, given));
    },
  ]);
}

function bondEquivalent(days: number, discount: number): number {
  const gain = (discount * days) / 360 / unitPrice(discount, days / 360);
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
    simpleYield,
  ),
  discounted('YIELDDISC', ['price', 'redemption'], 'The yield of a discounted security.', simpleYield),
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
    (years, investment, discount) => investment / unitPrice(discount, years),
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
    (years, accrued, payment, price) => simpleYield(years, positive(price, 'price') + accrued, payment),
  ),
  bill('TBILLEQ', 'discount', 'The bond-equivalent yield of a Treasury bill.', bondEquivalent),
  bill(
    'TBILLPRICE',
    'discount',
    'The price per 100 of a Treasury bill.',
    (days, discount) => 100 * unitPrice(discount, days / 360),
  ),
  bill('TBILLYIELD', 'price', 'The yield of a Treasury bill.', (days, price) =>
    simpleYield(days / 360, price, 100),
  ),
];
