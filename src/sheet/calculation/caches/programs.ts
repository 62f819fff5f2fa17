import { compile } from '../../../formula/evaluation/compile.js';
import type { Environment } from '../../../formula/evaluation/linker.js';
import type { Program, Use } from '../../../formula/evaluation/program.js';
import type { Formula } from '../../../formula/syntax/formula.js';
import type { Shape } from '../../../formula/syntax/shape.js';
import type { Rollback } from '../rollback.js';

export interface VersionedEnvironment extends Environment {
  /** Grows whenever the answers may have changed. */
  readonly version: number;
}

/** A program, with what its formulas have been seen to ask for while they ran. */
export interface KeptProgram extends Program {
  readsOutline: boolean;
  /** The ids of the sheets whose hidden rows, formats or widths were read. */
  layoutsRead: Set<number> | undefined;
  /** The version of the environment for which it was last found current. */
  checked: number;
}

/** The compiled shapes of one sheet. */
export class Programs {
  readonly #sheet: number;
  readonly #use: Use;
  readonly #environment: VersionedEnvironment;
  readonly #rollback: Rollback;
  readonly #byShape = new WeakMap<Shape, KeptProgram>();
  /** The next formula mostly has the shape of the last. */
  #lastShape: Shape | undefined;
  #last: KeptProgram | undefined;

  constructor(sheet: number, use: Use, environment: VersionedEnvironment, rollback: Rollback) {
    this.#sheet = sheet;
    this.#use = use;
    this.#environment = environment;
    this.#rollback = rollback;
  }

  /** What a shape was last compiled to, whether or not that is still current. */
  peek(shape: Shape): KeptProgram | undefined {
    return this.#byShape.get(shape);
  }

  get(formula: Formula, row: number, column: number): KeptProgram {
    if (formula.shape !== this.#lastShape || this.#last!.checked !== this.#environment.version) {
      this.#last = this.#find(formula, row, column);
      this.#lastShape = formula.shape;
    }
    return this.#last!;
  }

  #find(formula: Formula, row: number, column: number): KeptProgram {
    const { version } = this.#environment;
    const known = this.#byShape.get(formula.shape);
    if (known && (known.checked === version || known.isCurrent())) {
      known.checked = version;
      return known;
    }
    const { evaluate, precedents, volatile, readsPlaces, givesDates, depth, isCurrent } = compile(
      formula,
      { row, column },
      this.#sheet,
      this.#use,
      this.#environment,
    );
    const program: KeptProgram = {
      evaluate,
      precedents,
      volatile,
      readsPlaces,
      givesDates,
      depth,
      isCurrent,
      readsOutline: false,
      layoutsRead: undefined,
      checked: version,
    };
    this.#rollback.set(this.#byShape, formula.shape, program);
    this.#rollback.note(() => (this.#lastShape = undefined));
    return program;
  }
}
