import { byId } from '../page.js';

const element = byId('ledger');

const ledger = new window.NumberSheet.Sheet();
ledger.setRange('A1', [
  ['Entry', 'Amount', 'Balance'],
  ['Paid in', '1000.10', '=B2'],
  ['Rent', '-999.90', '=C2+B3'],
  ['Bank fee', '-0.20', '=C3+B4'],
]);
ledger.setStyle('A1:C1', { bold: true });
ledger.setStyle('B1:C1', { align: 'right' });
ledger.setConditionalFormat('C4', [
  { type: 'compare', operator: '=', value: 0, style: { color: '#006100', fill: '#c6efce' } },
  { type: 'compare', operator: '<>', value: 0, style: { color: '#9c0006', fill: '#ffc7ce' } },
]);
element.value = JSON.stringify(ledger);

byId('arithmetic').addEventListener('input', ({ target }) => (element.arithmetic = target.value));
