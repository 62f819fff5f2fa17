// The engine against HyperFormula, and against a hand-written loop as the limit.
import { hasLoop } from './engine/engines.mjs';
import { FIGURES, sample } from './engine/sample.mjs';
import { runWorkbooks } from './engine/workbooks.mjs';
import { WORKLOADS } from './engine/workloads.mjs';
import { disagree, figure, printHeader, printRow } from './measure.mjs';

const close = (first, second) =>
  typeof first === 'number' && Math.abs(first - second) <= 1e-9 * Math.abs(first);

export function run(wanted) {
  printHeader('workload', 'figure', 'number-sheet', 'HyperFormula', 'ratio', 'typed-array loop');
  for (const [name, { searches }] of Object.entries(WORKLOADS).filter(([name]) => wanted(name))) {
    const ours = sample('ours', name);
    const peers = ['hyperformula', ...(searches ? ['indexed'] : [])].map((engine) => sample(engine, name));
    const loop = hasLoop(name) ? sample('loop', name) : undefined;
    for (const { results } of loop ? [...peers, loop] : peers) {
      if (!ours.results.every((value, index) => close(value, results[index]))) {
        disagree(`${name} gives ${JSON.stringify(ours.results)} and ${JSON.stringify(results)}`);
      }
    }
    for (const [key, unit] of Object.entries(FIGURES)) {
      const peer = Math.min(...peers.map((figures) => figures[key]));
      const show = (number) => `${figure(number)} ${unit}`;
      printRow(
        name,
        key,
        show(ours[key]),
        show(peer),
        `${figure(peer / ours[key])}×`,
        loop ? show(loop[key]) : '',
      );
    }
  }
  runWorkbooks(wanted);
}
