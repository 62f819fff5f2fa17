import type { ExpressionCacheState } from '../caches/expression-cache.js';
import type { Context } from '../context.js';
import type { Formula } from '../syntax/formula.js';
import { Matrix, type Operand } from '../value-grid.js';
import type { Temporal } from '../value.js';
import type { CallStack } from './call-stack.js';

/** The variables of LET and LAMBDA, the latest first. The value of an omitted argument is `undefined`. */
export interface Scope {
  readonly value: Operand | undefined;
  readonly outer: Scope | undefined;
}

/** The state that compiled formulas run on. One serves a whole workbook. */
export interface Runtime extends Context, ExpressionCacheState {
  /** Fills the holes of the shape that is running. */
  readonly formula: Formula;
  scope: Scope | undefined;
  dates: Map<number, Temporal> | undefined;
  readonly calls: CallStack;
  /** Called in any loop that may be long, and for work on many cells. It throws once the time has run out. */
  checkTime(cells?: number): void;
}

/** Passes on the result of a step. An array counts as work, and calls for a look at the time. */
export function timed(result: Operand, runtime: Runtime): Operand {
  if (typeof result !== 'object' || !(result instanceof Matrix)) return result;
  runtime.work += result.values.length;
  runtime.checkTime(result.values.length);
  return result;
}
