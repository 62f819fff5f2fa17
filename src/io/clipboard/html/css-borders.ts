import type { BorderStyle } from '../../../sheet/range-state/styles/types.js';

/** The nearest CSS to each of Excel's border styles. */
export const CSS_BORDERS: Readonly<Record<BorderStyle, [points: number, line: string]>> = {
  thin: [0.5, 'solid'],
  medium: [1, 'solid'],
  thick: [1.5, 'solid'],
  double: [2, 'double'],
  dotted: [0.5, 'dotted'],
  hair: [0.5, 'dotted'],
  dashed: [0.5, 'dashed'],
  dashDot: [0.5, 'dashed'],
  dashDotDot: [0.5, 'dashed'],
  mediumDashed: [1, 'dashed'],
  mediumDashDot: [1, 'dashed'],
  mediumDashDotDot: [1, 'dashed'],
  slantDashDot: [1, 'dashed'],
};
