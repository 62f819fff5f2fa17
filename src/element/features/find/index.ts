import type { Feature } from '../../core/feature.js';
import { Finder } from './finder.js';
import { STYLES } from './styles.js';
import type { FindWords } from './words.js';

export const FIND: Feature<FindWords> = { styles: STYLES, create: (core, words) => new Finder(core, words) };
