import { clamp } from '../../clamp.js';
import type { Definition } from '../../declaration.js';
import { nonZero, notNegative, positive, within } from '../domain.js';
import { round } from '../math/round.js';

function checkPeriod(period: number, last: number): void {
  within(positive(period, 'period'), 0, last, 'period');
}

function checkAsset(cost: number, salvage: number, life: number): void {
  notNegative(cost, 'cost');
  notNegative(salvage, 'salvage');
  positive(life, 'life');
}

function fixedDeclining(
  cost: number,
  salvage: number,
  life: number,
  period: number,
  months: number = 12,
): number {
  checkAsset(cost, salvage, life);
  within(months, 1, 12, 'months');
  // A short first year leaves its other months to one more period.
  checkPeriod(period, months < 12 ? life + 1 : life);
  if (!cost) return 0;
  const rate = round(1 - (salvage / cost) ** (1 / life), 3, Math.round);
  const first = (cost * rate * months) / 12;
  const year = Math.trunc(period);
  if (year < 2) return first;
  const amount = (cost - first) * (1 - rate) ** (year - 2) * rate;
  return year > life ? (amount * (12 - months)) / 12 : amount;
}

function doubleDeclining(
  cost: number,
  salvage: number,
  life: number,
  period: number,
  factor: number = 2,
): number {
  checkAsset(cost, salvage, life);
  checkPeriod(period, life);
  const rate = Math.min(positive(factor, 'factor') / life, 1);
  const remaining = cost * (1 - rate) ** Math.max(period - 1, 0);
  return clamp(remaining * rate, 0, remaining - salvage);
}

export const DEPRECIATION: Definition[] = [
  [
    'SLN(cost, salvage, life)',
    'Depreciation in a period, by straight line.',
    (cost: number, salvage: number, life: number): number => (cost - salvage) / nonZero(life, 'life'),
  ],
  [
    'SYD(cost, salvage, life, period)',
    'Depreciation in a period, by the sum of the years’ digits.',
    (cost: number, salvage: number, life: number, period: number): number => {
      checkPeriod(period, positive(life, 'life'));
      return ((cost - notNegative(salvage, 'salvage')) * (life - period + 1) * 2) / (life * (life + 1));
    },
  ],
  [
    'DB(cost, salvage, life, period, [months:integer=])',
    'Depreciation in a period, by fixed declining balance.',
    fixedDeclining,
  ],
  [
    'DDB(cost, salvage, life, period, [factor=])',
    'Depreciation in a period, by double declining balance.',
    doubleDeclining,
  ],
];
