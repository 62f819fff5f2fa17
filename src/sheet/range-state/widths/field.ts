import { checkWidth } from '../../arguments.js';
import type { RangeField } from '../field.js';
import { lineField, type Lines } from '../maps/line-field.js';

/** The width of each column that was given one, in characters. */
export const WIDTHS: RangeField<Lines<number>> = {
  ...lineField({ axis: 'columns', read: checkWidth }),
  isInVersion1: true,
};
