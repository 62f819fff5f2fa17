import { type Area, LAST_COLUMN, WHOLE_SHEET } from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { Runs } from './runs.js';

export type Axis = 'rows' | 'columns';
export type WidthRun = [first: number, last: number, characters: number];

type ColumnFormats = Runs<string | undefined>;

/** The formats and column widths. A transaction changes a clone, so an earlier layout is a snapshot. */
export class Layout {
  readonly #formats: Runs<ColumnFormats>;
  readonly #widths: Runs<number | undefined>;

  constructor(original?: Layout) {
    this.#formats = original
      ? original.#formats.clone()
      : new Runs<ColumnFormats>(MAX_COLUMNS, new Runs<string | undefined>(MAX_ROWS, undefined), (runs) =>
          runs.clone(),
        );
    this.#widths = original ? original.#widths.clone() : new Runs<number | undefined>(MAX_COLUMNS, undefined);
  }

  /** How many entries it stores. */
  get size(): number {
    return this.#formats.list().reduce((total, [, , runs]) => total + runs.count, this.#widths.count);
  }

  format(row: number, column: number): string | undefined {
    return this.#formats.at(column).at(row);
  }

  width(column: number): number | undefined {
    return this.#widths.at(column);
  }

  setFormat({ top, left, bottom, right }: Area, format: string | undefined): void {
    for (const runs of this.#formats.isolate(left, right)) runs.set(top, bottom, format);
  }

  setWidth(first: number, last: number, characters: number | undefined): void {
    this.#widths.set(first, last, characters);
  }

  shift(axis: Axis, index: number, count: number): void {
    const affected = axis === 'rows' ? this.#formats.isolate(0, LAST_COLUMN) : [this.#formats, this.#widths];
    for (const runs of affected) runs.shift(index, count);
  }

  /** Areas that do not overlap. Equal layouts give equal lists, however they came about. */
  formatAreas({ top, left, bottom, right }: Area = WHOLE_SHEET): [Area, string][] {
    const areas: [{ -readonly [Edge in keyof Area]: number }, string][] = [];
    let open = new Map<number, (typeof areas)[number]>();
    for (const [firstColumn, lastColumn, runs] of this.#formats.list(left, right)) {
      const previous = open;
      open = new Map();
      for (const [first, last, format] of runs.list(top, bottom)) {
        if (format === undefined) continue;
        let entry = previous.get(first);
        if (entry?.[0].bottom === last && entry[1] === format) entry[0].right = lastColumn;
        else
          areas.push((entry = [{ top: first, left: firstColumn, bottom: last, right: lastColumn }, format]));
        open.set(first, entry);
      }
    }
    return areas;
  }

  widthRuns(): WidthRun[] {
    return this.#widths.list().filter((run): run is WidthRun => run[2] !== undefined);
  }

  equals(other: Layout): boolean {
    const textOf = (layout: Layout): string => JSON.stringify([layout.widthRuns(), layout.formatAreas()]);
    return this === other || textOf(this) === textOf(other);
  }
}
