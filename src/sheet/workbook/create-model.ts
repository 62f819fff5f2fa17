import { checkArithmetic, checkInteger, checkLocale, MAX_DISPLAY_WIDTH } from '../arguments.js';
import { updateTables } from '../tables/update-tables.js';
import type { SheetOptions } from '../types.js';
import { WorkbookModel } from './workbook-model.js';

export function createWorkbookModel({
  maxDisplayWidth = 8,
  locale = 'en-US',
  arithmetic,
}: SheetOptions = {}): WorkbookModel {
  if (maxDisplayWidth !== 'auto') checkInteger('maxDisplayWidth', maxDisplayWidth, 1, MAX_DISPLAY_WIDTH);
  if (arithmetic !== undefined) checkArithmetic(arithmetic);
  return new WorkbookModel({ maxDisplayWidth, locale: checkLocale(locale), arithmetic }, updateTables);
}
