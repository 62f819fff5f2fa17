// Scores the everyday functions. A formula counts under its outermost function.
import { join } from 'node:path';
import { functionsIn, scoreSavedResults, UNSCORED } from './saved-results.mjs';

const TARGET = 0.995;

function nameOf(formula, isSpilled) {
  return isSpilled ? UNSCORED : (functionsIn(formula)[0] ?? 'OPERATORS');
}

export async function run(sharedFolder) {
  return scoreSavedResults('formulas', join(sharedFolder, 'excel', 'formulas.jsonl'), nameOf) >= TARGET;
}
