import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { datePartsOf, isoDate, LAST_SERIAL, serialOf } from '../../src/formula/date-serial.js';
import { readDate } from '../../src/formula/reading/read-date.js';

test('writes serials as ISO dates, with the leap day of 1900', () => {
  for (const [serial, text] of [
    [0, '00:00:00'],
    [0.5, '12:00:00'],
    [1, '1900-01-01'],
    [59, '1900-02-28'],
    [60, '1900-02-29'],
    [61, '1900-03-01'],
    [45355 + 785 / 1440, '2024-03-04 13:05:00'],
    [45355.9999999, '2024-03-05'],
    [LAST_SERIAL, '9999-12-31'],
    [LAST_SERIAL + 1, undefined],
    [-1e-9, undefined],
    [NaN, undefined],
  ]) {
    assert.equal(isoDate(serial), text);
  }
});

test('a serial survives its parts and its text', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: LAST_SERIAL }), fc.nat(86399), (day, second) => {
      const serial = day + second / 86400;
      assert.equal(serialOf(...datePartsOf(serial)), day);
      assert.equal(readDate(isoDate(serial), 'en-US'), serial);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('every day from March 1900 on has the parts that a Date gives it', () => {
  const date = new Date(Date.UTC(1900, 2, 1));
  for (let serial = 61; serial <= LAST_SERIAL; serial++, date.setTime(+date + 86_400_000)) {
    const [year, month, day] = datePartsOf(serial);
    if (year !== date.getUTCFullYear() || month !== date.getUTCMonth() + 1 || day !== date.getUTCDate())
      assert.fail(`${serial} is ${date.toISOString()}, not ${[year, month, day]}.`);
  }
});
