import type { Feature } from '../../core/feature.js';
import { STYLES } from './styles.js';
import { Toolbar } from './toolbar.js';
import type { ToolbarWords } from './words.js';

export const TOOLBAR: Feature<ToolbarWords> = {
  styles: STYLES,
  create: (core, words) => new Toolbar(core, words),
};
