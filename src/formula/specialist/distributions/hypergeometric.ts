import { logBinomial } from '../numerics/incomplete-beta.js';
import { type Definition, ensure, within } from '../toolkit.js';

/** A tenth of a second's work, and enough for samples of 1e12. */
const MAX_TERMS = 1e7;

/** The counts of marked items (successes) and plain items in the sample, then outside it. */
type ContingencyTable = [marked: number, plain: number, markedLeft: number, plainLeft: number];

function pmf([marked, plain, markedLeft, plainLeft]: ContingencyTable): number {
  const [drawn, left] = [marked + plain, markedLeft + plainLeft];
  // Any probability of being drawn cancels out. This choice keeps the three binomial terms near their peaks.
  const shares = [drawn / (drawn + left), left / (drawn + left)] as const;
  return Math.exp(
    logBinomial(marked, markedLeft, ...shares) +
      logBinomial(plain, plainLeft, ...shares) -
      logBinomial(drawn, left, ...shares),
  );
}

/** Requires `marked` to be at most its expected value, so that the terms decrease. */
function cdf(table: ContingencyTable): number {
  const [marked, plain, markedLeft, plainLeft] = table;
  let sum = 1;
  for (let step = 0, term = 1; term > sum * 1e-20; step++) {
    ensure(step < MAX_TERMS, 'The sample is too large for its probabilities to be added up.');
    term *= ((marked - step) / (plain + step + 1)) * ((plainLeft - step) / (markedLeft + step + 1));
    sum += term;
  }
  return Math.min(sum * pmf(table), 1);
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
  const table: ContingencyTable = [marked, plain, markedLeft, plainLeft];
  if (!isCumulative) return pmf(table);
  if (!plain || !markedLeft) return 1;
  if (marked * plainLeft <= plain * markedLeft) return cdf(table);
  return 1 - cdf([plain - 1, marked + 1, plainLeft + 1, markedLeft - 1]);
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
