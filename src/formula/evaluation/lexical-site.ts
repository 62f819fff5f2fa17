import type { Lazy } from '../declaration.js';
import type { Expression } from '../syntax/expression.js';
import type { Formula } from '../syntax/formula.js';
import type { Linker } from './linker.js';
import type { ReferenceUse } from './program.js';

/** An expression's lexical context, which decides what its names and references mean. */
export interface LexicalSite {
  /** The enclosing formula: a cell's, or with `isName` a defined name's. */
  readonly formula: Formula;
  readonly isName: boolean;
  /** The sheet of references without a prefix. Its defined names shadow the workbook's. */
  readonly sheet: number;
  /** The variables in scope, in upper case, innermost first. */
  readonly variables: readonly string[];
}

/** The `Compiler` as its helper modules see it. */
export interface CompilerApi {
  readonly linker: Linker;
  /** How many closures enclose the one being compiled. */
  readonly depth: number;
  compile(expression: Expression, use: ReferenceUse, site: LexicalSite): Lazy;
  /** Runs `compile` and returns the nesting depth of the closures that it made. */
  measureDepth(compile: () => void): number;
  /** Records that the closure being compiled calls others `depth` deep. */
  recordDepth(depth: number): void;
  /** Queues `compile` until the rest of the program is compiled. */
  defer(compile: () => void): void;
}
