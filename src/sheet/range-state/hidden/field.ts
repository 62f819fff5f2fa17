import { oneOf } from '../checks.js';
import type { Axis, RangeField } from '../field.js';
import { lineField, type Lines } from '../maps/line-field.js';

function hiddenField(axis: Axis): RangeField<Lines<true>> {
  return lineField<true>({ axis, read: (value) => oneOf(true)(value, 'The value'), startEmpty: true });
}

/** The rows that were hidden by hand. A filter keeps those that it hides. */
export const HIDDEN_ROWS: RangeField<Lines<true>> = hiddenField('rows');
export const HIDDEN_COLUMNS: RangeField<Lines<true>> = hiddenField('columns');
