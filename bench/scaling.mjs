// What ten times the rows costs.
import { FIGURES, sample } from './engine/sample.mjs';
import { WORKLOADS } from './engine/workloads.mjs';
import { figure, printHeader, printRow } from './measure.mjs';

const MAX_ROWS = 1_048_576;

export function run(wanted) {
  printHeader('workload', 'rows', ...Object.keys(FIGURES));
  for (const [name, { size }] of Object.entries(WORKLOADS).filter(([name]) => wanted(name))) {
    const scale = size * 10 > MAX_ROWS ? 1 : 10;
    const small = sample('ours', name, scale / 10);
    const large = sample('ours', name, scale);
    const cells = Object.entries(FIGURES).map(
      ([key, unit]) => `${figure(large[key])} ${unit} (${figure(large[key] / small[key])}×)`,
    );
    printRow(name, figure(size * scale), ...cells);
  }
}
