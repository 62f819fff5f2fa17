import { type Area, areaOf } from '../../../formula/area.js';
import { MAX_ROWS } from '../../../formula/limits.js';

/** Collects changed runs of rows, and joins those of neighbouring columns into areas where their rows are the same. */
export class ChangedRows {
  /** The changed columns, by a key made of the run's length and first row. */
  readonly #columns = new Map<number, number[]>();

  add(column: number, top: number, bottom: number): void {
    const key = (bottom - top) * MAX_ROWS + top;
    if (!this.#columns.get(key)?.push(column)) this.#columns.set(key, [column]);
  }

  /** Gives the areas that have changed since the last call. */
  take(): Area[] {
    const areas: Area[] = [];
    this.#columns.forEach((columns, key) => {
      const top = key % MAX_ROWS;
      const bottom = top + (key - top) / MAX_ROWS;
      columns.sort((first, second) => first - second);
      for (let start = 0, end = 1; start < columns.length; start = end++) {
        while (end < columns.length && columns[end] <= columns[end - 1] + 1) end++;
        areas.push(areaOf(top, columns[start], bottom, columns[end - 1]));
      }
    });
    if (areas.length) this.#columns.clear();
    return areas;
  }
}
