import type { ExpressionCacheState } from '../caches/expression-cache.js';
import type { Context } from '../context.js';
import type { Formula } from '../syntax/formula.js';
import { Matrix, type Operand } from '../value-grid.js';
import type { Temporal } from '../value.js';
import type { CallStack } from './call-stack.js';

/** A linked list of LET and LAMBDA variables, innermost first. An omitted argument is `undefined`. */
export interface Scope {
  readonly value: Operand | undefined;
  readonly outer: Scope | undefined;
}

/** The state that compiled formulas run on, one for each workbook. */
export interface Runtime extends Context, ExpressionCacheState {
  /** The running formula, which fills the holes of its template. */
  readonly formula: Formula;
  scope: Scope | undefined;
  dates: Map<number, Temporal> | undefined;
  readonly calls: CallStack;
  /** Throws once the deadline has passed. Call it in long loops, and for work on many cells. */
  checkTime(cells?: number): void;
}

/** Returns `result`. If that is an array, adds its size to `work` and checks the deadline. */
export function countWork(result: Operand, runtime: Runtime): Operand {
  if (typeof result !== 'object' || !(result instanceof Matrix)) return result;
  runtime.work += result.values.length;
  runtime.checkTime(result.values.length);
  return result;
}
