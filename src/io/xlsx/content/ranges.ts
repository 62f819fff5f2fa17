// How a file names the cells that something applies to.
import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { type Area, enclose, type Position, topLeftOf } from '../../../formula/area.js';
import type { Group } from '../../../sheet/range-state/maps/cell-map.js';
import type { RuleMap } from '../../../sheet/range-state/maps/rule-map.js';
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
  return topLeftOf(areas.reduce(enclose));
}

/**
 * Each rule with its areas, and with its formulas written for the first of them. Programs disagree on which cell
 * that is unless the first area starts at the corner of them all, so a rule with relative references is split until
 * that is so.
 */
export function groupsWithClearOrigins<Rule>(rules: RuleMap<Rule>): Group<Rule>[] {
  return rules.groups().flatMap((whole) => {
    const groups: Group<Rule>[] = [];
    // They come leftmost first.
    for (const area of whole.areas) {
      const open = groups.at(-1);
      if (open && area.top >= open.areas[0].top) open.areas.push(area);
      else groups.push({ areas: [area], value: rules.at(area.top, area.left)! });
    }
    return groups.every(({ value }) => JSON.stringify(value) === JSON.stringify(whole.value))
      ? whole
      : groups;
  });
}
