import type { Definition } from '../toolkit.js';
import { BASES } from './bases.js';
import { CONVERT } from './convert.js';
import { SPECIAL } from './special.js';

export const ENGINEERING: Definition[] = [...BASES, ...CONVERT, ...SPECIAL];
