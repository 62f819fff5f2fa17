import { byId } from '../page.js';

const TERMS = 1_000_000;
const element = byId('sheet');
const { sheet } = element;

element.addEventListener('cell-change', () => {
  byId('sum').value = sheet.get('D1').display;
  byId('root').value = window.NumberSheet.fitNumber(Math.sqrt(6 * sheet.get('D1').value), 12);
});

for (const button of document.querySelectorAll('button[value]')) {
  button.addEventListener('click', () => {
    element.select(button.value);
    element.focus();
  });
}

// The page paints before the work starts.
await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const terms = Array.from({ length: TERMS }, (_, index) => [index + 1, 1 / (index + 1) ** 2]);
const start = performance.now();
sheet.batch(() => {
  sheet.setRange('A1', [['n', '1/n²', 'Sum', '=SUM(B:B)']]);
  sheet.setRange('A2', terms);
  sheet.setColumnWidth('A', 8);
  sheet.setStyle('1:1', { bold: true, align: 'right' });
});
const milliseconds = Math.round(performance.now() - start);
byId('timing').textContent = `Two million cells were filled and summed in ${milliseconds} ms on this device.`;
