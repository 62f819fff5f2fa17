import type { Color, Style } from '../styles/types.js';

/** A string that starts with `=` is a formula. */
export type RuleOperand = number | string | boolean;

export const COMPARISONS = ['=', '<>', '<', '<=', '>', '>='] as const;
export const TEXT_TESTS = ['contains', 'notContains', 'beginsWith', 'endsWith'] as const;

/** Excel's icon sets. The digit is the number of icons. */
export const ICON_SETS = [
  '3Arrows',
  '3ArrowsGray',
  '3Flags',
  '3TrafficLights1',
  '3TrafficLights2',
  '3Signs',
  '3Symbols',
  '3Symbols2',
  '3Stars',
  '3Triangles',
  '4Arrows',
  '4ArrowsGray',
  '4RedToBlack',
  '4Rating',
  '4TrafficLights',
  '5Arrows',
  '5ArrowsGray',
  '5Rating',
  '5Quarters',
  '5Boxes',
] as const;

export type Comparison = (typeof COMPARISONS)[number];
export type TextTest = (typeof TEXT_TESTS)[number];
export type IconSet = (typeof ICON_SETS)[number];

export type Condition =
  | { readonly type: 'compare'; readonly operator: Comparison; readonly value: RuleOperand }
  | { readonly type: 'between' | 'notBetween'; readonly min: RuleOperand; readonly max: RuleOperand }
  | { readonly type: 'formula'; readonly formula: string }
  | { readonly type: TextTest; readonly text: string }
  | { readonly type: 'blank' | 'notBlank' | 'error' | 'notError' | 'duplicate' | 'unique' }
  | { readonly type: 'top' | 'bottom'; readonly count: number; readonly percent?: boolean }
  /** Compares with the mean, moved outwards by a number of standard deviations. */
  | { readonly type: 'average'; readonly operator: Comparison; readonly deviations?: number };

/** A style and a number format for the cells that meet a condition. */
export type Highlight = Condition & {
  readonly style?: Style;
  readonly format?: string;
  /** Excel's "Stop if true": whether later rules are skipped for a cell that meets the condition. */
  readonly stop?: boolean;
};

/** A point among the numbers of a rule's range. */
export interface Threshold {
  readonly type: 'min' | 'max' | 'number' | 'percent' | 'percentile';
  /** A number, or a formula that starts with `=`. `min` and `max` have none. */
  readonly value?: number | string;
  /** In an icon set, whether a number must exceed the threshold, not just reach it. */
  readonly exclusive?: boolean;
}

export interface ColorScale {
  readonly type: 'colorScale';
  /** Two or three, from low to high. */
  readonly stops: readonly (Threshold & { readonly color: Color })[];
}

export interface DataBar {
  readonly type: 'dataBar';
  readonly color: Color;
  readonly negativeColor?: Color;
  /** By default the bars run from zero, or from the minimum if it is negative. */
  readonly min?: Threshold;
  readonly max?: Threshold;
  readonly hideValue?: boolean;
}

export interface Icons {
  readonly type: 'iconSet';
  readonly icons: IconSet;
  /** Where each icon but the lowest starts. By default they divide the span of the numbers equally. */
  readonly thresholds?: readonly Threshold[];
  readonly reverse?: boolean;
  readonly hideValue?: boolean;
}

/** Formulas are written for the top left cell of the rule's range. */
export type ConditionalFormat = Highlight | ColorScale | DataBar | Icons;

export const NEGATIVE_BAR_COLOR = '#ff0000';
