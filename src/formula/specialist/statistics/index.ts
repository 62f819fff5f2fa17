import type { Definition } from '../toolkit.js';
import { DESCRIPTIVE } from './descriptive.js';
import { REGRESSION } from './regression.js';

export const STATISTICS: Definition[] = [...DESCRIPTIVE, ...REGRESSION];
