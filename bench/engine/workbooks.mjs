// The largest of the real workbooks in ../shared: opening each, and editing an input that much of it depends on.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { figure, inProcess, medians, printHeader, printRow } from '../measure.mjs';

const FOLDER = fileURLToPath(new URL('../../../shared/workbooks/', import.meta.url));
const WORKER = fileURLToPath(new URL('workbook-worker.mjs', import.meta.url));
const RUNS = 3;

/** The sheet and address of the input, and two values for it. */
const WORKBOOKS = {
  'savings-cash-value-model': ['model_points', 'C2', 21, 20],
  'term-life-cashflow-model': ['prot_model', 'F6', 48, 47],
  'two-wheeler-life-cycle-inventory': ['fuels and tailpipe emissions', 'B3', 0.8, 0.75],
  'smith-wilson-yield-curve': ['main', 'B5', 0.15, 0.14],
  'loan-amortization-tracker': ['Amortization Schedule', 'D8', 260_000, 250_000],
};

export function runWorkbooks(wanted) {
  const chosen = Object.entries(WORKBOOKS).filter(([name]) => wanted(name));
  if (!chosen.length) return;
  if (!existsSync(FOLDER)) return console.log('\nThe workbooks are skipped: ../shared is absent.');
  console.log(
    '\nHyperFormula opens no files, so `load` is from the inputs. It is left out where it gives more errors.\n',
  );
  printHeader('workbook', 'figure', 'number-sheet', 'HyperFormula', 'ratio');
  for (const [name, input] of chosen) {
    const [ours, peer] = ['ours', 'hyperformula'].map((engine) =>
      medians(
        Array.from({ length: RUNS }, () => inProcess(WORKER, [engine, `${FOLDER}${name}.xlsx`, ...input])),
      ),
    );
    printRow(name, 'open the file', `${figure(ours.open)} ms`, '', '');
    // A formula that the peer cannot read costs it nothing, so there is no ratio to give.
    const isComparable = peer.errors <= ours.errors;
    for (const key of ['load', 'edit']) {
      const theirs = isComparable
        ? [`${figure(peer[key])} ms`, `${figure(peer[key] / ours[key])}×`]
        : ['', ''];
      printRow(name, key, `${figure(ours[key])} ms`, ...theirs);
    }
    printRow(name, 'cells with errors', figure(ours.errors), figure(peer.errors), '');
  }
}
