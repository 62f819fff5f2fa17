import type { CSSResult } from 'lit';
import { HEADERS } from './header-styles.js';
import { LOOKS } from './looks/styles.js';
import { RANGE_BOXES } from './range-box-styles.js';
import { GRID } from './styles.js';

export const GRID_STYLES: CSSResult[] = [GRID, HEADERS, LOOKS, RANGE_BOXES];
