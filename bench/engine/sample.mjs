import { fileURLToPath } from 'node:url';
import { inProcess, medians } from '../measure.mjs';

const WORKER = fileURLToPath(new URL('worker.mjs', import.meta.url));
const RUNS = 5;
const SECONDS = 6;

export const FIGURES = { load: 'ms', edit: 'ms', memory: 'MB' };

/** The median of five fresh processes, or of as many as start within six seconds. */
export function sample(engine, workload, scale = 1) {
  const deadline = performance.now() + SECONDS * 1000;
  const runs = [];
  while (runs.length < RUNS && performance.now() < deadline)
    runs.push(inProcess(WORKER, [engine, workload, scale]));
  return medians(runs);
}
