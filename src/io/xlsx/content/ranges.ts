// The `ref` (one range) and `sqref` (a list of ranges) attributes.
import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { type Area, boundingBox, type Position, topLeftOf } from '../../../formula/area.js';
import type { AreaGroup } from '../../../sheet/range-state/maps/cell-map.js';
import type { RuleMap } from '../../../sheet/range-state/maps/rule-map.js';
import type { XmlElement } from '../package/xml-tree.js';

/** Unlike `stringifyArea`, never writes `A:A`, which a `ref` does not allow. */
export function toRef({ top, left, bottom, right }: Area): string {
  return [...new Set([stringifyAddress(top, left), stringifyAddress(bottom, right)])].join(':');
}

export function toSqref(areas: readonly Area[]): string {
  return areas.map(toRef).join(' ');
}

/** Rules in an extension have `sqref` as a child element, not as an attribute. */
export function readSqref(rule: XmlElement): Area[] {
  const list = rule.attributes.sqref ?? rule.first('sqref')?.text ?? '';
  return list.split(/\s+/).flatMap((text) => parseArea(text) ?? []);
}

/** The cell that a rule's formulas are relative to: the top left of the bounding box of its areas. */
export function originOf(areas: readonly Area[]): Position {
  return topLeftOf(areas.reduce(boundingBox));
}

/**
 * Groups areas by rule, with formulas relative to each group's first area. Programs agree on that origin only if the
 * first area starts at the corner of the bounding box, so a rule with relative references is split until it does.
 */
export function groupsWithClearOrigins<Rule>(rules: RuleMap<Rule>): AreaGroup<Rule>[] {
  return rules.groups().flatMap((whole) => {
    const groups: AreaGroup<Rule>[] = [];
    // The areas are sorted from left to right.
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
