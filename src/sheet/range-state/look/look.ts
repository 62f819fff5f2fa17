import type { IconSet } from '../conditional/types.js';
import type { Color, Style } from '../styles/types.js';

/** A data bar. Its ends are shares of the cell's width, from 0 at the left to 1. */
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

/** All that decides how a cell is painted, besides its value. */
export interface Look {
  /** Cells that look alike nearly always have the same object, so what is made of it can be cached by it. */
  style?: Style;
  /** A conditional number format, which takes the place of the cell's own. */
  format?: string;
  bar?: Bar;
  icon?: Icon;
  /** Whether only the bar or the icon is painted. */
  hidesValue?: boolean;
}
