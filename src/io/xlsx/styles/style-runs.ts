import { type Area, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { MAX_COLUMNS } from '../../../formula/limits.js';

/** An area, and its style's index in `cellXfs`. */
export type StyleRun = { -readonly [Edge in keyof Area]: number } & { style: number };

/** Merges column, row and cell styles, added in file order, into few rectangles. Cells override rows, rows columns. */
export class StyleRuns {
  readonly #columns: StyleRun[] = [];
  readonly #rows: StyleRun[] = [];
  readonly #cells: StyleRun[] = [];
  readonly #columnStyles: Float64Array = new Float64Array(MAX_COLUMNS);
  readonly #lastByColumn: StyleRun[] = [];

  addColumns(left: number, right: number, style: number): void {
    this.#columnStyles.fill(style, left, right + 1);
    if (style) this.#columns.push({ top: 0, left, bottom: LAST_ROW, right, style });
  }

  addRow(row: number, style: number): void {
    const run = this.#rows.at(-1);
    if (run?.style === style && run.bottom === row - 1) run.bottom = row;
    else this.#rows.push({ top: row, left: 0, bottom: row, right: LAST_COLUMN, style });
  }

  addCell(row: number, column: number, style: number): void {
    const rowRun = this.#rows.at(-1);
    if (style === (rowRun?.bottom === row ? rowRun.style : this.#columnStyles[column])) return;
    const run = this.#lastByColumn[column];
    if (run?.style === style && run.bottom === row - 1) run.bottom = row;
    else
      this.#cells.push(
        (this.#lastByColumn[column] = { top: row, left: column, bottom: row, right: column, style }),
      );
  }

  /** To be applied in order, over a sheet that has style 0. */
  list(): StyleRun[] {
    const joined: StyleRun[] = [];
    for (const run of this.#cells) {
      const last = joined.at(-1);
      const adjoins = last?.top === run.top && last.bottom === run.bottom && last.right === run.left - 1;
      if (adjoins && last.style === run.style) last.right = run.right;
      else joined.push({ ...run });
    }
    return [...this.#columns, ...this.#rows, ...joined];
  }
}
