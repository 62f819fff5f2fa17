/** A number, or a formula that starts with `=`. For a date it may also be written as `2024-03-04`. */
export type Bound = number | string;

interface BoundsTest {
  readonly type: 'number' | 'integer' | 'date' | 'length';
  readonly min?: Bound;
  readonly max?: Bound;
  /** Whether the bounds themselves are invalid. */
  readonly exclusive?: boolean;
  /** Whether the entry must lie outside the bounds instead. */
  readonly outside?: boolean;
}

type RuleTest =
  | {
      readonly type: 'list';
      readonly values?: readonly (number | string | boolean)[];
      readonly formula?: string;
    }
  | { readonly type: 'checkbox' }
  | { readonly type: 'any' }
  | { readonly type: 'formula'; readonly formula: string }
  | BoundsTest;

/** What the user may enter in a cell. Formulas are written for the top left cell of the rule's range. */
export type Rule = RuleTest & {
  readonly required?: boolean;
  /** Shown when an entry violates the rule. */
  readonly message?: string;
  /** Shown while the cell is active. */
  readonly prompt?: string;
  /** When false, an invalid entry is accepted and marked. The default is true. */
  readonly strict?: boolean;
};

export type BoundsRule = Extract<Rule, BoundsTest>;
export type ListRule = Extract<Rule, { type: 'list' }>;

/** Why a cell is invalid, as a flag of the browser's `ValidityState`. */
export type ValidityFlag =
  | 'valueMissing'
  | 'typeMismatch'
  | 'stepMismatch'
  | 'rangeUnderflow'
  | 'rangeOverflow'
  | 'tooShort'
  | 'tooLong';

export interface Violation {
  readonly row: number;
  readonly column: number;
  readonly rule: Rule;
  readonly reason: ValidityFlag;
}
