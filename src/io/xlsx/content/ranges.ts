// How a file names the cells that something applies to.
import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { type Area, enclose, type Position } from '../../../formula/area.js';
import type { Group } from '../../../sheet/range-state/maps/cell-map.js';
import { mapFormulas, rebaseFormula } from '../../../sheet/range-state/maps/held-formulas.js';
import type { XmlElement } from '../package/xml-tree.js';

/** Unlike `stringifyArea`, never `A:A`, which is not allowed here. */
export function corners({ top, left, bottom, right }: Area): string {
  return [...new Set([stringifyAddress(top, left), stringifyAddress(bottom, right)])].join(':');
}

export function spellAreas(areas: readonly Area[]): string {
  return areas.map(corners).join(' ');
}

/** The areas of a rule, which the newer kinds list in an element of their own. */
export function readAreas(rule: XmlElement): Area[] {
  const list = rule.attributes.sqref ?? rule.first('sqref')?.text ?? '';
  return list.split(/\s+/).flatMap((text) => parseArea(text) ?? []);
}

/** The cell that a rule's formulas are written for: the top left corner of all its areas together. */
export function originOf(areas: readonly Area[]): Position {
  const { top, left } = areas.reduce(enclose);
  return { row: top, column: left };
}

/**
 * Programs disagree on which cell a rule's formulas are written for, unless the first area starts at the corner of
 * them all. A rule with relative references is split until that is so. Its areas must come leftmost first.
 */
export function withClearOrigins<Rule>({ areas, value }: Group<Rule>): Group<Rule>[] {
  const written = originOf([areas[0]]);
  const seenFrom = (origin: Position): Rule =>
    mapFormulas(value, (formula) => rebaseFormula(formula, written, origin));
  if (seenFrom(originOf(areas)) === value) return [{ areas, value }];
  const groups: Group<Rule>[] = [];
  for (const area of areas) {
    const open = groups.at(-1);
    if (open && area.top >= open.areas[0].top) open.areas.push(area);
    else groups.push({ areas: [area], value: seenFrom(originOf([area])) });
  }
  return groups;
}
