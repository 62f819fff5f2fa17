import type { Area } from '../../../formula/area.js';
import type { Comparison, TextTest } from '../conditional/types.js';
import type { LineMap } from '../maps/line-map.js';

export type Constant = number | string | boolean;

export interface FilterCondition {
  readonly operator: Comparison | TextTest;
  readonly value: Constant;
}

/** What the rows that stay in view have in one column. */
export type Criterion = {
  /** Counted from the filter's first column. */
  readonly column: number;
} & (
  | {
      readonly type: 'values';
      /** The empty string stands for blank cells. */
      readonly values: readonly Constant[];
    }
  | {
      readonly type: 'conditions';
      readonly conditions: readonly FilterCondition[];
      /** Whether one of them is enough. */
      readonly any?: boolean;
    }
  | { readonly type: 'top' | 'bottom'; readonly count: number; readonly percent?: boolean }
);

export interface Filter {
  /** Its first row is the header, which has the buttons. */
  readonly area: Area;
  /** It starts with the sheet's first row, which is no header: the columns' titles have the buttons. */
  readonly isTitled?: boolean;
  readonly criteria: readonly Criterion[];
  /** As in Excel, these are settled when the filter is applied, and do not change as cells are edited. */
  readonly hiddenRows: LineMap<true | undefined>;
}
