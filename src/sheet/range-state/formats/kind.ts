import { refuse } from '../../arguments.js';
import { compileFormat } from '../../display/cell-format.js';
import type { Kind } from '../kind.js';
import { cellKind } from '../maps/cell-kind.js';
import type { CellMap } from '../maps/cell-map.js';

/** The number format of each cell. */
export const FORMATS: Kind<CellMap<string>> = {
  ...cellKind<string>({
    read(format, { locale }) {
      if (typeof format !== 'string') refuse('A format', 'a string', format);
      if (format) compileFormat(format, locale);
      return format || undefined;
    },
  }),
  isInVersion1: true,
};
