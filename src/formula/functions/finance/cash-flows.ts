import { textToNumber } from '../../coerce.js';
import type { Definition } from '../../declaration.js';
import { type Operand, Reference, type ValueGrid } from '../../value-grid.js';
import type { ErrorCode } from '../../value.js';
import { dayOf } from '../dates/day.js';
import { ensure, nonZero, positive } from '../domain.js';
import { checkedSummary, numbersOf, sumOf } from '../numbers.js';
import { strict } from '../strict.js';
import { growth } from './compounding.js';
import { solveRate } from './solve-rate.js';

const NEEDS_BOTH_SIGNS = 'The values must include a negative and a positive one.';

/** `timeOf` gives a flow's time, in periods, from its index. */
function presentValue(rate: number, flows: number[], timeOf: (index: number) => number): number {
  return sumOf(flows, (flow, index) => flow && flow * growth(rate, -timeOf(index)));
}

/** The present value of 1 paid at the end of each period, for the last rate used. */
interface DiscountCache {
  rate?: number;
  factors: number[];
}

function netPresentValue(rate: number, ...values: Operand[]): number {
  nonZero(1 + rate, 'rate plus 1');
  const flows = numbersOf(values);
  const create = (): DiscountCache => ({ factors: [] });
  // A column of NPV formulas usually has one rate, and the powers are nearly all of the work.
  const discounts =
    values[0] instanceof Reference ? values[0].sheet.scratch.get('discounts', create) : create();
  if (discounts.rate !== rate) Object.assign(discounts, { rate, factors: [] });
  const { factors } = discounts;
  while (factors.length < flows.length) factors.push(growth(rate, -factors.length - 1));
  for (let index = 0; index < flows.length; index++) flows[index] &&= flows[index] * factors[index];
  return sumOf(flows);
}

function internalRate(flows: number[], timeOf: (index: number) => number, guess: number = 0.1): number {
  ensure(flows.some((flow) => flow < 0) && flows.some((flow) => flow > 0), NEEDS_BOTH_SIGNS);
  return solveRate((rate) => presentValue(rate, flows, timeOf), guess);
}

function modifiedRate(values: ValueGrid, financeRate: number, reinvestRate: number): number {
  const flows = numbersOf([values]);
  const last = flows.length - 1;
  const payments = flows.map((flow) => Math.min(flow, 0));
  const receipts = flows.map((flow) => Math.max(flow, 0));
  ensure(last > 0 && payments.some(Boolean), NEEDS_BOTH_SIGNS, '#DIV/0!');
  const paid = presentValue(financeRate, payments, (index) => index);
  const received = presentValue(reinvestRate, receipts, (index) => index - last);
  return (received / -paid) ** (1 / last) - 1;
}

/** The numbers in row-major order, up to the last filled cell. A gap reads as `blank`, or else throws `code`. */
function seriesOf(grid: ValueGrid, code: ErrorCode, blank: number | undefined): number[] {
  checkedSummary(grid);
  const series: number[] = [];
  const append = (number: unknown): void => {
    ensure(typeof number === 'number', 'Every cell must hold a number.', code);
    series.push(number);
  };
  grid.each((value, row, column) => {
    while (series.length < row * grid.columns + column) append(blank);
    append(typeof value === 'string' ? textToNumber(value) : value);
  });
  return series;
}

/** The flows, and the time of each in years after the first. */
function scheduleOf(
  values: ValueGrid,
  dates: ValueGrid,
  code: ErrorCode,
  blank?: number,
): [number[], (index: number) => number] {
  const flows = seriesOf(values, code, blank);
  const days = seriesOf(dates, code, blank).map(dayOf);
  ensure(
    values.rows * values.columns === dates.rows * dates.columns &&
      flows.length > 0 &&
      flows.length <= days.length,
    'Each value needs one date.',
  );
  ensure(
    days.every((day) => day >= days[0]),
    'No date can be before the first.',
  );
  return [flows, (index) => (days[index] - days[0]) / 365];
}

export const CASH_FLOWS: Definition[] = [
  ['NPV(rate, value:raw, ...)', 'The net present value of regular cash flows.', netPresentValue],
  [
    'IRR(values:list, [guess=])',
    'The internal rate of return of regular cash flows.',
    (values: ValueGrid, guess?: number): number => internalRate(numbersOf([values]), (index) => index, guess),
  ],
  [
    'MIRR(values:array, finance_rate, reinvest_rate)',
    'The modified internal rate of return of regular cash flows.',
    modifiedRate,
  ],
  strict([
    'XNPV(rate, values:array, dates:array)',
    'The net present value of dated cash flows.',
    (rate: number, values: ValueGrid, dates: ValueGrid): number =>
      presentValue(positive(rate, 'rate'), ...scheduleOf(values, dates, '#NUM!')),
  ]),
  strict([
    'XIRR(values:array, dates:array, [guess])',
    'The internal rate of return of dated cash flows.',
    (values: ValueGrid, dates: ValueGrid, guess: number = 0.1): number => {
      ensure(guess > -1, 'The guess must be above -1.');
      return internalRate(...scheduleOf(values, dates, '#VALUE!', 0), guess);
    },
  ]),
];
