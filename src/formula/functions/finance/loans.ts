// Money paid out is negative. A type other than 0 puts each payment at the start of its period.
import type { Definition } from '../../declaration.js';
import { ensure, nonZero, positive, within } from '../domain.js';
import { strict } from '../strict.js';
import { annuity, growth } from './compounding.js';
import { solveRate } from './solve-rate.js';

function dueFactor(rate: number, type: number): number {
  return type ? 1 + rate : 1;
}

function checkRate(rate: number): void {
  ensure(rate > -1, 'The rate must be above -1.');
}

function futureValue(
  rate: number,
  periods: number,
  payment: number,
  present: number = 0,
  type: number = 0,
): number {
  if (rate === -1) ensure(periods > 0, 'The rate cannot be -1.', periods ? '#DIV/0!' : '#NUM!');
  return -present * growth(rate, periods) - payment * dueFactor(rate, type) * annuity(rate, periods);
}

function paymentOf(
  rate: number,
  periods: number,
  present: number,
  future: number = 0,
  type: number = 0,
): number {
  checkRate(rate);
  ensure(periods !== 0, 'The periods cannot be 0.');
  return (present / annuity(rate, -periods) - future / annuity(rate, periods)) / dueFactor(rate, type);
}

function periodsOf(
  rate: number,
  payment: number,
  present: number,
  future: number = 0,
  type: number = 0,
): number {
  checkRate(rate);
  if (!rate) return -(present + future) / nonZero(payment, 'payment');
  const gain = (-(present + future) * rate) / (payment * dueFactor(rate, type) + present * rate);
  ensure(gain > -1 && gain < Infinity, 'These payments never reach the future value.');
  return Math.log1p(gain) / Math.log1p(rate);
}

/** The principal in `count` payments from number `first` on. Each of them must bear interest. */
function repaid(
  rate: number,
  periods: number,
  loan: number,
  first: number,
  count: number,
  type: number,
): number {
  return (
    (-loan * growth(rate, first - 1) * annuity(rate, count)) / annuity(rate, periods) / dueFactor(rate, type)
  );
}

type PaymentPart = (
  rate: number,
  period: number,
  periods: number,
  present: number,
  future?: number,
  type?: number,
) => number;

function paymentPart(isInterest: boolean): PaymentPart {
  return (rate, period, periods, present, future = 0, type = 0) => {
    ensure(period >= 1 && period < periods + 1, 'The period must be from 1 to the number of periods.');
    const payment = paymentOf(rate, periods, present, future, type);
    // An early first payment comes before any interest.
    if (type && period === 1) return isInterest ? 0 : payment;
    if (!isInterest) return repaid(rate, periods, present + future, period, 1, type);
    const past = period - 1;
    const owed = present * growth(rate, past) * annuity(rate, periods - past) - future * annuity(rate, past);
    return (-rate * (owed / annuity(rate, periods))) / dueFactor(rate, type);
  };
}

function cumulativePart(isInterest: boolean): (...args: number[]) => number {
  return (rate, periods, present, start, end, type) => {
    positive(rate, 'rate');
    positive(present, 'present value');
    within(end, 1, positive(periods, 'periods'), 'end');
    within(start, 1, end, 'start');
    ensure(type === 0 || type === 1, 'The type must be 0 or 1.');
    const payment = paymentOf(rate, periods, present, 0, type);
    const interestFree = type && start === 1 ? 1 : 0;
    const first = Math.ceil(start) + interestFree;
    const count = Math.floor(end) - first + 1;
    const principal = repaid(rate, periods, present, first, count, type);
    return isInterest ? payment * count - principal : payment * interestFree + principal;
  };
}

function rateOf(
  periods: number,
  payment: number,
  present: number,
  future: number = 0,
  type: number = 0,
  guess: number = 0.1,
): number {
  positive(periods, 'periods');
  // The final balance, in a form that preserves its sign where the growth overflows.
  const shortfall = (rate: number): number =>
    (paymentOf(rate, periods, present, future, type) - payment) *
    dueFactor(rate, type) *
    Math.min(annuity(rate, periods), 1e200);
  return solveRate(shortfall, guess);
}

function convertRate(
  convert: (rate: number, periods: number) => number,
): (rate: number, periods: number) => number {
  return (rate, periods) => convert(positive(rate, 'rate'), positive(Math.trunc(periods), 'periods'));
}

export const LOANS: Definition[] = [
  ['FV(rate, periods, payment, [present], [type])', 'The future value of regular payments.', futureValue],
  [
    'PV(rate, periods, payment, [future], [type])',
    'The present value of regular payments.',
    (rate: number, periods: number, payment: number, future?: number, type?: number): number =>
      futureValue(rate, -periods, -payment, future, type),
  ],
  ['PMT(rate, periods, present, [future], [type])', 'The regular payment on a loan.', paymentOf],
  ['NPER(rate, payment, present, [future], [type])', 'The number of payments on a loan.', periodsOf],
  ['RATE(periods, payment, present, [future], [type], [guess=])', 'The rate per period on a loan.', rateOf],
  [
    'IPMT(rate, period, periods, present, [future], [type])',
    'The interest in one payment on a loan.',
    paymentPart(true),
  ],
  [
    'PPMT(rate, period, periods, present, [future], [type])',
    'The principal in one payment on a loan.',
    paymentPart(false),
  ],
  strict([
    'CUMIPMT(rate, periods, present, start, end, type)',
    'The interest in the payments from start to end.',
    cumulativePart(true),
  ]),
  strict([
    'CUMPRINC(rate, periods, present, start, end, type)',
    'The principal in the payments from start to end.',
    cumulativePart(false),
  ]),
  strict([
    'EFFECT(nominal_rate, periods)',
    'The effective yearly rate of a nominal rate.',
    convertRate((rate, periods) => (rate / periods) * annuity(rate / periods, periods)),
  ]),
  strict([
    'NOMINAL(effective_rate, periods)',
    'The nominal yearly rate of an effective rate.',
    convertRate((rate, periods) => rate * annuity(rate, 1 / periods) * periods),
  ]),
];
