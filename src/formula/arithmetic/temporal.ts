// Which results of arithmetic are dates, and which are durations.
import { readNumber } from '../reading/read-number.js';
import type { Temporal, Value } from '../value.js';

/** The numbers that a formula has met which are dates or durations. */
export type Temporals = Map<number, Temporal>;

/** Whether a number of that kind is a duration or a time of day, which add up to durations. */
export function isTime(number: number, kind: Temporal | undefined): boolean {
  return kind === 'duration' || (kind === 'date' && number < 1);
}

/** Two moments are a duration apart; two dates, or a moment and a distant date, a number of days. */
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
  // A time of day that a plain number moves stays one while it is within the day.
  const result = subtracts ? left - right : left + right;
  return (leftIsTime || (rightIsTime && !subtracts)) && result < 1 ? 'date' : undefined;
}

function note(known: Temporals, number: number, kind: Temporal | undefined): void {
  if (kind) known.set(number, kind);
  else known.delete(number);
}

const TIME_TEXT = /^\s*-?\d+:/;

/** A date in quotes is one too, so that A1-"2024-03-01" is a number of days. */
export function noteDateText(known: Temporals, operand: Value, number: number): void {
  if (typeof operand !== 'string' || TIME_TEXT.test(operand)) return;
  if (readNumber(operand, 'en-US') === undefined) known.set(number, 'date');
}

export function noteSum(
  known: Temporals,
  sum: number,
  left: number,
  right: number,
  subtracts: boolean,
): void {
  note(known, sum, kindOfSum(known, left, right, subtracts));
}

/** A duration times 24, or times a wage, is a plain number, even where it equals a duration that was met. */
export function noteProduct(known: Temporals, product: number, left: number, right: number): void {
  // A factor of 1 is a condition that holds, as in SUM((A1:A9=x)*B1:B9).
  if (left !== 1 && right !== 1 && known.get(product) === 'duration') known.delete(product);
}

/** A share of a duration is a duration. Dividing by another, or by a fraction such as 1/24, counts units. */
export function noteQuotient(known: Temporals, quotient: number, dividend: number, divisor: number): void {
  const isShare = known.get(dividend) === 'duration' && divisor >= 1 && !known.has(divisor);
  note(known, quotient, isShare ? 'duration' : undefined);
}
