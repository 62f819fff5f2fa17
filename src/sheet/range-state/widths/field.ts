import { checkWidth } from '../../arguments.js';
import type { RangeField } from '../field.js';
import { lineField, type LineValues } from '../maps/line-field.js';

/** Explicit column widths, in characters. */
export const WIDTHS: RangeField<LineValues<number>> = {
  ...lineField({ axis: 'columns', read: checkWidth }),
  isInVersion1: true,
};
