// `npm run fuzz` runs the same at length.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fuzz, TARGETS } from './targets.js';

const RUNS = 40;

for (const target of Object.keys(TARGETS)) {
  test(`mutated ${target} input is opened, or refused by name with nothing changed`, async () => {
    const outcomes = new Set();
    for (let seed = 0; seed < RUNS; seed++) {
      const outcome = await fuzz(target, seed).catch((cause) => {
        throw new Error(`Seed ${seed}: ${cause.message}`, { cause });
      });
      outcomes.add(outcome);
    }
    assert.ok(outcomes.has('opened'), 'No mutation reached past the first checks.');
  });
}
