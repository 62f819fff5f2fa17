import { CORE_WORDS } from './core/words.js';
import { ANNOUNCEMENTS_WORDS } from './features/announcements/words.js';
import { CLEAR_WORDS } from './features/clear/words.js';
import { CLIPBOARD_WORDS } from './features/clipboard/words.js';
import { CONDITIONAL_FORMAT_WORDS } from './features/conditional-formats/words.js';
import { FILES_WORDS } from './features/files/words.js';
import { FILTER_WORDS } from './features/filter/words.js';
import { FIND_WORDS } from './features/find/words.js';
import { FORMAT_DIALOG_WORDS } from './features/format-dialog/words.js';
import { FORMULA_HELP_WORDS } from './features/formula-help/words.js';
import { HISTORY_WORDS } from './features/history/words.js';
import { LAYOUT_WORDS } from './features/layout/words.js';
import { LINKS_WORDS } from './features/links/words.js';
import { MENU_WORDS } from './features/menu/words.js';
import { NAMES_WORDS } from './features/names/words.js';
import { NOTES_WORDS } from './features/notes/words.js';
import { NUMERIC_TEXT_WORDS } from './features/numeric-text/words.js';
import { OVERDUE_WORDS } from './features/overdue/words.js';
import { QUICK_ENTRY_WORDS } from './features/quick-entry/words.js';
import { SORT_WORDS } from './features/sort/words.js';
import { STRUCTURE_WORDS } from './features/structure/words.js';
import { STYLING_WORDS } from './features/styling/words.js';
import { TABLES_WORDS } from './features/tables/words.js';
import { TABS_WORDS } from './features/tabs/words.js';
import { TOOLBAR_WORDS } from './features/toolbar/words.js';
import { TOTALS_WORDS } from './features/totals/words.js';
import { VALIDATION_WORDS } from './features/validation/words.js';

/** The widget's own words. A function gets what its sentence has to name. */
export const STRINGS = {
  ...CORE_WORDS,
  ...CLEAR_WORDS,
  ...CLIPBOARD_WORDS,
  ...FILES_WORDS,
  ...FIND_WORDS,
  ...FORMAT_DIALOG_WORDS,
  ...FORMULA_HELP_WORDS,
  ...HISTORY_WORDS,
  ...LAYOUT_WORDS,
  ...MENU_WORDS,
  ...SORT_WORDS,
  ...STRUCTURE_WORDS,
  ...TOTALS_WORDS,
  ...QUICK_ENTRY_WORDS,
  ...ANNOUNCEMENTS_WORDS,
  ...OVERDUE_WORDS,
  ...STYLING_WORDS,
  ...CONDITIONAL_FORMAT_WORDS,
  ...NOTES_WORDS,
  ...TOOLBAR_WORDS,
  ...LINKS_WORDS,
  ...NUMERIC_TEXT_WORDS,
  ...TABLES_WORDS,
  ...NAMES_WORDS,
  ...TABS_WORDS,
  ...FILTER_WORDS,
  ...VALIDATION_WORDS,
};

export type Strings = typeof STRINGS;
