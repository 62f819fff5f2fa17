import type { Area } from '../../../formula/area.js';
import type { CachedProgram } from '../../../formula/caches/program-cache.js';
import { ScratchCache } from '../../../formula/caches/scratch-cache.js';
import { type CallFrame, CallStack } from '../../../formula/evaluation/call-stack.js';
import type { LinkedSheet } from '../../../formula/evaluation/linker.js';
import type { Runtime, Scope } from '../../../formula/evaluation/runtime.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import type { Operand } from '../../../formula/value-grid.js';
import type { Temporal } from '../../../formula/value.js';
import type { Arithmetic, WorkbookStructure } from '../../../formula/workbook-structure.js';
import type { TrackedSheet } from '../tracked-sheet.js';
import type { WorkTimer } from '../work-timer.js';

/** A sheet as formulas read it, with the calculator's caches and dependencies for it. */
export interface TrackedReader extends LinkedSheet {
  readonly tracked: TrackedSheet;
}

export interface RuntimeServices {
  readonly structure: WorkbookStructure;
  readonly timer: WorkTimer;
  resolve(text: string): Operand | undefined;
  waitForSpecialist(): void;
}

/** The state that belongs to one formula, and is put aside while a dirty cell that it reads is calculated. */
type SavedFormula = Pick<
  RunningFormula,
  'sheet' | 'row' | 'column' | 'formula' | 'program' | 'scope' | 'dates' | 'indirections' | 'work'
> & { call: CallFrame | undefined };

/** The runtime of a workbook's compiled formulas. It is one object, which each formula in turn takes over. */
export class RunningFormula implements Runtime {
  sheet!: TrackedReader;
  row: number = 0;
  column: number = 0;
  formula!: Formula;
  /** Absent for a formula that is in no cell, whose dependencies are not tracked. */
  program: CachedProgram | undefined;
  scope: Scope | undefined;
  dates: Map<number, Temporal> | undefined;
  /** How many calls of `resolve`, as by INDIRECT, the formula is inside. */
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

  save(): SavedFormula {
    const { sheet, row, column, formula, program, scope, dates, indirections, work } = this;
    const call = this.calls.current;
    return { sheet, row, column, formula, program, scope, dates, indirections, work, call };
  }

  restore(saved: SavedFormula): void {
    this.begin(saved.sheet, saved.row, saved.column, saved.formula, saved.program);
    this.scope = saved.scope;
    this.dates = saved.dates;
    this.indirections = saved.indirections;
    this.work = saved.work;
    this.calls.current = saved.call;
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
    this.#services.timer.tick(cells);
  }

  /** Makes the formula depend on an area that its text does not name. */
  addDependency(sheet: number, area: Area): void {
    this.dynamicReads++;
    if (this.program) this.sheet.tracked.dependencies.addDynamic(this.row, this.column, sheet, area);
  }

  /** Makes the formula depend on a sheet's hidden rows, formats and widths. */
  dependOnRangeState(sheet: TrackedSheet): void {
    sheet.isRangeStateRead = true;
    if (this.program) (this.program.rangeStatesRead ??= new Set()).add(sheet.id);
  }
}
