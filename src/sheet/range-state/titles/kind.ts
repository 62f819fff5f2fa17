import { textUpTo } from '../checks.js';
import type { Kind } from '../kind.js';
import { lineKind, type Lines } from '../maps/line-kind.js';

/** As for the columns of Excel's tables. */
const MAX_TITLE_LENGTH = 255;

export function checkTitle(title: unknown): string {
  return textUpTo(MAX_TITLE_LENGTH)(title, 'A column title');
}

/** What the header shows for a column in place of its letters. */
export const TITLES: Kind<Lines<string>> = lineKind({ axis: 'columns', read: checkTitle, startEmpty: true });
