import { logBinomial } from '../numerics/incomplete-beta.js';
import { type Definition, ensure, within } from '../toolkit.js';

/** A tenth of a second's work, which is enough for samples of a million million. */
const MAX_TERMS = 1e7;

/** The marked and the plain items that are in the sample, and those left out of it. */
type Table = [marked: number, plain: number, markedLeft: number, plainLeft: number];

function exactly([marked, plain, markedLeft, plainLeft]: Table): number {
  const [drawn, left] = [marked + plain, markedLeft + plainLeft];
  // Any chance of being drawn cancels out. This one keeps the three binomial terms near their peaks.
  const shares = [drawn / (drawn + left), left / (drawn + left)] as const;
  return Math.exp(
    logBinomial(marked, markedLeft, ...shares) +
      logBinomial(plain, plainLeft, ...shares) -
      logBinomial(drawn, left, ...shares),
  );
}

/** For a table with no more marked items drawn than expected, so that the terms fall. */
function atMost(table: Table): number {
  const [marked, plain, markedLeft, plainLeft] = table;
  let sum = 1;
  for (let step = 0, term = 1; term > sum * 1e-20; step++) {
    ensure(step < MAX_TERMS, 'The sample is too large for its probabilities to be added up.');
    term *= ((marked - step) / (plain + step + 1)) * ((plainLeft - step) / (markedLeft + step + 1));
    sum += term;
  }
  return Math.min(sum * exactly(table), 1);
}

function distribution(
  successes: number,
  sample: number,
  allSuccesses: number,
  population: number,
  isCumulative?: boolean,
): number {
  within(population, 1, Number.MAX_SAFE_INTEGER, 'population');
  within(sample, 1, population, 'sample');
  within(allSuccesses, 1, population, 'population’s successes');
  const fewest = Math.max(sample - (population - allSuccesses), 0);
  const marked = within(successes, fewest, Math.min(sample, allSuccesses), 'successes');
  const [plain, markedLeft] = [sample - marked, allSuccesses - marked];
  const plainLeft = population - allSuccesses - plain;
  const table: Table = [marked, plain, markedLeft, plainLeft];
  if (!isCumulative) return exactly(table);
  if (!plain || !markedLeft) return 1;
  if (marked * plainLeft <= plain * markedLeft) return atMost(table);
  return 1 - atMost([plain - 1, marked + 1, plainLeft + 1, markedLeft - 1]);
}

const PARAMETERS = 'successes:integer, sample:integer, population_successes:integer, population:integer';

export const HYPERGEOMETRIC: Definition[] = [
  [
    `HYPGEOM.DIST(${PARAMETERS}, cumulative:boolean)`,
    'The chance of so many successes in a sample drawn without replacement, or of at most so many.',
    distribution,
  ],
  [
    `HYPGEOMDIST(${PARAMETERS})`,
    'The chance of so many successes in a sample drawn without replacement.',
    distribution,
  ],
];
