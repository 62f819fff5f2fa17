import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { RangeState } from '../../../sheet/range-state/range-state.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { StyleWriter } from './style-writer.js';

/** Each override costs a `c` element. Past this many, empty cells lose their formats and styles. */
const MAX_OVERRIDES = 1_000_000;

/** Consecutive rows or columns that are styled alike. `end` is exclusive. */
type Band = [start: number, end: number];

function bandsOf(edges: number[], length: number): Band[] {
  const sorted = Uint32Array.from(new Set([0, ...edges, length])).sort();
  return Array.from(sorted.subarray(1), (end, index) => [sorted[index], end]);
}

function startOfLongest(bands: Band[]): number {
  return bands.reduce((best, band) => (band[1] - band[0] > best[1] - best[0] ? band : best))[0];
}

/**
 * Splits a sheet's styles into column, row and cell styles, as a file stores them: a cell's overrides its row's,
 * which overrides its column's. Each row or column takes the style that it has in the longest band across it.
 */
export class StylePlan {
  readonly columnStyles: Uint32Array = new Uint32Array(MAX_COLUMNS);
  readonly rowStyles: Map<number, number> = new Map();
  /** By row, the columns of the cells that need their own style, even if they are empty. */
  readonly overrides: Map<number, number[]> = new Map();
  /** False if `MAX_OVERRIDES` was exceeded. */
  readonly isComplete: boolean;
  readonly #rangeState: RangeState;
  readonly #writer: StyleWriter;
  readonly #indexes: Map<Style | undefined, Map<string | undefined, number>> = new Map();

  constructor(rangeState: RangeState, writer: StyleWriter) {
    this.#rangeState = rangeState;
    this.#writer = writer;
    const areas = [...rangeState.get('formats').areas(), ...rangeState.get('styles').cells.areas()].map(
      ([area]) => area,
    );
    const columnBands = bandsOf(
      areas.flatMap(({ left, right }) => [left, right + 1]),
      MAX_COLUMNS,
    );
    const rowBands = bandsOf(
      areas.flatMap(({ top, bottom }) => [top, bottom + 1]),
      MAX_ROWS,
    );
    const usualRow = startOfLongest(rowBands);
    for (const [left, end] of columnBands) this.columnStyles.fill(this.styleAt(usualRow, left), left, end);
    this.isComplete = this.#planRows(rowBands, columnBands);
  }

  /** A cell's index in `cellXfs`. `format` replaces the cell's own number format. */
  styleAt(row: number, column: number, format = this.#rangeState.get('formats').at(row, column)): number {
    const style = this.#rangeState.get('styles').at(row, column);
    if (!this.#indexes.has(style)) this.#indexes.set(style, new Map());
    const byFormat = this.#indexes.get(style)!;
    if (!byFormat.has(format))
      byFormat.set(format, this.#writer.cellStyle(format, style, this.#rangeState.get('settings')));
    return byFormat.get(format)!;
  }

  #planRows(rowBands: Band[], columnBands: Band[]): boolean {
    const usualColumn = startOfLongest(columnBands);
    let budget = MAX_OVERRIDES;
    for (const [top, end] of rowBands) {
      const usual = this.styleAt(top, usualColumn);
      const rowStyle = usual === this.columnStyles[usualColumn] ? undefined : usual;
      const columns = columnBands
        .filter(([left]) => this.styleAt(top, left) !== (rowStyle ?? this.columnStyles[left]))
        .flatMap(([left, right]) => Array.from({ length: right - left }, (_, index) => left + index));
      if (rowStyle === undefined && !columns.length) continue;
      for (let row = top; row < end; row++) {
        budget -= columns.length;
        if (budget < 0) return false;
        if (rowStyle !== undefined) this.rowStyles.set(row, rowStyle);
        this.overrides.set(row, [...columns]);
      }
    }
    return true;
  }
}
