import { byId } from '../page.js';

const element = byId('sheet');

const loan = new window.NumberSheet.Sheet();
loan.setRange('A1', [
  ['Amount', 250000],
  ['Yearly rate', 0.045],
  ['Years', 25],
  ['Monthly payment', '=-PMT(B2/12,B3*12,B1)'],
  ['Total interest', '=B4*B3*12-B1'],
  [],
  ['Year', 'Interest', 'Repaid', 'Still owed'],
  ['=SEQUENCE(B3)', '=12*B4-C8#', '=FV(B2/12,A8#*12-12,B4,-B1)-D8#', '=ROUND(FV(B2/12,A8#*12,B4,-B1),6)'],
]);
loan.setFormat('B:D', '$#,##0.00');
loan.setFormat('B1', '$#,##0');
loan.setFormat('B2', '0.00%');
loan.setFormat('B3', '0');
for (const column of 'ABCD') loan.setColumnWidth(column, 16);
loan.setStyle('B1:B3', {
  fill: '#fff6d6',
  borders: { top: 'hair', right: 'hair', bottom: 'hair', left: 'hair' },
});
loan.setStyle('A4:B4', { bold: true });
loan.setStyle('A7:D7', { bold: true, align: 'right', color: '#fff', fill: '#1d4f91' });
loan.setConditionalFormat('D8:D47', { type: 'dataBar', color: '#8fb4ea' });
element.value = JSON.stringify(loan);

function showCells() {
  for (const view of document.querySelectorAll('[data-cell]')) {
    const { value, display } = element.sheet.get(view.dataset.cell);
    view.value = view.type === 'range' ? value : display;
  }
}

showCells();
element.addEventListener('cell-change', showCells);
for (const slider of document.querySelectorAll('input[data-cell]')) {
  slider.addEventListener('input', () => element.sheet.set(slider.dataset.cell, slider.valueAsNumber));
}
