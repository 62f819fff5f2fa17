import type { Definition } from '../toolkit.js';
import { COUNTING } from './counting.js';
import { MATRICES } from './matrices.js';
import { NUMERALS } from './numerals.js';
import { SERIES } from './series.js';
import { TRIGONOMETRY } from './trigonometry.js';

export const MATH: Definition[] = [...COUNTING, ...MATRICES, ...NUMERALS, ...SERIES, ...TRIGONOMETRY];
