import { type Area, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import type { Program } from '../../../formula/evaluation/program.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import {
  columnOf,
  type Corner,
  hashReference,
  type RelativeReference,
  resolve,
  rowOf,
  sameReference,
} from '../../../formula/syntax/relative-reference.js';
import type { Chunk } from '../../storage/chunk.js';
import { columnOfKey, keyOf } from '../../storage/store.js';
import type { Rollback } from '../rollback.js';
import { type Dependents, type Target, Watcher } from './watcher.js';

export interface ProgramSource {
  get(formula: Formula, row: number, column: number): Program;
}

/** A name's reference, which wraps round the sheet, as an ordinary one of the formula in a cell. */
function unwrapped(reference: RelativeReference, row: number, column: number): RelativeReference {
  const unwrap = (corner: Corner): Corner => ({
    ...corner,
    row: corner.row - (rowOf(corner, row) > LAST_ROW ? MAX_ROWS : 0),
    column: corner.column - (columnOf(corner, column) > LAST_COLUMN ? MAX_COLUMNS : 0),
  });
  return { ...reference, start: unwrap(reference.start), end: unwrap(reference.end) };
}

/** Gathers the watchers of one chunk, going down it. */
class Scan {
  readonly watchers: Watcher[] = [];
  readonly #latest = new Map<number, Watcher>();
  readonly #dependents: Dependents;
  readonly #column: number;

  constructor(dependents: Dependents, column: number) {
    this.#dependents = dependents;
    this.#column = column;
  }

  add(first: number, last: number, sheet: number, target: Target, reference: RelativeReference): void {
    const hash = (hashReference(reference) + sheet) & 0x3fffffff;
    const latest = this.#latest.get(hash);
    if (latest?.target === target && sameReference(latest.reference!, reference))
      return latest.include(first, last);
    const column = this.#column;
    const watcher = new Watcher(
      this.#dependents,
      column,
      first,
      target,
      resolve(reference, first, column),
      reference,
    );
    watcher.include(first, last);
    this.watchers.push(watcher);
    this.#latest.set(hash, watcher);
  }

  addWrapping(
    first: number,
    last: number,
    sheet: number,
    target: Target,
    reference: RelativeReference,
  ): void {
    const atFirst = unwrapped(reference, first, this.#column);
    if (sameReference(atFirst, unwrapped(reference, last, this.#column)))
      return this.add(first, last, sheet, target, atFirst);
    for (let row = first; row <= last; row++) this.addWrapping(row, row, sheet, target, reference);
  }
}

/** Files what the formulas of one sheet read with the sheets that they read it from. */
export class Dependencies {
  readonly #dependents: Dependents;
  readonly #programs: ProgramSource;
  readonly #targetOf: (sheet: number) => Target;
  readonly #rollback: Rollback;
  /** What the formulas' texts name, by the key of their chunk. */
  readonly #written = new Map<number, Watcher[]>();
  /** What a formula came to read when it last ran, by the key of its cell. */
  readonly #discovered = new Map<number, Watcher[]>();
  /** The first and last row of each run of volatile formulas, by the key of their chunk. */
  readonly #volatile = new Map<number, [first: number, last: number][]>();

  constructor(
    dependents: Dependents,
    programs: ProgramSource,
    targetOf: (sheet: number) => Target,
    rollback: Rollback,
  ) {
    this.#dependents = dependents;
    this.#programs = programs;
    this.#targetOf = targetOf;
    this.#rollback = rollback;
  }

  /** The keys of the formulas that read cells which their texts do not name. */
  get discoverers(): Iterable<number> {
    return this.#discovered.keys();
  }

  /** Replaces what is known of the chunk with this key. */
  scan(key: number, chunk: Chunk): void {
    const scan = new Scan(this.#dependents, chunk.column);
    const volatile: [number, number][] = [];
    chunk.eachRun((formula, first, last) => {
      const program = this.#programs.get(formula, first, chunk.column);
      if (program.volatile) volatile.push([first, last]);
      for (const { sheet, reference } of program.precedents) {
        const target = this.#targetOf(sheet);
        if (typeof reference === 'number')
          scan.add(first, last, sheet, target, formula.references[reference]);
        else scan.addWrapping(first, last, sheet, target, reference);
      }
    });
    this.#replace(this.#written, key, scan.watchers.length ? scan.watchers : undefined);
    if (volatile.length || this.#volatile.size)
      this.#rollback.set(this.#volatile, key, volatile.length ? volatile : undefined);
  }

  discover(row: number, column: number, sheet: number, area: Area): void {
    const key = keyOf(row, column);
    const watcher = new Watcher(this.#dependents, column, row, this.#targetOf(sheet), area);
    const known = this.#discovered.get(key);
    if (!known) return this.#replace(this.#discovered, key, [watcher]);
    // The list was begun in this same recalculation, and a rollback takes out all that is in it by then.
    known.push(watcher);
    watcher.target.add(watcher);
  }

  forgetDiscovered(row: number, column: number): void {
    if (this.#discovered.size) this.#replace(this.#discovered, keyOf(row, column), undefined);
  }

  markVolatile(): void {
    for (const [key, runs] of this.#volatile) {
      for (const [first, last] of runs) this.#dependents.markDirty(columnOfKey(key), first, last);
    }
  }

  #replace(lists: Map<number, Watcher[]>, key: number, watchers: Watcher[] | undefined): void {
    const before = lists.get(key);
    if (before === watchers) return;
    this.#rollback.note(() => this.#replace(lists, key, before));
    before?.forEach((watcher) => watcher.target.delete(watcher));
    watchers?.forEach((watcher) => watcher.target.add(watcher));
    if (watchers) lists.set(key, watchers);
    else lists.delete(key);
  }
}
