// Writes the workbooks that the demo's order form and calculator load.
import { writeFileSync } from 'node:fs';
import { Sheet } from '../src/core.js';
import { exportXlsx } from '../src/xlsx.js';

const HEADING = { bold: true, color: '#fff', fill: '#1d4f91' };

function orderForm() {
  const sheet = new Sheet();
  const items = [
    ['Hex bolt M6', 0.184, 200],
    ['Washer M6', 0.021, 400],
    ['Lock nut M6', 0.095, 200],
    ['Steel bracket', 3.4, 12],
    ['Ball bearing', 5.75, 8],
    ['Drive belt', 12.9, 0],
  ];
  sheet.setRange('A1', [
    ['Item', 'Price', 'Quantity', 'Amount'],
    ...items.map((item, index) => [...item, `=B${index + 2}*C${index + 2}`]),
    ['Total', null, null, '=SUM(D2:D7)'],
    ['Delivery'],
    ['Part shipment'],
  ]);
  sheet.setFormat('B:B', '$0.000');
  sheet.setFormat('D:D', '$#,##0.00');
  [12, 7, 9, 9].forEach((width, column) => sheet.setColumnWidth(column, width));
  sheet.setStyle('A1:D1', HEADING);
  sheet.setStyle('B1:D1', { align: 'right' });
  sheet.setStyle('A8:D8', { bold: true, borders: { top: 'thin' } });
  sheet.setValidation('C2:C7', { type: 'integer', min: 0, max: 999_999, required: true });
  sheet.setValidation('C9', {
    type: 'list',
    values: ['Collect', 'Courier', 'Post'],
    required: true,
    message: 'Choose how it is delivered.',
  });
  sheet.setValidation('C10', { type: 'checkbox' });
  return sheet;
}

function savingsCalculator() {
  const sheet = new Sheet();
  const { workbook } = sheet;
  const periods = workbook.addSheet('Periods');
  periods.setRange('A1', [
    ['Weekly', 52],
    ['Monthly', 12],
    ['Yearly', 1],
  ]);
  periods.hidden = true;
  sheet.name = 'Savings';
  workbook.defineName('PerYear', '=VLOOKUP(Savings!$B$4,Periods!$A$1:$B$3,2,FALSE)');
  sheet.setRange('A1', [
    ['What will I have saved?'],
    ['To start with', 1000],
    ['Each deposit', 200],
    ['How often', 'Monthly'],
    ['Yearly interest', 0.03],
    ['Years', 10],
    ['Paid in', '=B2+B3*PerYear*B6'],
    ['Interest earned', '=B9-B7'],
    ['Saved', '=FV(B5/PerYear,B6*PerYear,-B3,-B2)'],
  ]);
  for (const range of ['B2:B3', 'B7:B9']) sheet.setFormat(range, '$#,##0.00');
  sheet.setFormat('B5', '0.00%');
  for (const column of 'AB') sheet.setColumnWidth(column, 15);
  sheet.merge('A1:B1');
  sheet.setStyle('A1:B1', HEADING);
  sheet.setStyle('A9:B9', { bold: true, borders: { top: 'thin' } });
  sheet.setValidation('B2:B3', { type: 'number', min: 0 });
  sheet.setValidation('B4', { type: 'list', formula: '=Periods!$A$1:$A$3' });
  sheet.setValidation('B5', { type: 'number', min: 0, max: 0.25, message: 'Enter a rate from 0% to 25%.' });
  sheet.setValidation('B6', { type: 'integer', min: 1, max: 60 });
  return workbook;
}

writeFileSync('demo/samples/order.json', `${JSON.stringify(orderForm())}\n`);
writeFileSync('demo/samples/savings.xlsx', await exportXlsx(savingsCalculator()));
