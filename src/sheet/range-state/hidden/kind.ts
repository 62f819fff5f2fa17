import { oneOf } from '../checks.js';
import type { Axis, Kind } from '../kind.js';
import { lineKind, type Lines } from '../maps/line-kind.js';

function hiddenKind(axis: Axis): Kind<Lines<true>> {
  return lineKind<true>({ axis, read: (value) => oneOf(true)(value, 'The value'), startEmpty: true });
}

/** The rows that were hidden by hand. A filter keeps those that it hides. */
export const HIDDEN_ROWS: Kind<Lines<true>> = hiddenKind('rows');
export const HIDDEN_COLUMNS: Kind<Lines<true>> = hiddenKind('columns');
