import assert from 'node:assert/strict';
import { test } from 'node:test';
import '../../../src/functions.js';
import { resultOf, sheetOf } from '../functions/formula-table.js';

function agrees(actual, expected, tolerance) {
  if (Array.isArray(expected)) {
    return (
      actual?.length === expected.length &&
      expected.every((item, index) => agrees(actual[index], item, tolerance))
    );
  }
  if (typeof expected !== 'number' || typeof actual !== 'number') return actual === expected;
  return Math.abs(actual - expected) <= Math.abs(expected) * tolerance;
}

/** Each case is a formula and its result. Numbers must agree to a relative `tolerance`, and by default exactly. */
export function table(title, cases, { tolerance = 0, rows = [] } = {}) {
  test(title, () => {
    const sheet = sheetOf(rows);
    const misses = cases
      .map(([formula, expected]) => ({ formula, expected, actual: resultOf(sheet, formula) }))
      .filter(({ actual, expected }) => !agrees(actual, expected, tolerance));
    assert.deepEqual(
      misses.map((miss) => JSON.stringify(miss)),
      [],
    );
  });
}

/** Formulas, separated by white space, that must all give one error. */
export function refused(code, formulas) {
  return formulas
    .trim()
    .split(/\s+/)
    .map((formula) => [formula, code]);
}
