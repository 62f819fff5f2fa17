import { CONDITIONAL_FORMATS } from './conditional/field.js';
import { FILTERS } from './filter/field.js';
import { FORMATS } from './formats/field.js';
import { HEIGHTS } from './heights/field.js';
import { HIDDEN_COLUMNS, HIDDEN_ROWS } from './hidden/field.js';
import { LINKS } from './links/field.js';
import { MERGES } from './merges/field.js';
import { NOTES } from './notes/field.js';
import { SETTINGS } from './settings/field.js';
import { STYLES } from './styles/field.js';
import { TITLES } from './titles/field.js';
import { VALIDATIONS } from './validation/field.js';
import { WIDTHS } from './widths/field.js';

/** Every range field, by its key in the saved document. */
export const RANGE_FIELDS = {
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

export type RangeFieldName = keyof typeof RANGE_FIELDS;
export type StateOf<Name extends RangeFieldName> = (typeof RANGE_FIELDS)[Name]['empty'];
