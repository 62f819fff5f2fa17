import type { Area } from '../../../formula/area.js';
import type { Comparison, TextTest } from '../conditional/types.js';
import type { LineMap } from '../maps/line-map.js';

export type Constant = number | string | boolean;

export interface FilterCondition {
  readonly operator: Comparison | TextTest;
  readonly value: Constant;
}

/** The test that a row must pass in one column to stay visible. */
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
      /** Whether one condition is enough. By default all must pass. */
      readonly any?: boolean;
    }
  | { readonly type: 'top' | 'bottom'; readonly count: number; readonly percent?: boolean }
);

export interface Filter {
  /** The first row is the header, which has the buttons, unless `isTitled`. */
  readonly area: Area;
  /** Whether the column titles have the buttons. The area then starts at row 0 and has no header row. */
  readonly isTitled?: boolean;
  readonly criteria: readonly Criterion[];
  /** As in Excel, these are fixed when the filter is applied, and do not change as cells are edited. */
  readonly hiddenRows: LineMap<true | undefined>;
}
