import type { CSSResult } from 'lit';
import { HEADERS } from './header-styles.js';
import { LOOKS } from './looks/styles.js';
import { OUTLINES } from './outline-styles.js';
import { GRID } from './styles.js';

export const GRID_STYLES: CSSResult[] = [GRID, HEADERS, LOOKS, OUTLINES];
