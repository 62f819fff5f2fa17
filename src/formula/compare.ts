import { denoise } from './coerce.js';
import type { CellError, Value } from './value.js';

export type Comparable = Exclude<Value, CellError>;

/** Ignores noise past 15 significant digits, but compares safe integers exactly. */
export function compareNumbers(first: number, second: number): number {
  const difference = first - second;
  if (difference === 0 || Math.abs(difference) > Math.abs(first) * 2e-14) return difference;
  if (Number.isSafeInteger(first) && Number.isSafeInteger(second)) return difference;
  return first.toPrecision(15) === second.toPrecision(15)
    ? 0
    : denoise(first) - denoise(second) || difference;
}

let collator: Intl.Collator | undefined;

/** Case-insensitive dictionary order, the same in every locale. */
export function compareTexts(first: string, second: string): number {
  const lowerFirst = first.toLowerCase();
  const lowerSecond = second.toLowerCase();
  if (lowerFirst === lowerSecond) return 0;
  collator ??= new Intl.Collator('en');
  return collator.compare(lowerFirst, lowerSecond) || (lowerFirst < lowerSecond ? -1 : 1);
}

function rankOf(value: Comparable): number {
  return typeof value === 'number' ? 0 : typeof value === 'string' ? 1 : 2;
}

const BLANKS: readonly Comparable[] = [0, '', false];

/** The order of the comparison operators: numbers, text, booleans. A blank is the other side's 0, "" or FALSE. */
export function compareValues(first: Comparable, second: Comparable): number {
  first ??= BLANKS[rankOf(second)];
  second ??= BLANKS[rankOf(first)];
  if (typeof first !== typeof second) return rankOf(first) - rankOf(second);
  return typeof first === 'string'
    ? compareTexts(first, second as string)
    : compareNumbers(+first!, +second!);
}

/** Builds a comparison operator from a test on the sign of `compareValues`. */
export function comparing(
  holds: (order: number) => boolean,
): (first: Comparable, second: Comparable) => boolean {
  const isEquality = holds(-1) === holds(1);
  return (first, second) =>
    // Collation is slow, and `=` and `<>` do not need it.
    isEquality && typeof first === 'string' && typeof second === 'string'
      ? holds(first === second || first.toLowerCase() === second.toLowerCase() ? 0 : 1)
      : holds(compareValues(first, second));
}
