import { COMPLEX } from './complex/index.js';
import { DATABASE } from './database/index.js';
import { DISTRIBUTIONS } from './distributions/index.js';
import { ENGINEERING } from './engineering/index.js';
import { FINANCE } from './finance/index.js';
import { MATH } from './math/index.js';
import { REGEX } from './regex/index.js';
import { STATISTICS } from './statistics/index.js';
import type { Definition } from './toolkit.js';

export const SPECIALIST_GROUPS: Readonly<Record<string, readonly Definition[]>> = {
  'More math': MATH,
  'More statistics': STATISTICS,
  Distributions: DISTRIBUTIONS,
  'Regular expressions': REGEX,
  'Securities and more finance': FINANCE,
  Engineering: ENGINEERING,
  'Complex numbers': COMPLEX,
  Databases: DATABASE,
};
