import type { Context } from '../context.js';
import type { Operand } from '../grid.js';
import type { Formula } from '../syntax/formula.js';
import type { Temporal } from '../value.js';
import type { CallStack } from './call-stack.js';
import type { SharingState } from './sharing.js';

/** The variables of LET and LAMBDA, the latest first. The value of an omitted argument is `undefined`. */
export interface Scope {
  readonly value: Operand | undefined;
  readonly outer: Scope | undefined;
}

/** The state that compiled formulas run on. One serves a whole workbook. */
export interface Runtime extends Context, SharingState {
  /** Fills the holes of the shape that is running. */
  readonly formula: Formula;
  scope: Scope | undefined;
  dates: Map<number, Temporal> | undefined;
  readonly calls: CallStack;
  /** Called in any loop that may be long. It throws once the calculation has run out of time. */
  checkTime(): void;
}
