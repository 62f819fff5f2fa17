import { type Area, contains, enclose } from '../../formula/area.js';
import { MAX_ROWS } from '../../formula/limits.js';
import type { Program } from '../../formula/evaluation/compile.js';
import { type RelativeReference, resolve } from '../../formula/syntax/relative-reference.js';
import { AreaIndex } from './area-index.js';
import { type Chunk, CHUNK_SIZE } from '../storage/chunk.js';
import { keyOf } from '../storage/store.js';

/** Cells of one chunk, one below the other, that hold the same formula. */
interface Run {
  column: number;
  first: number;
  last: number;
  /** Each of them reads the one above, so a change to one reaches all below it. */
  chained: boolean;
}

/** The cells that a run reads through one reference. */
interface Watcher extends Area {
  run: Run;
  /** Absent when every cell of the run reads the whole area. */
  reference: RelativeReference | undefined;
}

export type RowsVisitor = (column: number, first: number, last: number) => void;

/** Knows which formulas read which cells. A filled-down formula costs an entry a run, not one a cell. */
export class Dependencies {
  readonly #index = new AreaIndex<Watcher>();
  /** What the formulas' texts name, by the key of their chunk. */
  readonly #written = new Map<number, Watcher[]>();
  /** What a formula came to read when it last ran, by the key of its cell. */
  readonly #discovered = new Map<number, Watcher[]>();
  readonly #volatile = new Map<number, Run[]>();

  get hasDiscovered(): boolean {
    return this.#discovered.size > 0;
  }

  /** Replaces what is known of the chunk with this key. */
  scan(key: number, chunk: Chunk, programAt: (chunk: Chunk, offset: number) => Program): void {
    this.#forget(this.#written, key);
    this.#volatile.delete(key);
    const { column, top, sources } = chunk;
    for (let start = 0, end = 1; sources && start < CHUNK_SIZE; start = end++) {
      if (!chunk.formula(start)) continue;
      while (end < CHUNK_SIZE && sources[end] === sources[start]) end++;
      const run: Run = { column, first: top + start, last: top + end - 1, chained: false };
      const program = programAt(chunk, start);
      if (program.volatile) append(this.#volatile, key, run);
      for (const reference of program.precedents) {
        const firstArea = resolve(reference, run.first, column);
        const lastArea = resolve(reference, run.last, column);
        run.chained ||=
          contains(firstArea, run.first - 1, column) && contains(lastArea, run.last - 1, column);
        this.#watch(this.#written, key, enclose(firstArea, lastArea), run, reference);
      }
    }
  }

  discover(row: number, column: number, area: Area): void {
    this.#watch(this.#discovered, keyOf(row, column), area, {
      column,
      first: row,
      last: row,
      chained: false,
    });
  }

  forgetDiscovered(row: number, column: number): void {
    if (this.#discovered.size) this.#forget(this.#discovered, keyOf(row, column));
  }

  eachVolatile(visit: RowsVisitor): void {
    for (const runs of this.#volatile.values())
      for (const run of runs) visit(run.column, run.first, run.last);
  }

  /** Visits the formulas that read any of the rows from `top` to `bottom` of a column. */
  eachDependent(column: number, top: number, bottom: number, visit: RowsVisitor): void {
    this.#index.search(column, top, bottom, ({ run, reference }) => {
      let { first, last } = run;
      if (reference) {
        // A cell reads the rows unless both ends of its reference are above them, or both below.
        const { start, end } = reference;
        const reachingDown = Math.min(
          start.rowMask ? top - start.row : start.row >= top ? first : MAX_ROWS,
          end.rowMask ? top - end.row : end.row >= top ? first : MAX_ROWS,
        );
        const reachingUp = Math.max(
          start.rowMask ? bottom - start.row : start.row <= bottom ? last : -1,
          end.rowMask ? bottom - end.row : end.row <= bottom ? last : -1,
        );
        first = Math.max(first, reachingDown);
        last = Math.min(last, reachingUp);
      }
      if (first <= last) visit(run.column, first, run.chained ? run.last : last);
    });
  }

  #watch(
    owners: Map<number, Watcher[]>,
    key: number,
    area: Area,
    run: Run,
    reference?: RelativeReference,
  ): void {
    const { top, left, bottom, right } = area;
    const watcher: Watcher = { top, left, bottom, right, run, reference };
    append(owners, key, watcher);
    this.#index.add(watcher);
  }

  #forget(owners: Map<number, Watcher[]>, key: number): void {
    for (const watcher of owners.get(key) ?? []) this.#index.delete(watcher);
    owners.delete(key);
  }
}

function append<T>(lists: Map<number, T[]>, key: number, item: T): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
