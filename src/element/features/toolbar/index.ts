import type { Feature } from '../../core/feature.js';
import type { ToolbarStrings } from './strings.js';
import { STYLES } from './styles.js';
import { Toolbar } from './toolbar.js';

export const TOOLBAR: Feature<ToolbarStrings> = {
  styles: STYLES,
  create: (core, strings) => new Toolbar(core, strings),
};
