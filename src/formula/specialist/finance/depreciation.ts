import {
  dayOf,
  daysInMonth,
  type Definition,
  denoise,
  ensure,
  notNegative,
  partsOf,
  positive,
  strict,
  withCommas,
  within,
} from '../toolkit.js';
import { ACTUAL, ACTUAL_360, ACTUAL_365, basisOf, daysBetween } from './day-count.js';

/** Bounds the loops, which take one step per period. */
const MAX_PERIODS = 1_000_000;

function checkPeriods(period: number): void {
  ensure(period <= MAX_PERIODS, `At most ${withCommas(MAX_PERIODS)} periods can be worked out.`);
}

function variableDeclining(
  cost: number,
  salvage: number,
  life: number,
  start: number,
  end: number,
  factor: number = 2,
  staysDeclining: boolean = false,
): number {
  const rate = Math.min(notNegative(factor, 'factor') / positive(life, 'life'), 1);
  checkPeriods(within(end, notNegative(start, 'start'), life, 'end'));
  notNegative(salvage, 'salvage');
  let value = notNegative(cost, 'cost');
  let total = 0;
  // As in Excel, periods are aligned to `start`, so the first is short if `start` is fractional.
  for (let step = -Math.ceil(start); start + step < end; step++) {
    const [from, to] = [Math.max(start + step, 0), Math.min(start + step + 1, end)];
    const left = value - salvage;
    const declining = Math.min(value * rate, left);
    const perPeriod = staysDeclining || left < 0 ? declining : Math.max(declining, left / (life - from));
    if (step >= 0) total += perPeriod * (to - from);
    value -= perPeriod * (to - from);
  }
  return total;
}

/** An asset under the French rules, by which period 0 runs from the purchase to the end of that accounting year. */
interface Asset {
  cost: number;
  salvage: number;
  rate: number;
  /** Period 0 as a fraction of a year. 0 means a purchase on the last day, which counts as a whole year. */
  firstShare: number;
}

function firstShareOf(purchase: number, firstEnd: number, basis: number): number {
  ensure(basis !== ACTUAL_360, 'The basis must be 0, 1, 3 or 4.');
  ensure(purchase <= firstEnd, 'The purchase cannot be after the end of the first period.');
  if (basis !== ACTUAL && basis !== ACTUAL_365) return daysBetween(purchase, firstEnd, basis) / 360;
  const [start, end] = [purchase, firstEnd].map((date) => {
    const [, month, day] = partsOf(date);
    return month === 2 && day === 29 ? date - 1 : date;
  });
  const isLeap = basis === ACTUAL && daysInMonth(partsOf(purchase)[0], 2) === 29;
  return (end - start) / (isLeap ? 366 : 365);
}

function linear({ cost, salvage, rate, firstShare }: Asset, period: number): number {
  const first = Math.min(cost * rate * (firstShare || 1), cost - salvage);
  if (!period) return first;
  const left = denoise(cost - salvage - first) - denoise((period - 1) * cost * rate);
  return Math.max(Math.min(cost * rate, left), 0);
}

function degressive({ cost, salvage, rate, firstShare }: Asset, period: number): number {
  const years = denoise(1 / rate);
  ensure(
    years >= 3 && !(years > 4 && years < 5),
    'The life, 1 / rate, must be from 3 to 4 years, or 5 or more.',
  );
  const life = Math.ceil(years);
  if (period > life) return 0;
  checkPeriods(period);
  const declining = rate * (life <= 4 ? 1.5 : life <= 6 ? 2 : 2.5);
  const toWhole = (amount: number): number => Math.round(denoise(amount));
  let amount = toWhole(Math.min(cost * declining * (firstShare || 1), cost - salvage));
  let value = cost;
  // This period depreciates half of the remaining value, and the next period the rest.
  const halving = life - (firstShare ? 2 : 3);
  for (let counted = 1; counted <= period; counted++) {
    value -= amount;
    amount = value < salvage ? 0 : value * (counted < halving ? declining : counted === halving ? 0.5 : 1);
  }
  return toWhole(amount);
}

function french(name: string, help: string, method: (asset: Asset, period: number) => number): Definition {
  return strict([
    `${name}(cost, purchased, first_period_end, salvage, period, rate, [basis])`,
    help,
    (...[cost, purchased, firstEnd, salvage, period, rate, basis]: number[]): number => {
      within(salvage, 0, positive(cost, 'cost'), 'salvage');
      const firstShare = firstShareOf(dayOf(purchased), dayOf(firstEnd), basisOf(basis));
      const asset = { cost, salvage, rate: positive(rate, 'rate'), firstShare };
      return cost === salvage ? 0 : method(asset, Math.trunc(notNegative(period, 'period')));
    },
  ]);
}

export const DEPRECIATION: Definition[] = [
  [
    'VDB(cost, salvage, life, start, end, [factor=], [no_switch:boolean])',
    'Depreciation from start to end, by declining balance until straight line gives more.',
    variableDeclining,
  ],
  french('AMORLINC', 'Depreciation in a period, by the French linear method.', linear),
  french('AMORDEGRC', 'Depreciation in a period, by the French declining method.', degressive),
];
