// The searches that take a vector to be sorted. Like those of search.ts, they give a zero-based position or -1.
import { rangeIndexOf } from '../../caches/range-index.js';
import { countLeading } from '../../count-leading.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { compareInOrder, type Test } from '../order.js';
import { findMatch } from '../query/matches.js';
import { isMaskFor, lengthOf, scan, valueAt } from './search.js';

/** XLOOKUP's binary search, across types. A descending vector is searched as an ascending one from its end. */
export function findSorted(vector: ValueGrid, wanted: Value, side: number, descending: boolean): number {
  const length = lengthOf(vector);
  const positionOf = (step: number): number => (descending ? length - 1 - step : step);
  const compare = (step: number): number => {
    const value = valueAt(vector, positionOf(step));
    // Blanks trail the data whichever way it is sorted.
    return descending && value === null && wanted !== null ? -1 : compareInOrder(value, wanted);
  };
  let step = countLeading(length, (step) => compare(step) < 0);
  if (step === length || compare(step)) {
    if (!side) return -1;
    if (side < 0) step--;
  }
  if (step < 0 || step === length) return -1;
  return wanted !== null && valueAt(vector, positionOf(step)) === null ? -1 : positionOf(step);
}

/**
 * The binary search of LOOKUP, MATCH and VLOOKUP: the last value that is not larger. It probes the cells that
 * Excel does and steps over other types, because formulas such as `LOOKUP(2,1/(A:A<>""),A:A)` rely on that.
 */
export function findAscending(vector: ValueGrid, wanted: Value): number {
  const sameType: Test = (value) => typeof value === typeof wanted;
  if (
    isMaskFor(
      vector,
      (chosen, other) => sameType(chosen) && compareInOrder(chosen, wanted) <= 0 && !sameType(other),
    )
  ) {
    return findMatch(vector.clauses, true);
  }
  let found = -1;
  let isExact = false;
  for (let low = 0, high = lengthOf(vector) - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const count = high - middle + 1;
    const skipped = sameType(valueAt(vector, middle))
      ? 0
      : scan(
          vector.rows > 1 ? vector.slice(middle, 0, count, 1) : vector.slice(0, middle, 1, count),
          sameType,
          false,
        );
    const order = skipped < 0 ? 1 : compareInOrder(valueAt(vector, middle + skipped), wanted);
    // After an exact match only its repeats are of interest, even in unsorted data.
    if (order > 0 || (isExact && order < 0)) {
      high = middle - 1;
    } else {
      found = middle + skipped;
      low = found + 1;
      isExact = order === 0;
    }
  }
  return found;
}

/** Of the values of one type, each that is below all those before it, with its position and that of the one before. */
interface Descent {
  lows: { value: Value; position: number; previous: number }[];
  last: number;
}

/** With a value to stop at, it ends with the first that is not above it. */
function descentOf(vector: ValueGrid, type: string, stop?: Value): Descent {
  const descent: Descent = { lows: [], last: -1 };
  const { lows } = descent;
  vector.each((value, row, column) => {
    if (typeof value !== type) return false;
    if (!lows.length || compareInOrder(value, lows.at(-1)!.value) < 0) {
      lows.push({ value, position: row + column, previous: descent.last });
    }
    descent.last = row + column;
    return stop !== undefined && compareInOrder(value, stop) <= 0;
  });
  return descent;
}

/** MATCH's type -1, which Excel walks from the start: the first equal value, or the last before a smaller one. */
export function findDescending(vector: ValueGrid, wanted: Value): number {
  const type = typeof wanted;
  const { lows, last } =
    rangeIndexOf(vector)?.cached(`descent of ${type}`, () => descentOf(vector, type)) ??
    descentOf(vector, type, wanted);
  const low = lows.at(countLeading(lows.length, (index) => compareInOrder(lows[index].value, wanted) > 0));
  if (!low) return last;
  return compareInOrder(low.value, wanted) ? low.previous : low.position;
}
