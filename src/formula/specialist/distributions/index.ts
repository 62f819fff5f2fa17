import type { Definition } from '../toolkit.js';
import { BETA } from './beta.js';
import { COUNTS } from './counts.js';
import { ELEMENTARY } from './elementary.js';
import { GAMMA } from './gamma.js';
import { HYPERGEOMETRIC } from './hypergeometric.js';
import { SIGNIFICANCE } from './significance.js';
import { STUDENT } from './student.js';

export const DISTRIBUTIONS: Definition[] = [
  ...BETA,
  ...COUNTS,
  ...ELEMENTARY,
  ...GAMMA,
  ...HYPERGEOMETRIC,
  ...SIGNIFICANCE,
  ...STUDENT,
];
