import type { Value } from '../../../formula/value.js';
import type { Statistics } from './statistics.js';
import type { Operand } from './types.js';

/** A cell, as one rule sees it. */
export interface Subject {
  readonly value: Value;
  /** Those of all the rule's cells. */
  statistics(): Statistics;
  /** A constant as it is, and what a formula gives in this cell. */
  resolve(operand: Operand): Value;
}
