import { stringifyArea } from '../../../formula/address.js';
import { type Area, widthOf } from '../../../formula/area.js';
import { MAX_ROWS } from '../../../formula/limits.js';
import { LineMap } from '../maps/line-map.js';
import type { Run } from '../maps/trie.js';
import { checkCriteria } from './check-criteria.js';
import type { Filter } from './types.js';

export const NO_ROWS: Filter['hiddenRows'] = LineMap.filled<true | undefined>(MAX_ROWS, undefined);

/** Checks the criteria, and returns a filter that hides nothing yet. */
export function filterOf(area: Area, given: unknown = [], isTitled?: boolean): Filter {
  const criteria = checkCriteria(given, 'criteria');
  if (criteria.some(({ column }) => column >= widthOf(area)))
    throw new RangeError(`A criterion is for a column outside ${stringifyArea(area)}.`);
  return { area, isTitled, criteria, hiddenRows: NO_ROWS };
}

/** A filter's area without its header. */
export function rowsUnder({ area, isTitled }: Filter): Area {
  return isTitled ? area : { ...area, top: area.top + 1 };
}

/** Replaces a filter's hidden rows with the rows under its header for which `mark` sets a 1. */
export function hideRows(filter: Filter, mark: (isHidden: Uint8Array) => void): Filter {
  const { top, bottom } = rowsUnder(filter);
  const isHidden = new Uint8Array(bottom + 1);
  const runs: Run<true | undefined>[] = [];
  mark(isHidden);
  for (let first = top, row = top; row <= bottom; row++) {
    if (row < bottom && isHidden[row] === isHidden[row + 1]) continue;
    runs.push([first, row, isHidden[row] ? true : undefined]);
    first = row + 1;
  }
  return { ...filter, hiddenRows: NO_ROWS.setRuns(runs) };
}
