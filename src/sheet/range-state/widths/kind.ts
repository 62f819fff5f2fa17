import { checkWidth } from '../../arguments.js';
import type { Kind } from '../kind.js';
import { lineKind, type Lines } from '../maps/line-kind.js';

/** The width of each column that was given one, in characters. */
export const WIDTHS: Kind<Lines<number>> = {
  ...lineKind({ axis: 'columns', read: checkWidth }),
  isInVersion1: true,
};
