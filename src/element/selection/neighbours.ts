// Finds neighbouring cells, skipping hidden lines and merged cells.
import { type Area, type Position, topLeftOf } from '../../formula/area.js';
import { hiddenSpans, isColumnHidden, isRowHidden } from '../../sheet/range-state/hidden/is-hidden.js';
import { mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { RangeState } from '../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../sheet/sheet-model.js';

export type Direction = 1 | -1;
export type Coordinate = keyof Position;

/** A filter can leave half a million gaps of hidden rows. Up to this length, stepping through a gap is fastest. */
const SHORT_GAP = 8;

/** The first and the last line of an area, in the order of travel. */
function edgesOf(
  { top, left, bottom, right }: Area,
  coordinate: Coordinate,
  direction: Direction,
): [number, number] {
  const [low, high] = coordinate === 'row' ? [top, bottom] : [left, right];
  return direction > 0 ? [low, high] : [high, low];
}

/** Galloping search: the last line of the gap at `index`, within a reach that doubles with each step taken. */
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

/** The first line of `area` that is not hidden, from `index` on, inclusive. */
function firstShown(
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

/** The cell itself if not hidden, else the next shown cell in `area`, else the previous one. */
export function nearestShown(model: SheetModel, position: Position, area: Area): Position | undefined {
  const [row, column] = (['row', 'column'] as const).map(
    (coordinate) =>
      firstShown(model, coordinate, position[coordinate], 1, area) ??
      firstShown(model, coordinate, position[coordinate], -1, area),
  );
  return row === undefined || column === undefined ? undefined : { row, column };
}

export function mergeAnchor(model: SheetModel, position: Position): Position {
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
  const index = firstShown(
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
  const firstIndex = firstShown(model, along, -direction * Infinity, direction, area);
  let line = firstShown(model, across, from[across], direction, area);
  let index =
    line === from[across] ? firstShown(model, along, from[along] + direction, direction, area) : firstIndex;
  while (line !== undefined && firstIndex !== undefined) {
    if (index === undefined) {
      line = firstShown(model, across, line + direction, direction, area);
      index = firstIndex;
      continue;
    }
    const position = { ...from, [across]: line, [along]: index };
    const anchor = mergeAnchor(model, position);
    if (anchor.row === position.row && anchor.column === position.column) return position;
    index = firstShown(model, along, index + direction, direction, area);
  }
  return undefined;
}

/** The next cell in `areas`, along rows if `isAcross`; the first cell if there is no `from`. A merge counts once. */
export function nextCell(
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
