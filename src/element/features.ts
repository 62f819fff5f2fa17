import type { Feature } from './core/feature.js';
import { ANNOUNCEMENTS } from './features/announcements/index.js';
import { CLEAR } from './features/clear/index.js';
import { CLIPBOARD } from './features/clipboard/index.js';
import { COLUMN_TITLES } from './features/column-titles/index.js';
import { CONDITIONAL_FORMATS } from './features/conditional-formats/index.js';
import { FILES } from './features/files/index.js';
import { FILL } from './features/fill/index.js';
import { FILTER } from './features/filter/index.js';
import { FIND } from './features/find/index.js';
import { FORMAT_DIALOG } from './features/format-dialog/index.js';
import { FORMULA_HELP } from './features/formula-help/index.js';
import { HISTORY } from './features/history/index.js';
import { INSERT_DELETE } from './features/insert-delete/index.js';
import { LINKS } from './features/links/index.js';
import { MENU } from './features/menu/index.js';
import { NAMES } from './features/names/index.js';
import { NOTES } from './features/notes/index.js';
import { NUMERIC_TEXT } from './features/numeric-text/index.js';
import { QUICK_ENTRY } from './features/quick-entry/index.js';
import { RESIZE } from './features/resize/index.js';
import { SORT } from './features/sort/index.js';
import { STYLING } from './features/styling/index.js';
import { TABLES } from './features/tables/index.js';
import { TABS } from './features/tabs/index.js';
import { TIMEOUT } from './features/timeout/index.js';
import { TOOLBAR } from './features/toolbar/index.js';
import { TOTALS } from './features/totals/index.js';
import { VALIDATION } from './features/validation/index.js';
import type { Strings } from './strings.js';

/** This order holds within menu groups, in rendered regions and in the manual. `strings.ts` lists their strings. */
export const FEATURES: Feature<Strings>[] = [
  HISTORY,
  CLIPBOARD,
  CLEAR,
  FILL,
  QUICK_ENTRY,
  INSERT_DELETE,
  SORT,
  FORMAT_DIALOG,
  STYLING,
  CONDITIONAL_FORMATS,
  NOTES,
  LINKS,
  FILTER,
  VALIDATION,
  TOOLBAR,
  RESIZE,
  TABLES,
  NAMES,
  TABS,
  FILES,
  FIND,
  MENU,
  FORMULA_HELP,
  TOTALS,
  ANNOUNCEMENTS,
  TIMEOUT,
  NUMERIC_TEXT,
  COLUMN_TITLES,
];
