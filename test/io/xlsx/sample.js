import { Workbook } from '../../../src/sheet/workbook.js';

const RED = { color: '#cc0000' };
const percent = (value) => ({ type: 'percent', value });

const CONDITIONAL_FORMATS = [
  { type: 'compare', operator: '>=', value: '=$A$1', style: { bold: true, fill: '#ffeeee' }, stop: true },
  { type: 'compare', operator: '=', value: 'late', style: RED },
  { type: 'notBetween', min: 1, max: 5, style: { italic: false }, format: '0.0' },
  { type: 'formula', formula: '=$A2>Rate', style: { borders: { bottom: { style: 'thin' } } } },
  ...['contains', 'notContains', 'beginsWith', 'endsWith'].map((type) => ({ type, text: 'a"b', style: RED })),
  ...['blank', 'notBlank', 'error', 'notError', 'duplicate', 'unique'].map((type) => ({ type, style: RED })),
  { type: 'bottom', count: 10, percent: true, style: RED },
  { type: 'average', operator: '<=', deviations: 2, style: RED },
  {
    type: 'colorScale',
    stops: [
      { type: 'min', color: '#ffffff' },
      { type: 'percentile', value: 50, color: '#ffff00' },
      { type: 'number', value: '=$A$1', color: '#00ff00' },
    ],
  },
  { type: 'dataBar', color: '#638ec6', negativeColor: '#ff0000', max: percent(90), hideValue: true },
  { type: 'iconSet', icons: '3Arrows', thresholds: [percent(20), { ...percent(70), exclusive: true }] },
  { type: 'iconSet', icons: '3Stars', thresholds: [percent(33), percent(67)], reverse: true },
];

const RULES = [
  { type: 'list', values: ['tea', 2, true, 'a "b"'], message: 'Choose\none', required: true },
  { type: 'list', formula: "='Rates & fees'!$A$1:$A$2", strict: false },
  { type: 'checkbox' },
  { type: 'formula', formula: '=LEN(F4)<5', prompt: 'Short' },
  { type: 'integer', min: 1, max: '=Rate', outside: true },
  { type: 'number', min: 0, exclusive: true },
  { type: 'number' },
  { type: 'date', max: 45_000 },
  { type: 'length', min: 2, max: 2 },
];

/** A workbook that has some of everything that a file carries. */
export function sampleWorkbook() {
  const workbook = new Workbook();
  const rule = (ranges, value) => ({ ranges, rule: value });
  workbook.load({
    version: 2,
    name: 'Sales',
    cells: {},
    validations: RULES.map((value, index) => rule(`F${index + 1}`, value)),
    filters: [
      {
        range: 'A1:C4',
        criteria: [
          { type: 'values', column: 0, values: ['tea', 'milk', ''] },
          { type: 'top', column: 2, count: 3 },
        ],
        hidden: '3:3',
      },
      {
        range: 'J10:K12',
        criteria: [
          {
            type: 'conditions',
            column: 1,
            conditions: [
              { operator: 'contains', value: 'a*b' },
              { operator: '>', value: 2 },
            ],
            any: true,
          },
        ],
      },
    ],
    settings: {
      frozenRows: 1,
      frozenColumns: 2,
      tabColor: '#00aa00',
      rowHeight: 20,
      columnWidth: 14,
      fontFamily: 'Arial',
      fontSize: 10,
    },
  });
  const sales = workbook.sheet(0);
  const rates = workbook.addSheet('Rates & fees');
  rates.setRange('A1', [[0.25, '=SEQUENCE(2)'], [0.5]]);
  rates.hidden = true;
  rates.protected = true;
  workbook.defineName('Rate', "='Rates & fees'!$A$1");
  workbook.defineName('Rate', "='Rates & fees'!$A$2", { sheet: 'Rates & fees' });
  workbook.defineName('Twice', '=LAMBDA(x,[y],x*2)');
  workbook.iteration = { count: 50, delta: 0.01 };

  sales.setRange('A1', [['Item', 'Net\nprice', 'Tax'], ['tea', 4], ['jam', 8], ['milk', 2], ['Total']]);
  sales.setTable('A1:C5', { name: 'Items', hasTotals: true, style: null });
  for (const row of [2, 3, 4]) sales.set(`C${row}`, '=Items[@[Net\nprice]]*Rate');
  sales.set('C5', '=SUBTOTAL(109,Items[Tax])');
  sales.setRange('A7', [
    ["=Twice(SUM('Rates & fees'!B1#))", '=ROWS(Items)', '=@C5:D5', '=SUM((B2,B4))', true, '#N/A'],
  ]);

  sales.setStyle('A1:C1', {
    bold: true,
    underline: 'double',
    color: '#ffffff',
    fill: '#336699',
    align: 'across',
  });
  sales.setStyle('H:H', { italic: true, fontFamily: 'Georgia', fontSize: 14, locked: false });
  sales.setStyle('9:9', { strike: true, wrap: true, verticalAlign: 'middle', align: 'right', indent: 2 });
  sales.setStyle('H12', null);
  sales.setStyle('B2', { borders: { top: 'double', left: { style: 'mediumDashed', color: '#ff0000' } } });
  sales.setFormat('B2:C5', '0.00');
  sales.merge('A11:C12');
  sales.setRowHeight(10, 33.5);
  sales.setColumnWidth('A', 22);
  sales.setHidden('14:15', true);
  sales.setHidden('E:E', true);
  sales.gridlines = false;
  sales.setNote('A2', ' Two\nlines & <more> ');
  sales.setLink('A3', 'https://example.com/a?b=1&c=2#part two');
  sales.setLink('A4', "#'Rates & fees'!A1");
  sales.setConditionalFormat('B2:C4', CONDITIONAL_FORMATS);
  return workbook;
}
