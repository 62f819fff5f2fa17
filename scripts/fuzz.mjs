// Fuzzes the readers at length: `npm run fuzz -- [runs] [first seed] [reader…]`.
import { fuzz, TARGETS } from '../test/io/fuzz/targets.js';

/** Of the processor's time. A mutation may ask for a million results, which each run calculates three times. */
const SLOW_SECONDS = 30;

const [runs = 5000, firstSeed = 0] = process.argv
  .slice(2)
  .filter((word) => /^\d+$/.test(word))
  .map(Number);
const named = Object.keys(TARGETS).filter((target) => process.argv.includes(target));

function secondsSince(usage) {
  const { user, system } = process.cpuUsage(usage);
  return (user + system) / 1e6;
}

for (const target of named.length ? named : Object.keys(TARGETS)) {
  const counts = { opened: 0, refused: 0, failed: 0, slow: 0 };
  for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
    const usage = process.cpuUsage();
    try {
      counts[await fuzz(target, seed)]++;
    } catch (error) {
      counts.failed++;
      console.log(
        `  ${target}, seed ${seed}: ${`${error.stack ?? error}`.split('\n', 3).join(' ').slice(0, 400)}`,
      );
    }
    const seconds = secondsSince(usage);
    if (seconds > SLOW_SECONDS) console.log(`  ${target}, seed ${seed}: ${seconds.toFixed(1)} s`);
    if (seconds > SLOW_SECONDS) counts.slow++;
  }
  console.log(
    `${target}: ${Object.entries(counts)
      .map(([outcome, count]) => `${count} ${outcome}`)
      .join(', ')}`,
  );
  if (counts.failed || counts.slow) process.exitCode = 1;
}
