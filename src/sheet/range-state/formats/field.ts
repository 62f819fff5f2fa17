import { refuse } from '../../arguments.js';
import { compileFormat } from '../../display/cell-format.js';
import type { RangeField } from '../field.js';
import { cellField } from '../maps/cell-field.js';
import type { CellMap } from '../maps/cell-map.js';

/** The number format of each cell. */
export const FORMATS: RangeField<CellMap<string>> = {
  ...cellField<string>({
    read(format, { locale }) {
      if (typeof format !== 'string') refuse('A format', 'a string', format);
      if (format) compileFormat(format, locale);
      return format || undefined;
    },
  }),
  isInVersion1: true,
};
