import { stringifyArea } from '../../../formula/address.js';
import type { Area } from '../../../formula/area.js';
import { stringifyPrefix } from '../../../formula/syntax/names.js';

/** The formula of a name that stands for these ranges, such as `=Data!$A$1:$B$4`. */
export function formulaFor(sheet: string, ranges: readonly Area[]): string {
  const addresses = ranges.map(
    (range) => stringifyPrefix(sheet) + stringifyArea(range).replace(/[A-Z]+|\d+/g, '$$$&'),
  );
  return addresses.length > 1 ? `=(${addresses.join(',')})` : `=${addresses[0]}`;
}
