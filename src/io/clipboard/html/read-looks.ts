import { areaOf } from '../../../formula/area.js';
import { RangeState } from '../../../sheet/range-state/range-state.js';
import { readClassRules, readStyle } from './read-style.js';
import type { HtmlTable } from './scan-table.js';

/** The styles and merges of a table, as if its first cell were A1. */
export function readLooks({ rows, styles: styleSheet }: HtmlTable): RangeState {
  const rules = readClassRules(styleSheet);
  let styles = RangeState.EMPTY.get('styles');
  let merges = RangeState.EMPTY.get('merges');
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
  return RangeState.EMPTY.with('styles', styles).with('merges', merges);
}
