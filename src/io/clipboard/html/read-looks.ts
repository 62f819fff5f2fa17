import { areaOf } from '../../../formula/area.js';
import { Layout } from '../../../sheet/range-state/sheet-layout.js';
import { readClassRules, readStyle } from './read-style.js';
import type { Table } from './scan-table.js';

/** The styles and merges of a table, as if its first cell were A1. */
export function readLooks({ rows, styles: styleSheet }: Table): Layout {
  const rules = readClassRules(styleSheet);
  let styles = Layout.EMPTY.get('styles');
  let merges = Layout.EMPTY.get('merges');
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const area = areaOf(
        row,
        column,
        Math.min(row + cell.rowSpan, rows.length) - 1,
        column + cell.columnSpan - 1,
      );
      const style = readStyle(cell, rules);
      if (style) styles = styles.set(area, style);
      if (cell.rowSpan * cell.columnSpan > 1) merges = merges.add(area);
    }),
  );
  return Layout.EMPTY.with('styles', styles).with('merges', merges);
}
