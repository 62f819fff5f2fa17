import type { CSSResult } from 'lit';
import { EDITING } from '../editing/styles.js';
import { GRID_STYLES } from '../grid/all-styles.js';
import { CONTROLS } from '../ui/control-styles.js';
import { POPOVERS } from '../ui/styles.js';
import { FRAME } from './frame.js';
import { THEME } from './theme.js';

export const CORE_STYLES: CSSResult[] = [FRAME, ...GRID_STYLES, POPOVERS, CONTROLS, EDITING, THEME];
