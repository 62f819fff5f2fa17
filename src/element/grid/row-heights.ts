import type { Model } from '../../sheet/model.js';

const MOST_LINES = 10;
/** Rows are measured when they come into view, and only this many tall ones are kept. */
const MOST_REMEMBERED = 300;
const COLUMNS_LOOKED_AT = 256;

/** Rows are all alike, except that one grows for the line breaks in its cells. */
export class RowHeights {
  /** The pixels of a row with one line, and of each further line. */
  row: number = 0;
  line: number = 0;
  readonly #extraLines = new Map<number, number>();

  offset(row: number): number {
    let offset = row * this.row;
    for (const [tall, lines] of this.#extraLines) if (tall < row) offset += lines * this.line;
    return offset;
  }

  /** Looks at some rows. Returns whether a height changed. */
  measure(model: Model, top: number, bottom: number, columns: number): boolean {
    const known = this.#extraLines;
    const found = new Map<number, number>();
    let isChanged = false;
    model.each({ top, left: 0, bottom, right: Math.min(columns, COLUMNS_LOOKED_AT) - 1 }, (value, row) => {
      if (typeof value !== 'string' || !value.includes('\n')) return;
      found.set(row, Math.max(found.get(row) ?? 0, value.split('\n', MOST_LINES).length - 1));
    });
    for (let row = top; row <= bottom; row++) {
      const lines = found.get(row);
      if (lines === known.get(row)) continue;
      isChanged = true;
      if (lines) known.set(row, lines);
      else known.delete(row);
      if (known.size > MOST_REMEMBERED) known.delete(known.keys().next().value!);
    }
    return isChanged;
  }
}
