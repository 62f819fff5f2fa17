import type { Feature } from '../../core/feature.js';
import { SelectionTotals } from './selection-totals.js';
import type { TotalsStrings } from './strings.js';
import { STYLES } from './styles.js';

export const TOTALS: Feature<TotalsStrings> = {
  styles: STYLES,
  create: (core, strings) => new SelectionTotals(core, strings),
};
