import type { CSSResult } from 'lit';
import { OUTLINES } from './outline-styles.js';
import { GRID } from './styles.js';

export const GRID_STYLES: CSSResult[] = [GRID, OUTLINES];
