import type { Definition } from '../../declaration.js';
import { ELEMENTARY } from './elementary.js';
import { INTEGERS } from './integers.js';
import { ROUNDING } from './rounding.js';
import { SUBTOTALS } from './subtotals.js';
import { SUMS } from './sums.js';

export const MATH: Definition[] = [...SUMS, ...SUBTOTALS, ...ROUNDING, ...ELEMENTARY, ...INTEGERS];
