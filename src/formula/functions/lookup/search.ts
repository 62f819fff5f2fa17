import { cachedOver, eachPartWithoutIndex, type RangeIndex, rangeIndexOf } from '../../caches/range-index.js';
import { type Accumulator, runningTotal } from '../../caches/running-total.js';
import { partitionPoint } from '../../partition-point.js';
import type { ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import { compareInOrder, equalTo, keyOf, type Test } from '../order.js';
import { patternCondition } from '../query/condition.js';
import { Mask } from '../query/mask.js';
import { findMatch } from '../query/matches.js';
import { hasWildcards } from '../wildcards.js';

// Each search takes a vector (one row or one column) and returns a zero-based position, or -1. In a vector either
// the row or the column is 0, so their sum is the position.

/** Each key's first position, or its last. */
type Positions = Map<Value, number>;

export function lengthOf(vector: ValueGrid): number {
  return vector.rows * vector.columns;
}

export function valueAt(vector: ValueGrid, position: number): Value {
  return vector.rows > 1 ? vector.at(position, 0) : vector.at(0, position);
}

export function scan(vector: ValueGrid, test: Test, fromEnd: boolean): number {
  let found = -1;
  vector.each((value, row, column) => {
    if (!test(value)) return false;
    found = row + column;
    return !fromEnd;
  }, !fromEnd);
  return found;
}

function findBlank(vector: ValueGrid, fromEnd: boolean): number {
  const length = lengthOf(vector);
  for (let step = 0; step < length; step++) {
    const position = fromEnd ? length - 1 - step : step;
    if (valueAt(vector, position) === null) return position;
  }
  return -1;
}

function addPositions(positions: Positions, part: ValueGrid, start: number, fromEnd: boolean): Positions {
  part.each((value, row, column) => {
    const key = keyOf(value);
    if (fromEnd || !positions.has(key)) positions.set(key, start + row + column);
  });
  return positions;
}

function positionsIn(vector: ValueGrid, fromEnd: boolean): Positions {
  return addPositions(new Map(), vector, 0, fromEnd);
}

const [FIRST_POSITIONS, LAST_POSITIONS] = [false, true].map((fromEnd): Accumulator<Positions> => ({
  name: fromEnd ? 'last positions' : 'first positions',
  create: () => new Map(),
  add: (positions, [part], start) => addPositions(positions, part, start, fromEnd),
}));

function findInIndex(vector: ValueGrid, index: RangeIndex, wanted: Value, fromEnd: boolean): number {
  const positions = index.cached(fromEnd ? 'last' : 'first', () => positionsIn(vector, fromEnd));
  return positions.get(keyOf(wanted)) ?? -1;
}

/** Whether the vector is a sparse mask of two values that pass `test`, as in `MATCH(1,(A1:A99=x)*(B1:B99=y),0)`. */
export function isMaskFor(vector: ValueGrid, test: (value: Value, other: Value) => boolean): vector is Mask {
  return (
    vector instanceof Mask &&
    vector.constant !== undefined &&
    vector.isSparse &&
    test(vector.constant, vector.otherwise)
  );
}

function findAnyBlank(vector: ValueGrid, fromEnd: boolean): number {
  const find = (): [number] => [findBlank(vector, fromEnd)];
  return cachedOver([vector], fromEnd ? 'last blank' : 'first blank', find)[0];
}

function findByTest(
  vector: ValueGrid,
  index: RangeIndex | undefined,
  wanted: Value,
  isPattern: boolean,
  fromEnd: boolean,
): number {
  const condition = isPattern ? patternCondition(wanted as string) : undefined;
  const test = condition?.test ?? equalTo(wanted);
  if (isMaskFor(vector, (value, other) => test(value) && !test(other)))
    return findMatch(vector.clauses, fromEnd);
  const findInPart = (part: ValueGrid, index: RangeIndex | undefined): number => {
    if (!index) return scan(part, test, fromEnd);
    if (!condition) return findInIndex(part, index, wanted, fromEnd);
    return findMatch([{ range: part, condition }], fromEnd);
  };
  if (index) return findInPart(vector, index);
  let found = -1;
  eachPartWithoutIndex([vector], 1, ([part], indexes, top) => {
    if (found >= 0 && !fromEnd) return;
    const position = findInPart(part, indexes?.[0]);
    if (position >= 0) found = top + position;
  });
  return found;
}

export function findExact(
  vector: ValueGrid,
  wanted: Value,
  wildcards: boolean,
  fromEnd: boolean = false,
): number {
  if (wanted === null) return findAnyBlank(vector, fromEnd);
  const isPattern = wildcards && typeof wanted === 'string' && hasWildcards(wanted);
  const positions = isPattern
    ? undefined
    : runningTotal([vector], fromEnd ? LAST_POSITIONS : FIRST_POSITIONS);
  if (positions) return positions.get(keyOf(wanted)) ?? -1;
  const index = rangeIndexOf(vector);
  return index && !isPattern && !(vector instanceof Mask)
    ? findInIndex(vector, index, wanted, fromEnd)
    : findByTest(vector, index, wanted, isPattern, fromEnd);
}

function sortedKeysOf(vector: ValueGrid): Value[] {
  return [...positionsIn(vector, false).keys()]
    .filter((key) => !(key instanceof CellError))
    .sort(compareInOrder);
}

/** Finds the value in unsorted data, or else the next larger (`side` 1) or next smaller (-1) value of any type. */
export function findNearest(vector: ValueGrid, wanted: Value, side: number, fromEnd: boolean): number {
  const keys = rangeIndexOf(vector)?.cached('sorted keys', () => sortedKeysOf(vector));
  const qualifies: Test = (value) => compareInOrder(value, wanted) * side >= 0;
  let nearest: Value | undefined;
  if (keys) {
    const edge = partitionPoint(keys.length, (position) => qualifies(keys[position]) === side < 0);
    nearest = keys[side < 0 ? edge - 1 : edge];
  } else {
    vector.each((value) => {
      if (value instanceof CellError || !qualifies(value)) return;
      if (nearest === undefined || compareInOrder(value, nearest) * side < 0) nearest = value;
    });
  }
  return nearest === undefined ? -1 : findExact(vector, nearest, false, fromEnd);
}
