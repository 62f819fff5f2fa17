// Searches that assume a sorted vector (one row or one column). Each returns a zero-based position, or -1.
import { rangeIndexOf } from '../../caches/range-index.js';
import { partitionPoint } from '../../partition-point.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { compareInOrder, type Test } from '../order.js';
import { findMatch } from '../query/matches.js';
import { isMaskFor, lengthOf, scan, valueAt } from './search.js';

/** XLOOKUP's binary search, across types. On a miss, `side` 1 takes the next larger value and -1 the next smaller. */
export function findSorted(vector: ValueGrid, wanted: Value, side: number, descending: boolean): number {
  const length = lengthOf(vector);
  const positionOf = (step: number): number => (descending ? length - 1 - step : step);
  const compare = (step: number): number => {
    const value = valueAt(vector, positionOf(step));
    // Blanks trail the data whichever way it is sorted.
    return descending && value === null && wanted !== null ? -1 : compareInOrder(value, wanted);
  };
  let step = partitionPoint(length, (step) => compare(step) < 0);
  if (step === length || compare(step)) {
    if (!side) return -1;
    if (side < 0) step--;
  }
  if (step < 0 || step === length) return -1;
  return wanted !== null && valueAt(vector, positionOf(step)) === null ? -1 : positionOf(step);
}

/** The binary search of LOOKUP, MATCH and VLOOKUP: finds the last value that is not larger. */
export function findAscending(vector: ValueGrid, wanted: Value): number {
  const sameType: Test = (value) => typeof value === typeof wanted;
  if (
    isMaskFor(
      vector,
      (value, other) => sameType(value) && compareInOrder(value, wanted) <= 0 && !sameType(other),
    )
  ) {
    return findMatch(vector.clauses, true);
  }
  let found = -1;
  let isExact = false;
  // Probes the same cells as Excel and steps over other types, as `LOOKUP(2,1/(A:A<>""),A:A)` requires.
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

/** Each new minimum among one type's values. `previous` is the position of the value before, `last` of the final. */
interface PrefixMinima {
  minima: { value: Value; position: number; previous: number }[];
  last: number;
}

/** Stops early at the first value that is not above `stop`. */
function minimaOf(vector: ValueGrid, type: string, stop?: Value): PrefixMinima {
  const result: PrefixMinima = { minima: [], last: -1 };
  const { minima } = result;
  vector.each((value, row, column) => {
    if (typeof value !== type) return false;
    if (!minima.length || compareInOrder(value, minima.at(-1)!.value) < 0) {
      minima.push({ value, position: row + column, previous: result.last });
    }
    result.last = row + column;
    return stop !== undefined && compareInOrder(value, stop) <= 0;
  });
  return result;
}

/** MATCH's type -1, which Excel scans from the start: the first equal value, or the last before a smaller one. */
export function findDescending(vector: ValueGrid, wanted: Value): number {
  const type = typeof wanted;
  const { minima, last } =
    rangeIndexOf(vector)?.cached(`descent of ${type}`, () => minimaOf(vector, type)) ??
    minimaOf(vector, type, wanted);
  const min = minima.at(
    partitionPoint(minima.length, (index) => compareInOrder(minima[index].value, wanted) > 0),
  );
  if (!min) return last;
  return compareInOrder(min.value, wanted) ? min.previous : min.position;
}
