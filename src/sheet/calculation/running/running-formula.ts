import type { Area } from '../../../formula/area.js';
import type { CachedProgram } from '../../../formula/caches/program-cache.js';
import { ScratchCache } from '../../../formula/caches/scratch-cache.js';
import { CallStack } from '../../../formula/evaluation/call-stack.js';
import type { LinkedSheet } from '../../../formula/evaluation/linker.js';
import type { Runtime, Scope } from '../../../formula/evaluation/runtime.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import type { Operand } from '../../../formula/value-grid.js';
import type { Temporal } from '../../../formula/value.js';
import type { Arithmetic, WorkbookStructure } from '../../../formula/workbook-structure.js';
import type { Clock } from '../clock.js';
import type { TrackedSheet } from '../tracked-sheet.js';

/** A sheet as the formulas read it, and what the calculator keeps for it. */
export interface TrackedReader extends LinkedSheet {
  readonly tracked: TrackedSheet;
}

/** What a running formula may ask of its workbook. */
export interface RuntimeServices {
  readonly structure: WorkbookStructure;
  readonly clock: Clock;
  resolve(text: string): Operand | undefined;
  waitForSpecialist(): void;
}

/** The formula that is being calculated. When it reads a dirty cell, that cell's formula takes over for a while. */
export class RunningFormula implements Runtime {
  sheet!: TrackedReader;
  row: number = 0;
  column: number = 0;
  formula!: Formula;
  /** Absent for a formula that is in no cell, which nothing keeps up to date. */
  program: CachedProgram | undefined;
  scope: Scope | undefined;
  dates: Map<number, Temporal> | undefined;
  /** How many texts it is in the middle of resolving. */
  indirections: number = 0;
  arithmetic: Arithmetic = 'binary';
  readonly scratch: ScratchCache = new ScratchCache();
  work: number = 0;
  dynamicReads: number = 0;
  readonly calls: CallStack = new CallStack();
  readonly #services: RuntimeServices;

  constructor(services: RuntimeServices) {
    this.#services = services;
  }

  get structure(): WorkbookStructure {
    if (this.program) this.program.readsStructure = true;
    return this.#services.structure;
  }

  begin(
    sheet: TrackedReader,
    row: number,
    column: number,
    formula: Formula,
    program: CachedProgram | undefined,
  ): void {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.formula = formula;
    this.program = program;
    this.indirections = 0;
    this.scope = this.dates = this.calls.current = undefined;
  }

  resolve(text: string): Operand | undefined {
    return this.#services.resolve(text);
  }

  waitForSpecialist(): void {
    this.#services.waitForSpecialist();
  }

  markDate(serial: number, kind: Temporal = 'date'): void {
    (this.dates ??= new Map()).set(serial, kind);
  }

  checkTime(cells?: number): void {
    this.#services.clock.tick(cells);
  }

  /** Makes it depend on an area of a sheet. */
  addDependency(sheet: number, area: Area): void {
    this.dynamicReads++;
    if (this.program) this.sheet.tracked.dependencies.addDynamic(this.row, this.column, sheet, area);
  }

  /** Makes it depend on what a sheet's host answers. */
  dependOnRangeState(sheet: TrackedSheet): void {
    sheet.isRangeStateRead = true;
    if (this.program) (this.program.rangeStatesRead ??= new Set()).add(sheet.id);
  }
}
