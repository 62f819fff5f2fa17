import type { Declaration } from '../../formula/declaration.js';
import { Directory } from '../../formula/evaluation/directory.js';
import { FUNCTIONS } from '../../formula/functions/index.js';
import type { Operand } from '../../formula/grid.js';
import type { Outline } from '../../formula/outline.js';
import { SPECIALIST_FUNCTIONS, type Waiter, waitForSpecialist } from '../../formula/specialist/registry.js';
import type { VersionedEnvironment } from './caches/programs.js';
import { Clock } from './clock.js';
import { Propagation } from './dependencies/invalidation.js';
import { Rollback } from './rollback.js';
import { Evaluator } from './running/evaluator.js';
import { LooseFormulas } from './running/loose-formulas.js';
import { type ReadSheet, RunningFormula, type Services } from './running/running-formula.js';
import { SheetCells } from './running/sheet-cells.js';
import { type Shared, type SheetContent, TrackedSheet } from './tracked-sheet.js';

const NO_OUTLINE: Outline = { sheets: [], names: [], tables: [], arithmetic: 'binary', iteration: undefined };

/** The parts that calculate one workbook, joined up, with the outline and the functions that its values are for. */
export class Workspace implements VersionedEnvironment, Services, Shared {
  readonly clock: Clock = new Clock();
  readonly rollback: Rollback = new Rollback();
  readonly propagation: Propagation = new Propagation(() => this.runtime.forgetSharedResults());
  readonly runtime: RunningFormula = new RunningFormula(this);
  readonly evaluator: Evaluator = new Evaluator(this.runtime, this.clock, () => this.outline);
  readonly looseFormulas: LooseFormulas = new LooseFormulas(this.runtime);

  /** In the order of their tabs, then those that are deleted. */
  sheets: readonly ReadSheet[] = [];
  directory: Directory = new Directory(NO_OUTLINE);
  customFunctions: ReadonlyMap<string, Declaration> = new Map();
  version: number = 0;

  readonly #byId = new Map<number, ReadSheet>();
  readonly #waiter: Waiter | undefined;

  constructor(waiter: Waiter | undefined) {
    this.#waiter = waiter;
  }

  get environment(): VersionedEnvironment {
    return this;
  }

  get outline(): Outline {
    return this.directory.outline;
  }

  attach(id: number, content: SheetContent): void {
    const sheet = new SheetCells(new TrackedSheet(id, content, this), this.runtime, this.evaluator);
    this.#byId.set(id, sheet);
    this.sheets = [...this.sheets, sheet];
  }

  setOutline(outline: Outline): void {
    if (outline.arithmetic !== this.runtime.arithmetic) this.clearCaches(outline);
    this.directory = new Directory(outline);
    this.runtime.arithmetic = outline.arithmetic;
    this.sheets = [...new Set([...outline.sheets.map(({ id }) => this.sheetById(id)), ...this.sheets])];
    this.version++;
  }

  clearCaches({ arithmetic }: Outline = this.outline): void {
    for (const { tracked } of this.sheets) {
      tracked.memos.clear();
      tracked.totals.clear(arithmetic);
    }
  }

  sheetById(id: number): ReadSheet {
    const sheet = this.#byId.get(id);
    if (!sheet) throw new Error(`Sheet ${id} was never attached to the calculator.`);
    return sheet;
  }

  tracked(id: number): TrackedSheet {
    return this.sheetById(id).tracked;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.customFunctions.get(name) ?? FUNCTIONS.get(name) ?? SPECIALIST_FUNCTIONS.get(name);
  }

  functionNames(): string[] {
    return [...this.customFunctions.keys(), ...FUNCTIONS.keys()];
  }

  resolve(text: string): Operand | undefined {
    return this.looseFormulas.resolve(text);
  }

  waitForSpecialist(): void {
    if (this.#waiter) waitForSpecialist(this.#waiter);
  }
}
