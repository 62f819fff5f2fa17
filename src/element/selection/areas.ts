import { type Area, intersect } from '../../formula/area.js';

export function subtract(area: Area, hole: Area): Area[] {
  const cut = intersect(area, hole);
  if (!cut) return [area];
  return [
    { ...area, bottom: cut.top - 1 },
    { ...cut, left: area.left, right: cut.left - 1 },
    { ...cut, left: cut.right + 1, right: area.right },
    { ...area, top: cut.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}

export function subtractAll(area: Area, holes: readonly Area[]): Area[] {
  return holes.reduce((rest, hole) => rest.flatMap((piece) => subtract(piece, hole)), [area]);
}

/** Covers the same cells without overlaps. */
export function disjoint(areas: readonly Area[]): Area[] {
  return areas.flatMap((area, index) => subtractAll(area, areas.slice(0, index)));
}
