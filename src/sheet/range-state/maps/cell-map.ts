import { type Area, LAST_COLUMN, WHOLE_SHEET } from '../../../formula/area.js';
import { limitText, MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { Shift, Tiling } from '../field.js';
import { LineMap } from './line-map.js';
import { sameData } from './same-data.js';
import type { Run } from './trie.js';

type Column<T> = LineMap<T | undefined>;

export interface Group<T> {
  readonly areas: Area[];
  readonly value: T;
}

/** Stripes repeated over a whole sheet would be billions of ranges, which no document could hold. */
const MAX_REPEATED_RANGES = 10_000_000;

const NO_COLUMN = LineMap.filled(MAX_ROWS, undefined);

/**
 * A value, or none, for every cell. It never changes. Neighbouring columns share one map of their rows until they
 * differ, so whole rows and whole columns cost no more than a cell.
 */
export class CellMap<T> {
  readonly #columns: LineMap<Column<T>>;

  private constructor(columns: LineMap<Column<T>>) {
    this.#columns = columns;
  }

  static empty<T>(): CellMap<T> {
    return new CellMap(LineMap.filled(MAX_COLUMNS, NO_COLUMN as Column<T>));
  }

  get isEmpty(): boolean {
    return this.#columns.isAll(NO_COLUMN as Column<T>);
  }

  at(row: number, column: number): T | undefined {
    return this.#columns.at(column).at(row);
  }

  /** Areas that do not overlap, cut to `within`. Equal maps give equal lists, however they came about. */
  areas({ top, left, bottom, right }: Area = WHOLE_SHEET): [Area, T][] {
    const areas: [{ -readonly [Edge in keyof Area]: number }, T][] = [];
    let open = new Map<number, (typeof areas)[number]>();
    for (const [firstColumn, lastColumn, rows] of this.#columns.runs(left, right)) {
      const previous = open;
      open = new Map();
      for (const [first, last, value] of joinEqual(rows.filledRuns(top, bottom))) {
        let entry = previous.get(first);
        if (entry?.[0].bottom === last && sameData(entry[1], value)) entry[0].right = lastColumn;
        else
          areas.push((entry = [{ top: first, left: firstColumn, bottom: last, right: lastColumn }, value]));
        open.set(first, entry);
      }
    }
    return areas;
  }

  /** The areas of each value, as `areas` gives them. Values with the same content count as one. */
  groups(within?: Area): Group<T>[] {
    const byIdentity = new Map<T, Group<T>>();
    const byContent = new Map<string, Group<T>>();
    for (const [area, value] of this.areas(within)) {
      if (!byIdentity.has(value)) {
        const content = JSON.stringify(value);
        if (!byContent.has(content)) byContent.set(content, { areas: [], value });
        byIdentity.set(value, byContent.get(content)!);
      }
      byIdentity.get(value)!.areas.push(area);
    }
    return [...byContent.values()];
  }

  set({ top, left, bottom, right }: Area, value: T | undefined): CellMap<T> {
    return this.#updateColumns(left, right, (rows) => rows.set(top, bottom, value));
  }

  /** `change` is asked for each stretch of one value, those that have none included. */
  update({ top, left, bottom, right }: Area, change: (value: T | undefined) => T | undefined): CellMap<T> {
    return this.#updateColumns(left, right, (rows) => rows.update(top, bottom, change));
  }

  /** New cells take the value before them, unless they are to start empty. */
  shift({ axis, index, count }: Shift, startEmpty: boolean = false): CellMap<T> {
    if (axis === 'columns') {
      const inserted = startEmpty ? () => NO_COLUMN as Column<T> : undefined;
      return this.#withColumns(this.#columns.shift(index, count, inserted));
    }
    const inserted = startEmpty ? () => undefined : undefined;
    return this.#updateColumns(0, LAST_COLUMN, (rows) => rows.shift(index, count, inserted));
  }

  /** Replaces the target with repeats of what `source` has. */
  copy(source: CellMap<T>, { from, to, origin }: Tiling): CellMap<T> {
    const repeated = new Map<Column<T>, { rows: Column<T>; size: number }>();
    let ranges = 0;
    let columns = this.#columns;
    for (const [left, right, rows] of source.#columns.repeat(
      [from.left, from.right],
      [to.left, to.right],
      origin.column,
    )) {
      if (!repeated.has(rows)) {
        const runs = rows.repeat([from.top, from.bottom], [to.top, to.bottom], origin.row);
        repeated.set(rows, { rows: rows.setRuns(runs), size: runs.length });
      }
      const pattern = repeated.get(rows)!;
      if ((ranges += pattern.size) > MAX_REPEATED_RANGES)
        throw new RangeError(`That would make more than ${limitText(MAX_REPEATED_RANGES)} formatted ranges.`);
      columns = columns.update(left, right, (target) => shared(target.take(to.top, to.bottom, pattern.rows)));
    }
    return this.#withColumns(columns);
  }

  sort({ top, left, right }: Area, order: ArrayLike<number>): CellMap<T> {
    return this.#updateColumns(left, right, (rows) => rows.reorder(top, order));
  }

  /** The areas in which `after` differs. */
  *changes(after: CellMap<T>): Generator<Area> {
    for (const [left, right, was, now] of this.#columns.differences(after.#columns)) {
      for (const [top, bottom, first, second] of was.differences(now))
        if (!sameData(first, second)) yield { top, left, bottom, right };
    }
  }

  /** How many values it stores that `before` does not. */
  weigh(before: CellMap<T>): number {
    let weight = this.#columns.weigh(before.#columns);
    for (const [, , was, now] of before.#columns.differences(this.#columns)) weight += now.weigh(was);
    return weight;
  }

  #updateColumns(left: number, right: number, change: (rows: Column<T>) => Column<T>): CellMap<T> {
    return this.#withColumns(this.#columns.update(left, right, (rows) => shared(change(rows))));
  }

  #withColumns(columns: LineMap<Column<T>>): CellMap<T> {
    return columns === this.#columns ? this : new CellMap(columns);
  }
}

/** Emptied columns become one again. */
function shared<T>(rows: Column<T>): Column<T> {
  return rows.isAll(undefined) ? (NO_COLUMN as Column<T>) : rows;
}

/** Joins neighbours whose values are different objects with the same content. */
function joinEqual<T>(runs: Run<T>[]): Run<T>[] {
  const joined: Run<T>[] = [];
  for (const run of runs) {
    const open = joined.at(-1);
    if (open && open[1] + 1 === run[0] && sameData(open[2], run[2])) open[1] = run[1];
    else joined.push(run);
  }
  return joined;
}
