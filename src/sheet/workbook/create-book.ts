import { checkArithmetic, checkInteger, checkLocale, MAX_DISPLAY_WIDTH } from '../arguments.js';
import { followEntries } from '../tables/follow-entries.js';
import type { SheetOptions } from '../types.js';
import { Book } from './book.js';

export function createBook({ maxDisplayWidth = 8, locale = 'en-US', arithmetic }: SheetOptions = {}): Book {
  if (maxDisplayWidth !== 'auto') checkInteger('maxDisplayWidth', maxDisplayWidth, 1, MAX_DISPLAY_WIDTH);
  if (arithmetic !== undefined) checkArithmetic(arithmetic);
  return new Book({ maxDisplayWidth, locale: checkLocale(locale), arithmetic }, followEntries);
}
