import { GRID_LINE } from '../text/metrics.js';
import { createCellElement } from './cell-element.js';
import { describeFace } from './describe-face.js';
import type { Face } from './face.js';
import { paintCell } from './paint-cell.js';
import { paintHeader } from './paint-header.js';
import type { Place } from './places.js';
import type { Scene } from './scene.js';
import { HEADER, type Slot } from './slot.js';

/** What a row's cells were painted from. */
export interface PaintedRow {
  readonly faces: readonly Face[];
  /** The columns whose end a running text lies over. */
  readonly crossed: ReadonlySet<number>;
}

/** Cells follow one another, so a scroll by less than a cell changes a single margin. Returns where this one ends. */
function lineUp(slot: Slot, start: number, width: number, previousEnd: number): number {
  slot.style('margin-inline-start', start - previousEnd || undefined);
  slot.style('width', width);
  return start + width;
}

function crossedBy(faces: Face[]): Set<number> {
  const crossed = new Set<number>();
  for (const { run } of faces) {
    if (run) for (let column = run[0]; column < run[1]; column++) crossed.add(column);
  }
  return crossed;
}

/**
 * Whether this is the active cell, in an element that screen readers know as another. They remember an element's
 * position, and say nothing if the active element stays the same.
 */
function isMisleading({ active }: Scene, slot: Slot, { cell }: Face): boolean {
  return cell.row === active.row && cell.column === active.column && slot.hasShownOtherThan(cell.address);
}

/** Paints a row's own element. */
export function paintLine({ rows, metrics, heights, firstIndex }: Scene, line: Slot, classes: string): void {
  const row = line.index;
  const height = rows.size(row);
  if (row < rows.frozen) classes += row === HEADER ? ' head' : ' frozen';
  // Cells stand on their row's bottom, as in Excel. Beside mere line breaks they stay level with the first line.
  if (
    row !== HEADER &&
    (metrics.hasOwnFont || metrics.rowHeight !== metrics.plainRowHeight || heights.isChosen(row))
  )
    classes += ' grounded';
  line.attribute('role', 'row');
  line.attribute('aria-rowindex', row + firstIndex);
  line.attribute('class', classes.trim() || undefined);
  line.style('height', height);
  line.style('line-height', height < metrics.plainRowHeight ? height - GRID_LINE : undefined);
}

export function paintColumnHeaders(scene: Scene, line: Slot): void {
  const { columns } = scene;
  let end = 0;
  for (const slot of line.children([HEADER, ...scene.columnsInView], createCellElement)) {
    end = lineUp(slot, columns.start(slot.index), columns.size(slot.index), end);
    paintHeader(scene, slot, HEADER, slot.index);
  }
}

/** Paints a row's cells, after its header unless the row is out of view. */
export function paintCells(
  scene: Scene,
  line: Slot,
  places: Place[],
  isSeen: boolean,
  mayRenew: boolean,
): PaintedRow {
  const { header } = scene.columns;
  const faces = places.map((place) => describeFace(scene, place));
  const crossed = crossedBy(faces);
  const indexes = places.map(({ column }) => column);
  const hasHeader = header > 0 && isSeen;
  const slots = line.children(hasHeader ? [HEADER, ...indexes] : indexes, createCellElement);
  let end = 0;
  if (hasHeader) {
    end = lineUp(slots[0], 0, header, 0);
    paintHeader(scene, slots[0], line.index, HEADER);
  }
  faces.forEach((face, order) => {
    let slot = slots[hasHeader ? order + 1 : order];
    if (mayRenew && isMisleading(scene, slot, face)) slot = line.renew(slot, createCellElement);
    const { place } = face;
    if (place.isUnseen) face.classes += ' unseen';
    else end = lineUp(slot, place.x, place.width, end);
    if (crossed.has(place.column)) face.classes += ' crossed';
    paintCell(scene, slot, face, line.index);
  });
  return { faces, crossed };
}
