import { byId } from '../page.js';

const COSTS = [
  ['Rent', 1150, 1150],
  ['Groceries', 480, 523.4],
  ['Energy', 140, 118.75],
  ['Transport', 95, 61.2],
  ['Eating out', 120, 164.9],
  ['Savings', 300, 300],
];

const budget = new window.NumberSheet.Sheet();
budget.setRange('A1', [
  ['Household budget'],
  ['Item', 'Planned', 'Spent', 'Left', 'Share of all spending'],
  ...COSTS.map((cost, index) => [...cost, `=B${index + 3}-C${index + 3}`, `=C${index + 3}/C$9`]),
  ['Total', '=SUM(B3:B8)', '=SUM(C3:C8)', '=B9-C9'],
  [],
  ['=HYPERLINK("https://en.wikipedia.org/wiki/Personal_budget","About budgets")'],
]);
budget.setColumnWidth('A', 14);
budget.setFormat('B3:D9', '$#,##0.00;[Red]-$#,##0.00');
budget.setFormat('E3:E8', '0%');

budget.merge('A1:E1');
budget.setStyle('A1', { bold: true, fontSize: 16, fontFamily: 'serif', align: 'center' });
budget.setStyle('A2:E2', { bold: true, color: '#fff', fill: '#1d4f91', wrap: true, verticalAlign: 'middle' });
budget.setStyle('B2:E2', { align: 'right' });
budget.setStyle('A9:E9', { bold: true, borders: { top: 'thin', bottom: 'double' } });
budget.setConditionalFormat('A3:C8', { type: 'formula', formula: '=$C3>$B3', style: { fill: '#fde3e3' } });
budget.setConditionalFormat('D3:D8', {
  type: 'iconSet',
  icons: '3Triangles',
  thresholds: [
    { type: 'number', value: 0 },
    { type: 'number', value: 0, exclusive: true },
  ],
});
budget.setConditionalFormat('E3:E8', { type: 'dataBar', color: '#8fb4ea' });
budget.setNote('C5', 'An estimate, until the meter is read.');

byId('sheet').value = JSON.stringify(budget);
