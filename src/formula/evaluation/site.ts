import type { Lazy } from '../declaration.js';
import type { Expression } from '../syntax/expression.js';
import type { Formula } from '../syntax/formula.js';
import type { Linker } from './linker.js';
import type { Use } from './program.js';

/** Where an expression stands, which decides what its names and references mean. */
export interface Site {
  /** The formula that it is part of: a cell's, or a defined name's. */
  readonly formula: Formula;
  readonly isName: boolean;
  /** The sheet that references without a prefix are on, and whose own names come first. */
  readonly sheet: number;
  /** The variables that are bound there, in upper case, the latest first. */
  readonly variables: readonly string[];
}

/** What the parts of the compiler need of the whole. */
export interface Compiling {
  readonly linker: Linker;
  /** How many closures lie around the one being compiled. */
  readonly depth: number;
  compile(expression: Expression, use: Use, site: Site): Lazy;
  /** Runs `compile` and gives how many closures deep its expressions went. */
  measure(compile: () => void): number;
  /** Notes that the closure being compiled calls others that many deep. */
  reach(depth: number): void;
  /** Has `compile` run after all that is under way. */
  defer(compile: () => void): void;
}
