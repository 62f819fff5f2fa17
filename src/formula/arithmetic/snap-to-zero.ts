/** A few units in the last place of a double: the relative error that is left when terms cancel. */
const NOISE = 2 ** -50;

/** Returns 0 for a sum so small beside its largest term that it is rounding noise. Safe integers are exact. */
export function snapToZero(sum: number, largestTerm: number): number {
  if (!(Math.abs(sum) < largestTerm * NOISE)) return sum;
  return Number.isInteger(sum) && Number.isSafeInteger(largestTerm) ? sum : 0;
}

export function addAndSnap(left: number, right: number): number {
  return snapToZero(left + right, Math.max(Math.abs(left), Math.abs(right)));
}
