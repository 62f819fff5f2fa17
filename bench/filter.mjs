// Filtering a million rows, beside a plain array filter that only finds the same rows.
import { Sheet } from './dist/ours.mjs';
import { disagree, figure, median, printHeader, printRow, time } from './measure.mjs';

const ROWS = 1_000_000;
const ROUNDS = 3;
const GROUPS = ['North', 'South', 'East', 'West', 'Centre'];

const where = (column, operator, value) => ({
  type: 'conditions',
  column,
  conditions: [{ operator, value }],
});

/** Criteria, and the same test on a row. The rows that pass are scattered, which is the dearest case. */
const WORKLOADS = {
  'by values': [
    [{ type: 'values', column: 0, values: ['North', 'East'] }],
    ([group]) => group === 'North' || group === 'East',
  ],
  'by amounts': [
    [{ type: 'values', column: 1, values: [0.07, 12.5] }],
    ([, amount]) => amount === 0.07 || amount === 12.5,
  ],
  'by a comparison': [[where(1, '>', 500)], ([, amount]) => amount > 500],
  'by text': [[where(2, 'contains', '7')], ([, , code]) => code.includes('7')],
  'by two columns': [
    [where(0, '<>', 'West'), where(1, '<=', 250)],
    ([group, amount]) => group !== 'West' && amount <= 250,
  ],
};

export function run(isChosen) {
  const rows = Array.from({ length: ROWS }, (_, index) => [
    GROUPS[((index * 7919) % 1009) % GROUPS.length],
    ((index * 7919) % 99_991) / 100,
    `Part ${index}`,
  ]);
  const sheet = new Sheet();
  sheet.setRange('A1', [['Group', 'Amount', 'Code', null, '=SUBTOTAL(103,A:A)-1']]);
  sheet.setRange('A2', rows);
  printHeader(`filter ${figure(ROWS)} rows`, 'rows left', 'number-sheet, with a SUBTOTAL', 'Array.filter');
  for (const [name, [criteria, passes]] of Object.entries(WORKLOADS)) {
    if (!isChosen(name)) continue;
    let left;
    const rounds = Array.from({ length: ROUNDS }, () => {
      sheet.setFilter('A:C', null);
      return [time(() => sheet.setFilter('A:C', criteria)), time(() => (left = rows.filter(passes).length))];
    });
    if (sheet.get('E1').value !== left) disagree(`${name} leaves ${sheet.get('E1').value} rows, not ${left}`);
    const [ours, plain] = [0, 1].map((side) => `${figure(median(rounds.map((round) => round[side])))} ms`);
    printRow(name, figure(left), ours, plain);
  }
}
