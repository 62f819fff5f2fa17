import type { Feature } from '../../core/feature.js';
import type { TabsStrings } from './strings.js';
import { STYLES } from './styles.js';
import { TabStrip } from './tab-strip.js';

export const TABS: Feature<TabsStrings> = {
  styles: STYLES,
  create: (core, strings) => new TabStrip(core, strings),
};
