import {
  type Definition,
  ensure,
  nonZero,
  notNegative,
  positive,
  strict,
  strictNumber,
  type ValueGrid,
} from '../toolkit.js';

/** ln(future / present), accurate even when the two are close. */
function logGrowth(present: number, future: number): number {
  const gain = (future - present) / present;
  return Math.abs(gain) < 0.5 ? Math.log1p(gain) : Math.log(future / present);
}

function equivalentRate(periods: number, present: number, future: number): number {
  positive(periods, 'periods');
  if (present === future) return 0;
  ensure(
    present !== 0 && future / present >= 0,
    'The present value must not be 0, nor differ in sign from the future one.',
  );
  return Math.expm1(logGrowth(present, future) / periods);
}

function compounded(principal: number, rates: ValueGrid): number {
  let value = principal;
  rates.each((rate) => void (value *= 1 + strictNumber(rate)));
  return value;
}

/** For DOLLARDE and DOLLARFR. `scale` is the smallest power of ten that is at least the denominator. */
function fractional(
  rescale: (part: number, denominator: number, scale: number) => number,
): (...args: number[]) => number {
  return (amount, fraction) => {
    const denominator = nonZero(Math.trunc(notNegative(fraction, 'fraction')), 'fraction');
    const whole = Math.trunc(amount);
    return whole + rescale(amount - whole, denominator, 10 ** Math.ceil(Math.log10(denominator)));
  };
}

export const INTEREST: Definition[] = [
  [
    'RRI(periods, present, future)',
    'The rate at which an investment grows to a future value.',
    equivalentRate,
  ],
  [
    'PDURATION(rate, present, future)',
    'The periods in which an investment grows to a future value.',
    (rate: number, present: number, future: number): number =>
      logGrowth(positive(present, 'present value'), positive(future, 'future value')) /
      Math.log1p(positive(rate, 'rate')),
  ],
  [
    'ISPMT(rate, period, periods, present)',
    'The interest in a period, counted from 0, of a loan repaid in equal parts.',
    (rate: number, period: number, periods: number, present: number): number =>
      (present * rate * (period - periods)) / nonZero(periods, 'number of periods'),
  ],
  strict([
    'FVSCHEDULE(principal, rates:grid)',
    'What a principal grows to through a series of rates.',
    compounded,
  ]),
  strict([
    'DOLLARDE(fractional_price, fraction)',
    'Converts a price such as 1.02, meaning 1 and 2/16, to a decimal.',
    fractional((part, denominator, scale) => (part * scale) / denominator),
  ]),
  strict([
    'DOLLARFR(decimal_price, fraction)',
    'Converts a decimal price to one such as 1.02, meaning 1 and 2/16.',
    fractional((part, denominator, scale) => (part * denominator) / scale),
  ]),
];
