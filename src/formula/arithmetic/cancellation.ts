/** A few units in the last place of a double: what is left of the terms' own rounding when they cancel. */
const NOISE = 2 ** -50;

/** A sum, or 0 if so little is left of its largest term that it can only be noise. Safe integers have none. */
export function cancel(sum: number, largestTerm: number): number {
  if (!(Math.abs(sum) < largestTerm * NOISE)) return sum;
  return Number.isInteger(sum) && Number.isSafeInteger(largestTerm) ? sum : 0;
}

export function addCancelling(left: number, right: number): number {
  return cancel(left + right, Math.max(Math.abs(left), Math.abs(right)));
}
