// Moving from cell to cell, over hidden lines and merged cells.
import { type Area, type Position, topLeftOf } from '../../formula/area.js';
import { hiddenSpans, isColumnHidden, isRowHidden } from '../../sheet/range-state/hidden/is-hidden.js';
import { mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { RangeState } from '../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../sheet/sheet-model.js';

export type Direction = 1 | -1;
export type Coordinate = keyof Position;

/** A filter can leave half a million gaps. One of up to so many lines is crossed quickest line by line. */
const SHORT_GAP = 8;

/** The first and the last line of an area, as they are met when going in a direction. */
function edgesOf(
  { top, left, bottom, right }: Area,
  coordinate: Coordinate,
  direction: Direction,
): [number, number] {
  const [low, high] = coordinate === 'row' ? [top, bottom] : [left, right];
  return direction > 0 ? [low, high] : [high, low];
}

/** The last hidden line from `index` on, looking twice as far for each step that the gap has taken already. */
function endOfGap(
  rangeState: RangeState,
  coordinate: Coordinate,
  index: number,
  direction: Direction,
  steps: number,
): number {
  const reach = 2 ** (steps - SHORT_GAP) * SHORT_GAP;
  const [low, high] = direction > 0 ? [index, index + reach] : [Math.max(index - reach, 0), index];
  const spans = hiddenSpans(rangeState, `${coordinate}s`, low, high);
  return direction > 0 ? spans[0][1] : spans.at(-1)![0];
}

/** The first line of an area, from `index` on, that is not hidden. */
function shownFrom(
  { rangeState }: SheetModel,
  coordinate: Coordinate,
  index: number,
  direction: Direction,
  area: Area,
): number | undefined {
  const [first, last] = edgesOf(area, coordinate, direction);
  if ((index - first) * direction < 0) index = first;
  const isHidden = coordinate === 'row' ? isRowHidden : isColumnHidden;
  for (let passed = 0; (last - index) * direction >= 0; passed++) {
    if (!isHidden(rangeState, index)) return index;
    index =
      (passed < SHORT_GAP ? index : endOfGap(rangeState, coordinate, index, direction, passed)) + direction;
  }
  return undefined;
}

/** The cell itself, or else the nearest one in an area that is not hidden: rather after it than before. */
export function nearestShown(model: SheetModel, position: Position, area: Area): Position | undefined {
  const [row, column] = (['row', 'column'] as const).map(
    (coordinate) =>
      shownFrom(model, coordinate, position[coordinate], 1, area) ??
      shownFrom(model, coordinate, position[coordinate], -1, area),
  );
  return row === undefined || column === undefined ? undefined : { row, column };
}

/** The cell that stands for a merge, or the cell itself. */
export function anchorOf(model: SheetModel, position: Position): Position {
  const merge = mergeAt(model, position.row, position.column);
  return merge ? topLeftOf(merge) : position;
}

/** The last line of the merge at a cell, or the cell's own line. */
function farEdge(
  model: SheetModel,
  position: Position,
  coordinate: Coordinate,
  direction: Direction,
): number {
  const merge = mergeAt(model, position.row, position.column);
  return merge ? edgesOf(merge, coordinate, direction)[1] : position[coordinate];
}

/** Where an arrow key goes; `undefined` at the end of the area. */
export function neighbour(
  model: SheetModel,
  from: Position,
  coordinate: Coordinate,
  direction: Direction,
  area: Area,
): Position | undefined {
  const index = shownFrom(
    model,
    coordinate,
    farEdge(model, from, coordinate, direction) + direction,
    direction,
    area,
  );
  return index === undefined ? undefined : { ...from, [coordinate]: index };
}

function nextIn(
  model: SheetModel,
  area: Area,
  from: Position,
  along: Coordinate,
  direction: Direction,
): Position | undefined {
  const across = along === 'row' ? 'column' : 'row';
  const firstPlace = shownFrom(model, along, -direction * Infinity, direction, area);
  let line = shownFrom(model, across, from[across], direction, area);
  let place =
    line === from[across] ? shownFrom(model, along, from[along] + direction, direction, area) : firstPlace;
  while (line !== undefined && firstPlace !== undefined) {
    if (place === undefined) {
      line = shownFrom(model, across, line + direction, direction, area);
      place = firstPlace;
      continue;
    }
    const position = { ...from, [across]: line, [along]: place };
    const anchor = anchorOf(model, position);
    if (anchor.row === position.row && anchor.column === position.column) return position;
    place = shownFrom(model, along, place + direction, direction, area);
  }
  return undefined;
}

/**
 * The next cell of some areas, reading along rows (as Tab does) or down columns. A merge counts once. With no cell to
 * start from, it is the first of them all.
 */
export function following(
  model: SheetModel,
  areas: readonly Area[],
  from: Position | undefined,
  isAcross: boolean,
  direction: Direction,
): Position | undefined {
  const [across, along] = isAcross ? (['row', 'column'] as const) : (['column', 'row'] as const);
  const start = from ?? { row: -direction * Infinity, column: -direction * Infinity };
  return areas
    .flatMap((area) => nextIn(model, area, start, along, direction) ?? [])
    .sort((one, other) => (one[across] - other[across] || one[along] - other[along]) * direction)[0];
}
