import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LineMap } from '../../../src/sheet/range-state/maps/line-map.js';
import { SEED } from '../helpers.js';

/** Two levels of the tree, the lower of them narrow. */
const LENGTH = 64;
const index = fc.nat(LENGTH - 1);
const steps = fc.array(
  fc.tuple(
    fc.constantFrom('set', 'update', 'insert', 'delete', 'reverse', 'repeat'),
    index,
    index,
    index,
    fc.nat(2),
  ),
);

function apply(map, array, [step, one, other, third, value]) {
  const [first, last] = [Math.min(one, other), Math.max(one, other)];
  const count = last - first + 1;
  const within = (change) =>
    array.map((old, place) => (place >= first && place <= last ? change(place) : old));
  const padded = (values) => [...values, ...new Array(LENGTH).fill(array.at(-1))].slice(0, LENGTH);
  if (step === 'set') return [map.set(first, last, value), within(() => value)];
  if (step === 'update')
    return [map.update(first, last, (old) => old % 2), within((place) => array[place] % 2)];
  if (step === 'delete') return [map.shift(first, -count), padded(array.toSpliced(first, count))];
  if (step === 'insert') {
    const inserted = new Array(count).fill(array.at(first - 1));
    return [map.shift(first, count), padded(array.toSpliced(first, 0, ...inserted))];
  }
  if (step === 'reverse') {
    const order = Array.from({ length: count }, (_, place) => count - 1 - place);
    return [map.reorder(first, order), within((place) => array[first + last - place])];
  }
  const period = value + 1;
  const start = Math.min(third, LENGTH - period);
  return [
    map.setRuns(map.repeat([start, start + period - 1], [first, last], third)),
    within((place) => array[start + ((place - third + LENGTH * period) % period)]),
  ];
}

const expand = (runs) => runs.flatMap(([first, last, value]) => new Array(last - first + 1).fill(value));

test('a line map behaves like a plain array, and its earlier versions stay as they were', () => {
  fc.assert(
    fc.property(steps, (list) => {
      const versions = [[LineMap.filled(LENGTH, 0), new Array(LENGTH).fill(0)]];
      for (const step of list) versions.push(apply(...versions.at(-1), step));
      const [latest, latestArray] = versions.at(-1);
      for (const [map, array] of versions) {
        const runs = map.runs();
        assert.deepEqual(expand(runs), array);
        assert.ok(runs.every(([, , value], place) => value !== runs[place - 1]?.[2]));
        assert.deepEqual(
          array.map((_, place) => map.at(place)),
          array,
        );
        const differing = [...map.differences(latest)].flatMap(([first, last]) =>
          [...array.keys()].slice(first, last + 1),
        );
        assert.deepEqual(
          differing,
          [...array.keys()].filter((place) => array[place] !== latestArray[place]),
        );
      }
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test('a change stores only the path to what it touched', () => {
  const length = 2 ** 20;
  const striped = LineMap.filled(length, 0).setRuns(
    Array.from({ length: 200_000 }, (_, row) => [row, row, row % 2]),
  );
  assert.ok(striped.set(77_777, 77_777, 5).unsharedSize(striped) <= 80);
  assert.equal(striped.set(0, length - 1, 5).unsharedSize(striped), 0);
  assert.equal(striped.set(77_777, 77_777, 1), striped);
});
