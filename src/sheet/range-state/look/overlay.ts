import { cached } from '../../../format/cache.js';
import type { Style } from '../styles/types.js';

const overlays = new WeakMap<Style, WeakMap<Style, Style>>();

/** Merges two styles. The same pair gives the same object for as long as both live. */
export function overlay(under: Style | undefined, over: Style | undefined): Style | undefined {
  if (!under || !over) return under ?? over;
  if (!overlays.has(under)) overlays.set(under, new WeakMap());
  const results = overlays.get(under)!;
  if (!results.has(over)) {
    const borders = under.borders && over.borders && { borders: { ...under.borders, ...over.borders } };
    const part = under.part && over.part && { part: `${under.part} ${over.part}` };
    results.set(over, { ...under, ...over, ...borders, ...part });
  }
  return results.get(over);
}

const styleOfJson: (json: string) => Style = cached((json) => JSON.parse(json) as Style, 2_000);

/** Interns a style that is recomputed for each cell, so that equal styles are one object. */
export function sharedStyle(style: Style): Style {
  return styleOfJson(JSON.stringify(style));
}
