import type { Feature } from '../../core/feature.js';
import { Finder } from './finder.js';
import type { FindStrings } from './strings.js';
import { STYLES } from './styles.js';

export const FIND: Feature<FindStrings> = {
  styles: STYLES,
  create: (core, strings) => new Finder(core, strings),
};
