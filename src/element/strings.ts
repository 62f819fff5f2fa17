import { CORE_STRINGS } from './core/strings.js';
import { ANNOUNCEMENTS_STRINGS } from './features/announcements/strings.js';
import { CLEAR_STRINGS } from './features/clear/strings.js';
import { CLIPBOARD_STRINGS } from './features/clipboard/strings.js';
import { CONDITIONAL_FORMAT_STRINGS } from './features/conditional-formats/strings.js';
import { FILES_STRINGS } from './features/files/strings.js';
import { FILTER_STRINGS } from './features/filter/strings.js';
import { FIND_STRINGS } from './features/find/strings.js';
import { FORMAT_DIALOG_STRINGS } from './features/format-dialog/strings.js';
import { FORMULA_HELP_STRINGS } from './features/formula-help/strings.js';
import { HISTORY_STRINGS } from './features/history/strings.js';
import { INSERT_DELETE_STRINGS } from './features/insert-delete/strings.js';
import { LINKS_STRINGS } from './features/links/strings.js';
import { MENU_STRINGS } from './features/menu/strings.js';
import { NAMES_STRINGS } from './features/names/strings.js';
import { NOTES_STRINGS } from './features/notes/strings.js';
import { NUMERIC_TEXT_STRINGS } from './features/numeric-text/strings.js';
import { QUICK_ENTRY_STRINGS } from './features/quick-entry/strings.js';
import { RESIZE_STRINGS } from './features/resize/strings.js';
import { SORT_STRINGS } from './features/sort/strings.js';
import { STYLING_STRINGS } from './features/styling/strings.js';
import { TABLES_STRINGS } from './features/tables/strings.js';
import { TABS_STRINGS } from './features/tabs/strings.js';
import { TIMEOUT_STRINGS } from './features/timeout/strings.js';
import { TOOLBAR_STRINGS } from './features/toolbar/strings.js';
import { TOTALS_STRINGS } from './features/totals/strings.js';
import { VALIDATION_STRINGS } from './features/validation/strings.js';

/** The default English texts of the user interface. A text with parameters is a function. */
export const STRINGS = {
  ...CORE_STRINGS,
  ...CLEAR_STRINGS,
  ...CLIPBOARD_STRINGS,
  ...FILES_STRINGS,
  ...FIND_STRINGS,
  ...FORMAT_DIALOG_STRINGS,
  ...FORMULA_HELP_STRINGS,
  ...HISTORY_STRINGS,
  ...RESIZE_STRINGS,
  ...MENU_STRINGS,
  ...SORT_STRINGS,
  ...INSERT_DELETE_STRINGS,
  ...TOTALS_STRINGS,
  ...QUICK_ENTRY_STRINGS,
  ...ANNOUNCEMENTS_STRINGS,
  ...TIMEOUT_STRINGS,
  ...STYLING_STRINGS,
  ...CONDITIONAL_FORMAT_STRINGS,
  ...NOTES_STRINGS,
  ...TOOLBAR_STRINGS,
  ...LINKS_STRINGS,
  ...NUMERIC_TEXT_STRINGS,
  ...TABLES_STRINGS,
  ...NAMES_STRINGS,
  ...TABS_STRINGS,
  ...FILTER_STRINGS,
  ...VALIDATION_STRINGS,
};

export type Strings = typeof STRINGS;
