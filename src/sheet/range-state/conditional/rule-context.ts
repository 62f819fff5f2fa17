import type { Value } from '../../../formula/value.js';
import type { Statistics } from './statistics.js';
import type { RuleOperand } from './types.js';

/** The cell that a conditional format or filter criterion is evaluated for. */
export interface RuleContext {
  readonly value: Value;
  /** The statistics of all the rule's cells. */
  statistics(): Statistics;
  /** Evaluates a formula in this cell. A constant is returned as it is. */
  resolve(operand: RuleOperand): Value;
}
