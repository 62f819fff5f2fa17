// Scores the functions of more-functions.txt. A formula counts under the first of them that it calls.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import '../../src/functions.js';
import { functionsIn, scoreSavedResults } from './saved-results.mjs';

const TARGET = 0.985;

export async function run(sharedFolder) {
  const folder = join(sharedFolder, 'excel');
  const listed = new Set(readFileSync(join(folder, 'more-functions.txt'), 'utf8').match(/[A-Z][A-Z\d.]*/g));
  const nameOf = (formula, isSpilled) =>
    functionsIn(formula).find((name) => listed.has(name)) ?? (isSpilled ? 'SPILLS' : undefined);
  return scoreSavedResults('more-formulas', join(folder, 'more-formulas.jsonl'), nameOf) >= TARGET;
}
