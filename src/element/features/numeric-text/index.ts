import { isSkippedText } from '../../../sheet/operations/find-skipped-text.js';
import type { Cell } from '../../../sheet/types.js';
import type { Feature } from '../../core/feature.js';
import type { NumericTextStrings } from './strings.js';
import { STYLES } from './styles.js';

/** Marks numbers stored as text, where a total skips them. */
export const NUMERIC_TEXT: Feature<NumericTextStrings> = {
  styles: STYLES,
  create({ widget }, strings) {
    const isMarked = ({ value, row, column }: Cell): boolean =>
      typeof value === 'string' && isSkippedText(widget.model, row, column);
    return {
      decorateCell: (cell) =>
        isMarked(cell) ? { parts: 'numeric-text', title: strings.numericText } : undefined,
      statusNote: (cell) => (isMarked(cell) ? strings.numericText : undefined),
    };
  },
};
