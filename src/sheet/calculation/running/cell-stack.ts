import { stringifyAddress } from '../../../formula/address.js';
import { toCellValue } from '../../../formula/result.js';
import { stringifyPrefix } from '../../../formula/syntax/names.js';
import { CellError, type Temporal, type Value } from '../../../formula/value.js';
import type { WorkbookStructure } from '../../../formula/workbook-structure.js';
import { BUSY, STALE } from '../../storage/chunk.js';
import { type FormulaCell, isSameCell } from './formula-cell.js';

/** The formulas whose calculation has begun, each waiting for the one above it. Their cells are flagged `BUSY`. */
export class CellStack {
  readonly #cells: FormulaCell[] = [];
  /** The cells of a cycle that waits to be solved by iteration. */
  #cycle: FormulaCell[] = [];
  readonly #structure: () => WorkbookStructure;

  constructor(structure: () => WorkbookStructure) {
    this.#structure = structure;
  }

  get isEmpty(): boolean {
    return !this.#cells.length;
  }

  get top(): FormulaCell {
    return this.#cells[this.#cells.length - 1];
  }

  get hasCycle(): boolean {
    return this.#cycle.length > 0;
  }

  push(cell: FormulaCell): void {
    cell.chunk.kinds[cell.offset] |= BUSY;
    this.#cells.push(cell);
  }

  /** Pops the top cell and stores its result, as a date or duration if `dates` has that number. */
  finish(value: Value, dates?: ReadonlyMap<number, Temporal>): void {
    const { sheet, chunk, offset } = this.#cells.pop()!;
    sheet.tracked.invalidation.finish(chunk, offset, toCellValue(value), dates?.get(value as number));
  }

  /** The top cell has read `start`, which is further down the stack. The cells from there up form a cycle. */
  unwindCycle(start: FormulaCell): void {
    if (this.#structure().iteration) this.#setCycleAside(start);
    else this.#failCycle(start);
  }

  takeCycle(): FormulaCell[] {
    return this.#cycle.splice(0);
  }

  reset(): void {
    this.#cycle = [];
    this.#cells.length = 0;
  }

  /** Empties the stack, and leaves all its cells dirty. */
  #setCycleAside(start: FormulaCell): void {
    const cells = this.#cells.splice(0);
    for (const { chunk, offset } of cells) chunk.kinds[offset] &= ~(BUSY | STALE);
    this.#cycle = cells.slice(cells.findLastIndex((cell) => isSameCell(cell, start)));
  }

  /** Gives each cell of the cycle a `#CYCLE!` that names the next cell round. */
  #failCycle(start: FormulaCell): void {
    let next = start;
    do {
      const cell = this.top;
      const { name } = this.#structure().sheets.find(({ id }) => id === next.sheet.id)!;
      const prefix = next.sheet === cell.sheet ? '' : stringifyPrefix(name);
      const through = prefix + stringifyAddress(next.chunk.top + next.offset, next.chunk.column);
      this.finish(new CellError('#CYCLE!', `A formula depends on its own result, through ${through}.`));
      next = cell;
    } while (!isSameCell(next, start));
  }
}
