import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { RangeState } from '../../../sheet/range-state/range-state.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { StyleWriter } from './style-writer.js';

/** A file spends an element on each exception. Past this many, empty cells go without their formats and styles. */
const MAX_EXCEPTIONS = 1_000_000;

/** Lines whose cells are styled alike, from the first to just past the last. */
type Band = [start: number, end: number];

function bandsOf(edges: number[], length: number): Band[] {
  const sorted = Uint32Array.from(new Set([0, ...edges, length])).sort();
  return Array.from(sorted.subarray(1), (end, index) => [sorted[index], end]);
}

/** The first line of the longest. */
function longest(bands: Band[]): number {
  return bands.reduce((best, band) => (band[1] - band[0] > best[1] - best[0] ? band : best))[0];
}

/**
 * The styles of a sheet as a file holds them: a cell has its own, or else its row's, or else its column's. A row or
 * column is given the style that it has along its longest even stretch.
 */
export class StylePlan {
  readonly columnStyles: Uint32Array = new Uint32Array(MAX_COLUMNS);
  readonly rowStyles: Map<number, number> = new Map();
  /** By row, the columns of the cells that need their own style, even if they are empty. */
  readonly exceptions: Map<number, number[]> = new Map();
  /** False if there were too many exceptions. */
  readonly isComplete: boolean;
  readonly #rangeState: RangeState;
  readonly #writer: StyleWriter;
  readonly #numbers: Map<Style | undefined, Map<string | undefined, number>> = new Map();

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
    const usualRow = longest(rowBands);
    for (const [left, end] of columnBands) this.columnStyles.fill(this.styleAt(usualRow, left), left, end);
    this.isComplete = this.#planRows(rowBands, columnBands);
  }

  /** The number of a cell's style in the file. With `format`, as if the cell had that one. */
  styleAt(row: number, column: number, format = this.#rangeState.get('formats').at(row, column)): number {
    const style = this.#rangeState.get('styles').at(row, column);
    if (!this.#numbers.has(style)) this.#numbers.set(style, new Map());
    const byFormat = this.#numbers.get(style)!;
    if (!byFormat.has(format))
      byFormat.set(format, this.#writer.cellStyle(format, style, this.#rangeState.get('settings')));
    return byFormat.get(format)!;
  }

  #planRows(rowBands: Band[], columnBands: Band[]): boolean {
    const usualColumn = longest(columnBands);
    let budget = MAX_EXCEPTIONS;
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
        this.exceptions.set(row, [...columns]);
      }
    }
    return true;
  }
}
