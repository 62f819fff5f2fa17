import type { Feature } from '../../core/feature.js';
import { Totals } from './totals.js';
import { STYLES } from './styles.js';
import type { TotalsStrings } from './strings.js';

export const TOTALS: Feature<TotalsStrings> = {
  styles: STYLES,
  create: (core, strings) => new Totals(core, strings),
};
