import type { Feature } from '../../core/feature.js';
import { Finder } from './finder.js';
import { STYLES } from './styles.js';
import type { FindStrings } from './strings.js';

export const FIND: Feature<FindStrings> = {
  styles: STYLES,
  create: (core, strings) => new Finder(core, strings),
};
