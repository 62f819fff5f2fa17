import { type Area, LAST_COLUMN, WHOLE_SHEET } from '../../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS, withCommas } from '../../../formula/limits.js';
import type { Shift, Tiling } from '../field.js';
import { LineMap } from './line-map.js';
import { sameData } from './same-data.js';
import type { Run } from './trie.js';

type Column<T> = LineMap<T | undefined>;

export interface AreaGroup<T> {
  readonly areas: Area[];
  readonly value: T;
}

/** Stripes tiled over a whole sheet would be billions of ranges, too many for a document. */
const MAX_REPEATED_RANGES = 10_000_000;

const NO_COLUMN = LineMap.filled(MAX_ROWS, undefined);

/** A persistent map from cells to values. Adjacent columns share a `LineMap`, so whole rows and columns are cheap. */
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

  /** Disjoint areas, clipped to the given area. Equal maps give equal lists, whatever their history. */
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

  /** `areas`, grouped by deeply equal values. */
  groups(within?: Area): AreaGroup<T>[] {
    const byIdentity = new Map<T, AreaGroup<T>>();
    const byContent = new Map<string, AreaGroup<T>>();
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

  /** Calls `change` for each run of one value, empty runs included. */
  update({ top, left, bottom, right }: Area, change: (value: T | undefined) => T | undefined): CellMap<T> {
    return this.#updateColumns(left, right, (rows) => rows.update(top, bottom, change));
  }

  /** Inserted cells inherit the value before them, unless `startEmpty`. */
  shift({ axis, index, count }: Shift, startEmpty: boolean = false): CellMap<T> {
    if (axis === 'columns') {
      const inserted = startEmpty ? () => NO_COLUMN as Column<T> : undefined;
      return this.#withColumns(this.#columns.shift(index, count, inserted));
    }
    const inserted = startEmpty ? () => undefined : undefined;
    return this.#updateColumns(0, LAST_COLUMN, (rows) => rows.shift(index, count, inserted));
  }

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
      const tile = repeated.get(rows)!;
      if ((ranges += tile.size) > MAX_REPEATED_RANGES)
        throw new RangeError(
          `That would make more than ${withCommas(MAX_REPEATED_RANGES)} formatted ranges.`,
        );
      columns = columns.update(left, right, (old) => normalize(old.copyFrom(to.top, to.bottom, tile.rows)));
    }
    return this.#withColumns(columns);
  }

  sort({ top, left, right }: Area, order: ArrayLike<number>): CellMap<T> {
    return this.#updateColumns(left, right, (rows) => rows.reorder(top, order));
  }

  *changes(after: CellMap<T>): Generator<Area> {
    for (const [left, right, was, now] of this.#columns.differences(after.#columns)) {
      for (const [top, bottom, first, second] of was.differences(now))
        if (!sameData(first, second)) yield { top, left, bottom, right };
    }
  }

  unsharedSize(before: CellMap<T>): number {
    let size = this.#columns.unsharedSize(before.#columns);
    for (const [, , was, now] of before.#columns.differences(this.#columns)) size += now.unsharedSize(was);
    return size;
  }

  #updateColumns(left: number, right: number, change: (rows: Column<T>) => Column<T>): CellMap<T> {
    return this.#withColumns(this.#columns.update(left, right, (rows) => normalize(change(rows))));
  }

  #withColumns(columns: LineMap<Column<T>>): CellMap<T> {
    return columns === this.#columns ? this : new CellMap(columns);
  }
}

/** All empty columns share `NO_COLUMN`, which `isEmpty` relies on. */
function normalize<T>(rows: Column<T>): Column<T> {
  return rows.isAll(undefined) ? (NO_COLUMN as Column<T>) : rows;
}

/** Joins adjacent runs whose values are deeply equal. */
function joinEqual<T>(runs: Run<T>[]): Run<T>[] {
  const joined: Run<T>[] = [];
  for (const run of runs) {
    const open = joined.at(-1);
    if (open && open[1] + 1 === run[0] && sameData(open[2], run[2])) open[1] = run[1];
    else joined.push(run);
  }
  return joined;
}
