// Infers which results of arithmetic are dates or durations, so that they are displayed as such.
import { readNumber } from '../reading/read-number.js';
import type { Temporal, Value } from '../value.js';

/** The dates and durations that the running formula has met, keyed by value. */
export type Temporals = Map<number, Temporal>;

/** Whether a number is a duration or a time of day. */
export function isTime(number: number, kind: Temporal | undefined): boolean {
  return kind === 'duration' || (kind === 'date' && number < 1);
}

/** Dates differ by a duration if both have a time, or one has and they are under a day apart; else by days. */
function kindOfDistance(first: number, second: number): Temporal | undefined {
  const moments = [first, second].filter((serial) => !Number.isInteger(serial)).length;
  return moments === 2 || (moments === 1 && Math.abs(first - second) < 1) ? 'duration' : undefined;
}

function kindOfSum(known: Temporals, left: number, right: number, subtracts: boolean): Temporal | undefined {
  const leftKind = known.get(left);
  const rightKind = known.get(right);
  const leftIsTime = isTime(left, leftKind);
  const rightIsTime = isTime(right, rightKind);
  const leftIsDay = !!leftKind && !leftIsTime;
  const rightIsDay = !!rightKind && !rightIsTime;
  if (leftIsDay && rightIsDay) return subtracts ? kindOfDistance(left, right) : undefined;
  if (leftIsDay || rightIsDay) return rightIsDay && subtracts ? undefined : 'date';
  if ((leftIsTime && rightIsTime) || leftKind === 'duration' || rightKind === 'duration') return 'duration';
  // A time of day plus or minus a plain number stays a time while it is below 1.
  const result = subtracts ? left - right : left + right;
  return (leftIsTime || (rightIsTime && !subtracts)) && result < 1 ? 'date' : undefined;
}

function record(known: Temporals, number: number, kind: Temporal | undefined): void {
  if (kind) known.set(number, kind);
  else known.delete(number);
}

const TIME_TEXT = /^\s*-?\d+:/;

/** Records a date given as text, so that A1-"2024-03-01" is a number of days. */
export function recordDateText(known: Temporals, operand: Value, number: number): void {
  if (typeof operand !== 'string' || TIME_TEXT.test(operand)) return;
  if (readNumber(operand, 'en-US') === undefined) known.set(number, 'date');
}

export function recordSum(
  known: Temporals,
  sum: number,
  left: number,
  right: number,
  subtracts: boolean,
): void {
  record(known, sum, kindOfSum(known, left, right, subtracts));
}

/** A duration times 24, or times a wage, is a plain number, even if it equals a known duration. */
export function recordProduct(known: Temporals, product: number, left: number, right: number): void {
  // A factor of 1 is a condition that holds, as in SUM((A1:A9=x)*B1:B9).
  if (left !== 1 && right !== 1 && known.get(product) === 'duration') known.delete(product);
}

/** A share of a duration is a duration. Dividing by a duration, or by a fraction such as 1/24, gives a count. */
export function recordQuotient(known: Temporals, quotient: number, dividend: number, divisor: number): void {
  const isShare = known.get(dividend) === 'duration' && divisor >= 1 && !known.has(divisor);
  record(known, quotient, isShare ? 'duration' : undefined);
}
