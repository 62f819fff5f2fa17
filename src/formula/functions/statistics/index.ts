import type { Definition } from '../../declaration.js';
import { FREQUENCIES } from './frequency.js';
import { NORMAL } from './normal.js';
import { ORDER } from './order.js';
import { REGRESSION } from './regression.js';
import { SPREAD } from './spread.js';
import { TOTALS } from './totals.js';

export const STATISTICS: Definition[] = [
  ...TOTALS,
  ...ORDER,
  ...FREQUENCIES,
  ...SPREAD,
  ...REGRESSION,
  ...NORMAL,
];
