import { textUpTo } from '../checks.js';
import type { RangeField } from '../field.js';
import { lineField, type LineValues } from '../maps/line-field.js';

/** Excel's limit for the name of a table's column. */
const MAX_TITLE_LENGTH = 255;

export function checkTitle(title: unknown): string {
  return textUpTo(MAX_TITLE_LENGTH)(title, 'A column title');
}

/** The titles that the column headers show in place of letters. */
export const TITLES: RangeField<LineValues<string>> = lineField({
  axis: 'columns',
  read: checkTitle,
  startEmpty: true,
});
