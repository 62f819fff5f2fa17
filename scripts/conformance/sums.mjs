// Scores decimal arithmetic against cases that were worked out in exact fractions.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sheet } from '../../src/sheet/sheet.js';

const MISSES_SHOWN = 20;

function missOf(line) {
  const { cells, formula, expected } = JSON.parse(line);
  const sheet = new Sheet({ arithmetic: 'decimal' });
  sheet.setRange(
    'A1',
    cells.map((cell) => [cell]),
  );
  sheet.set('C1', formula);
  const { value } = sheet.get('C1');
  return value === expected ? undefined : `${line} gave ${value}`;
}

export async function run(sharedFolder) {
  const lines = readFileSync(join(sharedFolder, 'cases', 'sums.jsonl'), 'utf8')
    .trim()
    .split('\n');
  const misses = lines.map(missOf).filter(Boolean);
  console.log(`sums: ${lines.length - misses.length} of ${lines.length}`);
  for (const miss of misses.slice(0, MISSES_SHOWN)) console.log(`  ${miss}`);
  return misses.length === 0;
}
