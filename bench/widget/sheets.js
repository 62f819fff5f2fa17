// Runs in the page: the content that the grids are given.
const REMARKS = ['Paid', 'Waiting for the supplier to confirm', 'Sent back with a note on the damaged parts'];
const REMARK_COLUMN = 2;

/** The first column is the row's number, so the text on screen tells how far the grid has scrolled. */
function fill(rows, columns, hasRemarks) {
  const inputAt = (row, column) => {
    if (hasRemarks && column === REMARK_COLUMN) return REMARKS[row % REMARKS.length];
    return column ? Math.sin(row * columns + column) * 1e4 : row + 1;
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => inputAt(row, column)),
  );
}

/** Every cell has a font, a fill and borders, and some columns have wrapped text and rules. */
function style(sheet) {
  const line = { style: 'thin', color: 'gray' };
  const borders = { top: line, right: line, bottom: line, left: line };
  sheet.setStyle('A:T', { fontFamily: 'Arial', fontSize: 10, color: 'navy', fill: '#f3f7ec', borders });
  sheet.setStyle('A:A', { bold: true, fill: '#ddebf7', align: 'center' });
  sheet.setStyle('C:C', { wrap: true, italic: true });
  sheet.setColumnWidth('C', 20);
  sheet.setFormat('B:B', '#,##0.00;[Red]-#,##0.00');
  sheet.setConditionalFormat('D:D', { type: 'dataBar', color: '#638ec6' });
  sheet.setConditionalFormat('E:E', { type: 'iconSet', icons: '3Arrows' });
  sheet.setConditionalFormat('F:G', { type: 'formula', formula: '=F1>$B1', style: { fill: 'yellow' } });
}

/** About 50 MB of numbers, texts and dates. */
export function largeCsv() {
  const lineAt = (_, row) =>
    [row, `item ${row % 5000}`, (row * 7.31).toFixed(2), `2024-03-${10 + (row % 18)}`, Math.sin(row)].join();
  return Array.from({ length: 860_000 }, lineAt).join('\n');
}

export const SHEETS = {
  plain: { fill: () => fill(100_000, 20) },
  styled: { fill: () => fill(100_000, 20, true), style },
  plainLong: { fill: () => fill(1_000_000, 10) },
  styledLong: { fill: () => fill(1_000_000, 10, true), style },
};
