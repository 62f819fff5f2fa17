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
import { Dependency, type DependentSheet, type PrecedentIndex } from './dependency.js';

export interface ProgramSource {
  get(formula: Formula, row: number, column: number): Program;
}

/** Turns a defined name's reference, which wraps round the sheet's edges, into an ordinary one for a given cell. */
function withoutWrapping(reference: RelativeReference, row: number, column: number): RelativeReference {
  const unwrap = (corner: Corner): Corner => ({
    ...corner,
    row: corner.row - (rowOf(corner, row) > LAST_ROW ? MAX_ROWS : 0),
    column: corner.column - (columnOf(corner, column) > LAST_COLUMN ? MAX_COLUMNS : 0),
  });
  return { ...reference, start: unwrap(reference.start), end: unwrap(reference.end) };
}

/** Collects the dependencies of one chunk from the top down, joining formulas that have a reference in common. */
class ChunkScan {
  readonly dependencies: Dependency[] = [];
  readonly #latest = new Map<number, Dependency>();
  readonly #dependentSheet: DependentSheet;
  readonly #column: number;
  readonly #targetOf: (sheet: number) => PrecedentIndex;

  constructor(dependentSheet: DependentSheet, column: number, targetOf: (sheet: number) => PrecedentIndex) {
    this.#targetOf = targetOf;
    this.#dependentSheet = dependentSheet;
    this.#column = column;
  }

  add(first: number, last: number, sheet: number, reference: RelativeReference): void {
    const target = this.#targetOf(sheet);
    const hash = (hashReference(reference) + sheet) & 0x3fffffff;
    const latest = this.#latest.get(hash);
    if (latest?.target === target && sameReference(latest.reference!, reference))
      return latest.include(first, last);
    const column = this.#column;
    const dependency = new Dependency(
      this.#dependentSheet,
      column,
      first,
      target,
      resolve(reference, first, column),
      reference,
    );
    dependency.include(first, last);
    this.dependencies.push(dependency);
    this.#latest.set(hash, dependency);
  }

  addWrapping(first: number, last: number, sheet: number, reference: RelativeReference): void {
    const atFirst = withoutWrapping(reference, first, this.#column);
    if (sameReference(atFirst, withoutWrapping(reference, last, this.#column)))
      return this.add(first, last, sheet, atFirst);
    for (let row = first; row <= last; row++) this.addWrapping(row, row, sheet, reference);
  }
}

/** Registers what the formulas of one sheet read in the `DependencyIndex` of each sheet that they read from. */
export class DependencyTracker {
  readonly #dependentSheet: DependentSheet;
  readonly #programs: ProgramSource;
  readonly #targetOf: (sheet: number) => PrecedentIndex;
  readonly #rollback: Rollback;
  /** The dependencies that the formulas' texts name, by chunk key. */
  readonly #static = new Map<number, Dependency[]>();
  /** The dependencies that a formula added when it last ran, as OFFSET and INDIRECT do, by cell key. */
  readonly #dynamic = new Map<number, Dependency[]>();
  /** The first and last row of each run of volatile formulas, by chunk key. */
  readonly #volatile = new Map<number, [first: number, last: number][]>();

  constructor(
    dependentSheet: DependentSheet,
    programs: ProgramSource,
    targetOf: (sheet: number) => PrecedentIndex,
    rollback: Rollback,
  ) {
    this.#dependentSheet = dependentSheet;
    this.#programs = programs;
    this.#targetOf = targetOf;
    this.#rollback = rollback;
  }

  /** The cell keys of the formulas that have dynamic dependencies. */
  get dynamicDependents(): Iterable<number> {
    return this.#dynamic.keys();
  }

  /** Replaces a chunk's static dependencies and volatile runs with those of the formulas that it has now. */
  scan(key: number, chunk: Chunk): void {
    const scan = new ChunkScan(this.#dependentSheet, chunk.column, this.#targetOf);
    const volatile: [number, number][] = [];
    chunk.eachRun((formula, first, last) => {
      const program = this.#programs.get(formula, first, chunk.column);
      if (program.volatile) volatile.push([first, last]);
      for (const { sheet, reference } of program.precedents) {
        if (typeof reference === 'number') scan.add(first, last, sheet, formula.references[reference]);
        else scan.addWrapping(first, last, sheet, reference);
      }
    });
    this.#replace(this.#static, key, scan.dependencies.length ? scan.dependencies : undefined);
    if (volatile.length || this.#volatile.size)
      this.#rollback.set(this.#volatile, key, volatile.length ? volatile : undefined);
  }

  addDynamic(row: number, column: number, sheet: number, area: Area): void {
    const key = keyOf(row, column);
    const dependency = new Dependency(this.#dependentSheet, column, row, this.#targetOf(sheet), area);
    const known = this.#dynamic.get(key);
    if (!known) return this.#replace(this.#dynamic, key, [dependency]);
    // The list was begun in this same recalculation, and a rollback takes out all that is in it by then.
    known.push(dependency);
    dependency.target.add(dependency);
  }

  clearDynamic(row: number, column: number): void {
    if (this.#dynamic.size) this.#replace(this.#dynamic, keyOf(row, column), undefined);
  }

  markVolatile(): void {
    for (const [key, runs] of this.#volatile) {
      for (const [first, last] of runs) this.#dependentSheet.markDirty(columnOfKey(key), first, last);
    }
  }

  #replace(lists: Map<number, Dependency[]>, key: number, dependencies: Dependency[] | undefined): void {
    const before = lists.get(key);
    if (before === dependencies) return;
    this.#rollback.onUndo(() => this.#replace(lists, key, before));
    before?.forEach((dependency) => dependency.target.delete(dependency));
    dependencies?.forEach((dependency) => dependency.target.add(dependency));
    if (dependencies) lists.set(key, dependencies);
    else lists.delete(key);
  }
}
