import type { IconSet } from '../conditional/types.js';
import type { Color, Style } from '../styles/types.js';

/** A data bar. Its ends are fractions of the cell's width, from 0 at the left to 1. */
export interface Bar {
  readonly color: Color;
  readonly start: number;
  readonly end: number;
}

export interface Icon {
  readonly set: IconSet;
  /** 0 is the icon of the lowest numbers: the red one, the arrow down or the empty one. */
  readonly index: number;
}

/** Everything that decides how a cell is painted, besides its value. */
export interface Look {
  /** Equal styles are nearly always one object, so this can serve as a cache key. */
  style?: Style;
  /** A conditional number format, which overrides the cell's own. */
  format?: string;
  bar?: Bar;
  icon?: Icon;
  /** Whether only the bar or the icon is painted. */
  hidesValue?: boolean;
}
