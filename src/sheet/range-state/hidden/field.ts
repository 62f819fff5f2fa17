import { oneOf } from '../checks.js';
import type { Axis, RangeField } from '../field.js';
import { lineField, type LineValues } from '../maps/line-field.js';

function hiddenField(axis: Axis): RangeField<LineValues<true>> {
  return lineField<true>({ axis, read: (value) => oneOf(true)(value, 'The value'), startEmpty: true });
}

/** The rows hidden by hand. Each filter stores its own hidden rows. */
export const HIDDEN_ROWS: RangeField<LineValues<true>> = hiddenField('rows');
export const HIDDEN_COLUMNS: RangeField<LineValues<true>> = hiddenField('columns');
