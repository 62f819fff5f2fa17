import { compile } from '../evaluation/compile.js';
import type { Environment } from '../evaluation/linker.js';
import type { Program, ReferenceUse } from '../evaluation/program.js';
import type { FormulaTemplate } from '../syntax/formula-template.js';
import type { Formula } from '../syntax/formula.js';

/** Records writes, so that a recalculation that is abandoned can take them back. */
export interface UndoLog {
  set<K extends object, V>(map: WeakMap<K, V>, key: K, value: V): void;
  onUndo(undo: () => void): void;
}

export interface VersionedEnvironment extends Environment {
  /** Grows whenever a sheet, name, table or function may have changed. */
  readonly version: number;
}

/** A program, with what its formulas have been seen to ask for while they ran. */
export interface CachedProgram extends Program {
  readsStructure: boolean;
  /** The ids of the sheets whose hidden rows, formats or widths were read. */
  rangeStatesRead: Set<number> | undefined;
  /** The environment's version when `isCurrent` last held. */
  checkedVersion: number;
}

/** Compiles each formula template of one sheet once, and again when something that it looked up has changed. */
export class ProgramCache {
  readonly #sheet: number;
  readonly #use: ReferenceUse;
  readonly #environment: VersionedEnvironment;
  readonly #rollback: UndoLog;
  readonly #byTemplate = new WeakMap<FormulaTemplate, CachedProgram>();
  /** The next formula mostly has the template of the last. */
  #lastTemplate: FormulaTemplate | undefined;
  #last: CachedProgram | undefined;

  constructor(sheet: number, use: ReferenceUse, environment: VersionedEnvironment, rollback: UndoLog) {
    this.#sheet = sheet;
    this.#use = use;
    this.#environment = environment;
    this.#rollback = rollback;
  }

  /** What a template was last compiled to, whether or not that is still current. */
  peek(template: FormulaTemplate): CachedProgram | undefined {
    return this.#byTemplate.get(template);
  }

  get(formula: Formula, row: number, column: number): CachedProgram {
    if (formula.template !== this.#lastTemplate || this.#last!.checkedVersion !== this.#environment.version) {
      this.#last = this.#find(formula, row, column);
      this.#lastTemplate = formula.template;
    }
    return this.#last!;
  }

  #find(formula: Formula, row: number, column: number): CachedProgram {
    const { version } = this.#environment;
    const known = this.#byTemplate.get(formula.template);
    if (known && (known.checkedVersion === version || known.isCurrent())) {
      known.checkedVersion = version;
      return known;
    }
    const compiled = compile(formula, { row, column }, this.#sheet, this.#use, this.#environment);
    const { evaluate, precedents, volatile, readsPositions, givesDates, depth, isCurrent } = compiled;
    const program: CachedProgram = {
      evaluate,
      precedents,
      volatile,
      readsPositions,
      givesDates,
      depth,
      isCurrent,
      readsStructure: false,
      rangeStatesRead: undefined,
      checkedVersion: version,
    };
    this.#rollback.set(this.#byTemplate, formula.template, program);
    this.#rollback.onUndo(() => (this.#lastTemplate = undefined));
    return program;
  }
}
