import { type Area, intersect, translate, WHOLE_SHEET } from '../../../formula/area.js';
import type { Styles } from './styles.js';
import { type BorderStyle, type Side, SIDES } from './types.js';

const NEIGHBOURS: Record<Side, [facing: Side, down: number, across: number]> = {
  top: ['bottom', -1, 0],
  right: ['left', 0, 1],
  bottom: ['top', 1, 0],
  left: ['right', 0, -1],
};

function edgeOf(area: Area, side: Side): Area {
  return { ...area, [NEIGHBOURS[side][0]]: area[side] };
}

/** Draws or erases a line along sides of an area. Neighbours lose their facing border, which would show too. */
export function drawEdges(
  styles: Styles,
  area: Area,
  sides: readonly Side[],
  line: BorderStyle | null,
): Styles {
  for (const side of sides) {
    const [facing, down, across] = NEIGHBOURS[side];
    const beyond = intersect(translate(edgeOf(area, side), down, across), WHOLE_SHEET);
    styles = styles.merge(edgeOf(area, side), { borders: { [side]: line } });
    if (beyond) styles = styles.merge(beyond, { borders: { [facing]: null } });
  }
  return styles;
}

/** Draws or erases a line round every cell of an area. */
export function drawGrid(styles: Styles, area: Area, line: BorderStyle | null): Styles {
  const borders = Object.fromEntries(SIDES.map((side) => [side, line]));
  return drawEdges(styles.merge(area, { borders }), area, SIDES, line);
}
