import type { Feature } from '../../core/feature.js';
import { STYLES } from './styles.js';
import { TabStrip } from './tab-strip.js';
import type { TabsWords } from './words.js';

/** The tabs of a workbook's sheets. */
export const TABS: Feature<TabsWords> = {
  styles: STYLES,
  create: (core, words) => new TabStrip(core, words),
};
