import { CONDITIONAL_FORMATS } from './conditional/kind.js';
import { FILTERS } from './filter/kind.js';
import { FORMATS } from './formats/kind.js';
import { HEIGHTS } from './heights/kind.js';
import { HIDDEN_COLUMNS, HIDDEN_ROWS } from './hidden/kind.js';
import { LINKS } from './links/kind.js';
import { MERGES } from './merges/kind.js';
import { NOTES } from './notes/kind.js';
import { SETTINGS } from './settings/kind.js';
import { STYLES } from './styles/kind.js';
import { TITLES } from './titles/kind.js';
import { VALIDATIONS } from './validation/kind.js';
import { WIDTHS } from './widths/kind.js';

/** Every kind of range state, by the name of its member in the document. */
export const KINDS = {
  formats: FORMATS,
  widths: WIDTHS,
  heights: HEIGHTS,
  hiddenRows: HIDDEN_ROWS,
  hiddenColumns: HIDDEN_COLUMNS,
  styles: STYLES,
  merges: MERGES,
  conditionalFormats: CONDITIONAL_FORMATS,
  notes: NOTES,
  links: LINKS,
  validations: VALIDATIONS,
  filters: FILTERS,
  titles: TITLES,
  settings: SETTINGS,
};

export type KindName = keyof typeof KINDS;
export type StateOf<Name extends KindName> = (typeof KINDS)[Name]['empty'];
