import type { Feature } from '../../core/feature.js';
import { Totals } from './totals.js';
import { STYLES } from './styles.js';
import type { TotalsWords } from './words.js';

export const TOTALS: Feature<TotalsWords> = {
  styles: STYLES,
  create: (core, words) => new Totals(core, words),
};
