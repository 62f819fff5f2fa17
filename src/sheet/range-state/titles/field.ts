import { textUpTo } from '../checks.js';
import type { RangeField } from '../field.js';
import { lineField, type Lines } from '../maps/line-field.js';

/** As for the columns of Excel's tables. */
const MAX_TITLE_LENGTH = 255;

export function checkTitle(title: unknown): string {
  return textUpTo(MAX_TITLE_LENGTH)(title, 'A column title');
}

/** What the header shows for a column in place of its letters. */
export const TITLES: RangeField<Lines<string>> = lineField({
  axis: 'columns',
  read: checkTitle,
  startEmpty: true,
});
