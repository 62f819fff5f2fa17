import type { RangeField, Rewrite } from '../field.js';
import { cellField } from '../maps/cell-field.js';
import { CellMap } from '../maps/cell-map.js';
import { checkLink, isAllowedLink, isPlace } from './target.js';

type Links = CellMap<string>;

const ANYWHERE = { row: 0, column: 0 };

/** A place follows its cells and its sheet as a reference does. When they are deleted, the link goes too. */
function rewritePlaces(links: Links, rewrite: Rewrite): Links {
  for (const [area, target] of links.areas()) {
    if (!isPlace(target)) continue;
    const place = `#${rewrite(`=${target.slice(1)}`, ANYWHERE, ANYWHERE).slice(1)}`;
    links = links.set(area, isAllowedLink(place) && !place.includes('#REF!', 1) ? place : undefined);
  }
  return links;
}

/** Where each cell's link leads. */
export const LINKS: RangeField<Links> = {
  ...cellField({ read: checkLink }),
  shift: (state, shift, rewrite) => rewritePlaces(state.shift(shift, true), rewrite),
  rewrite: rewritePlaces,
  receive(state, source, tiling, rewrite) {
    const arriving = rewritePlaces(CellMap.empty<string>().copy(source, tiling), rewrite);
    return state.copy(arriving, { ...tiling, from: tiling.to });
  },
};
