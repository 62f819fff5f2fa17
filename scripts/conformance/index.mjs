// Scores the project against the reference data in ../shared. Arguments pick suites by name.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SUITES = ['formatters', 'sums', 'formulas', 'more-formulas', 'files', 'workbooks'];
const shared = fileURLToPath(new URL('../../../shared', import.meta.url));
const chosen = SUITES.filter((suite) => process.argv.includes(suite));

if (existsSync(shared)) {
  for (const suite of chosen.length ? chosen : SUITES) {
    const { run } = await import(`./${suite}.mjs`);
    if (!(await run(shared))) process.exitCode = 1;
  }
} else {
  console.log(`Nothing was scored: the reference data is not at ${shared}.`);
}
