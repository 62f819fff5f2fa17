import type { Declaration } from '../../formula/declaration.js';
import { NameIndex } from '../../formula/evaluation/name-index.js';
import { FUNCTIONS } from '../../formula/functions/index.js';
import {
  type LoadSubscriber,
  SPECIALIST_FUNCTIONS,
  waitForSpecialist,
} from '../../formula/specialist/registry.js';
import type { Operand } from '../../formula/value-grid.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import { Propagation } from './dependencies/invalidation.js';
import { Rollback } from './rollback.js';
import { AdHocFormulas } from './running/ad-hoc-formulas.js';
import { CalculatingReader } from './running/calculating-reader.js';
import { Evaluator } from './running/evaluator.js';
import { RunningFormula, type RuntimeServices, type TrackedReader } from './running/running-formula.js';
import { type SheetContent, TrackedSheet, type WorkbookServices } from './tracked-sheet.js';
import { WorkTimer } from './work-timer.js';

const NO_STRUCTURE: WorkbookStructure = {
  sheets: [],
  names: [],
  tables: [],
  arithmetic: 'binary',
  iteration: undefined,
};

/** Wires up the parts that calculate one workbook, and holds the sheets, names and functions that they look up. */
export class Workspace implements RuntimeServices, WorkbookServices {
  readonly timer: WorkTimer = new WorkTimer();
  readonly rollback: Rollback = new Rollback();
  /** The scratch cache cannot tell which cells its entries rest on, so any change empties it. */
  readonly propagation: Propagation = new Propagation(() => this.runtime.scratch.clear());
  readonly runtime: RunningFormula = new RunningFormula(this);
  readonly evaluator: Evaluator = new Evaluator(this.runtime, this.timer, () => this.structure);
  readonly adHocFormulas: AdHocFormulas = new AdHocFormulas(this.runtime);

  /** In the order of their tabs, then the deleted ones, which undo can bring back. */
  sheets: readonly TrackedReader[] = [];
  nameIndex: NameIndex = new NameIndex(NO_STRUCTURE);
  customFunctions: ReadonlyMap<string, Declaration> = new Map();
  /** Grows with each `setStructure`, which a recalculation also calls after the functions have changed. */
  version: number = 0;

  readonly #byId = new Map<number, TrackedReader>();
  readonly #loadSubscriber: LoadSubscriber | undefined;

  constructor(loadSubscriber: LoadSubscriber | undefined) {
    this.#loadSubscriber = loadSubscriber;
  }

  get structure(): WorkbookStructure {
    return this.nameIndex.structure;
  }

  attach(id: number, content: SheetContent): void {
    const sheet = new CalculatingReader(new TrackedSheet(id, content, this), this.runtime, this.evaluator);
    this.#byId.set(id, sheet);
    this.sheets = [...this.sheets, sheet];
  }

  setStructure(structure: WorkbookStructure): void {
    if (structure.arithmetic !== this.runtime.arithmetic) this.clearCaches(structure);
    this.nameIndex = new NameIndex(structure);
    this.runtime.arithmetic = structure.arithmetic;
    this.sheets = [...new Set([...structure.sheets.map(({ id }) => this.sheetById(id)), ...this.sheets])];
    this.version++;
  }

  clearCaches({ arithmetic }: WorkbookStructure = this.structure): void {
    for (const { tracked } of this.sheets) {
      tracked.rangeCache.clear();
      tracked.summaryCache.clear(arithmetic);
    }
  }

  sheetById(id: number): TrackedReader {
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

  /** For "did you mean". The caller adds the names of the functions that load separately. */
  functionNames(): string[] {
    return [...this.customFunctions.keys(), ...FUNCTIONS.keys()];
  }

  /** Turns a text into a reference, for INDIRECT. */
  resolve(text: string): Operand | undefined {
    return this.adHocFormulas.resolve(text);
  }

  /** Subscribes the workbook to the loading of `number-sheet/functions`, the specialist functions. */
  waitForSpecialist(): void {
    if (this.#loadSubscriber) waitForSpecialist(this.#loadSubscriber);
  }
}
