// Measures one engine on one workload, and prints the figures as JSON. Arguments: engine, workload, scale.
import { setTimeout } from 'node:timers/promises';
import { median, time } from '../measure.mjs';
import { ENGINES } from './engines.mjs';
import { WORKLOADS } from './workloads.mjs';

const [engineName, workloadName, scale = 1] = process.argv.slice(2);
const workload = WORKLOADS[workloadName];
const size = workload.size * scale;
const start = await ENGINES[engineName](workloadName);

async function retained() {
  // Array buffers are freed a moment after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    await setTimeout(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

let engine;
const results = [];
const readResults = (edits) =>
  results.push(...workload.results(size, edits).map((cell) => engine.read(...cell)));

function timeLoad() {
  const rows = workload.rows(size);
  const more = workload.more?.(size) ?? {};
  globalThis.gc();
  return time(() => {
    engine = start(rows, more);
    readResults(0);
  });
}

const baseline = await retained();
const load = timeLoad();
const memory = (await retained()) - baseline;
const edits = Array.from({ length: workload.turns ?? 5 }, (_, turn) =>
  time(() => {
    workload.edit(engine, turn, size);
    readResults(turn + 1);
  }),
);
console.log(JSON.stringify({ load, edit: median(edits), memory, results }));
