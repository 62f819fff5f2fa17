import type { RangeField, Rewrite } from '../field.js';
import { cellField } from '../maps/cell-field.js';
import { CellMap } from '../maps/cell-map.js';
import { checkLink, isAllowedLink, isInternalLink } from './target.js';

type Links = CellMap<string>;

const ANYWHERE = { row: 0, column: 0 };

/** Adjusts internal links as if they were references. A link to deleted cells is removed. */
function rewriteLinks(links: Links, rewrite: Rewrite): Links {
  for (const [area, target] of links.areas()) {
    if (!isInternalLink(target)) continue;
    const adjusted = `#${rewrite(`=${target.slice(1)}`, ANYWHERE, ANYWHERE).slice(1)}`;
    links = links.set(area, isAllowedLink(adjusted) && !adjusted.includes('#REF!', 1) ? adjusted : undefined);
  }
  return links;
}

export const LINKS: RangeField<Links> = {
  ...cellField({ read: checkLink }),
  shift: (state, shift, rewrite) => rewriteLinks(state.shift(shift, true), rewrite),
  rewrite: rewriteLinks,
  receive(state, source, tiling, rewrite) {
    const arriving = rewriteLinks(CellMap.empty<string>().copy(source, tiling), rewrite);
    return state.copy(arriving, { ...tiling, from: tiling.to });
  },
};
