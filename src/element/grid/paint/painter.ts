import { stringifyAddress } from '../../../formula/address.js';
import { type Area, contains } from '../../../formula/area.js';
import type { Widget } from '../../core/widget.js';
import { BorderLines } from '../looks/borders.js';
import { GRID_LINE } from '../text/metrics.js';
import { addBorders } from './add-borders.js';
import { createCellElement } from './cell-element.js';
import { describeFace } from './describe-face.js';
import { paintCell } from './paint-cell.js';
import { paintHeader } from './paint-header.js';
import { type Place, placeOf, placesIn } from './places.js';
import type { Scene } from './scene.js';
import { Slot } from './slot.js';

const HEADER = -1;
/** The header and the frozen rows lie over those that scroll. The style sheet has the same number. */
const FROZEN_LEVEL = 10_000;

function inserted<Item>(items: Item[], item: Item, indexOf: (item: Item) => number): Item[] {
  return [...items, item].sort((first, second) => indexOf(first) - indexOf(second));
}

/** Paints the headers and cells in view, into elements that it uses again and again. */
export class Painter {
  readonly #body: Slot;
  readonly #borders: Slot;

  constructor(widget: Widget) {
    this.#body = new Slot(widget.element('rows'));
    this.#borders = new Slot(widget.element('borders'));
  }

  /**
   * Returns the id of the active cell's element, if it is painted. With the focus it always is, so that a screen
   * reader has a cell to name: out of view it is kept unseen.
   */
  paint(scene: Scene, hasFocus: boolean): string | undefined {
    const { rows, columns, active, rowsInView } = scene;
    const met = new Set<Area>();
    const places = new Map(rowsInView.map((row) => [row, placesIn(scene, row, met)]));
    const isPainted =
      [...met].some((merge) => contains(merge, active.row, active.column)) ||
      !!places.get(active.row)?.some(({ column }) => column === active.column);
    const unseen = hasFocus && !isPainted ? placeOf(scene, active.row, active.column) : undefined;
    const isRowUnseen = !!unseen && !places.has(active.row);
    if (unseen) places.set(active.row, inserted(places.get(active.row) ?? [], unseen, ({ column }) => column));

    const hasLines = scene.model.layout.get('settings').gridlines !== false;
    this.#body.attribute('class', `${columns.frozen ? 'panes' : ''} ${hasLines ? '' : 'without-lines'}`);
    this.#body.style('--frozen', columns.frozen ? columns.edge : undefined);
    this.#body.style('--header', columns.header);
    this.#body.style('width', Math.min(columns.total, columns.length));
    const indexes = isRowUnseen ? inserted(rowsInView, active.row, (row) => row) : rowsInView;
    const lines = this.#body.children(rows.header ? [HEADER, ...indexes] : indexes);
    const borders = new BorderLines();
    let end = 0;
    lines.forEach((line, order) => {
      const row = line.index;
      const isUnseen = isRowUnseen && row === active.row;
      const isTall = !!places.get(row)?.some(({ height }) => height > rows.size(row));
      this.#paintLine(scene, line, isUnseen ? 'unseen' : isTall ? 'spanning' : '');
      // A merge lies over the rows after its own.
      const level = (row < rows.frozen ? FROZEN_LEVEL : 0) + lines.length - order;
      line.declare(isTall || row === HEADER ? { 'z-index': `${row === HEADER ? 2 * FROZEN_LEVEL : level}` } : undefined);
      line.style('margin-top', (!isUnseen && rows.start(row) - end) || undefined);
      if (!isUnseen) end = rows.end(row);
      if (row === HEADER) this.#paintHead(scene, line);
      else this.#paintCells(scene, line, places.get(row)!, borders, unseen, !isUnseen);
    });
    borders.paint(this.#borders);
    return isPainted || unseen ? stringifyAddress(active.row, active.column) : undefined;
  }

  #paintLine({ rows, metrics, heights, firstIndex }: Scene, line: Slot, classes: string): void {
    const row = line.index;
    const height = rows.size(row);
    if (row < rows.frozen) classes += row === HEADER ? ' head' : ' frozen';
    // Cells stand on their row's bottom, as in Excel. Beside mere line breaks they stay level with the first line.
    if (row !== HEADER && (metrics.hasOwnFont || heights.isChosen(row))) classes += ' grounded';
    line.attribute('role', 'row');
    line.attribute('aria-rowindex', row + firstIndex);
    line.attribute('class', classes.trim() || undefined);
    line.style('height', height);
    line.style('line-height', height < metrics.plainRowHeight ? height - GRID_LINE : undefined);
  }

  #paintHead(scene: Scene, line: Slot): void {
    const { columns } = scene;
    let end = 0;
    for (const slot of line.children([HEADER, ...scene.columnsInView], createCellElement)) {
      end = lineUp(slot, columns.start(slot.index), columns.size(slot.index), end);
      paintHeader(scene, slot, HEADER, slot.index);
    }
  }

  #paintCells(
    scene: Scene,
    line: Slot,
    places: Place[],
    borders: BorderLines,
    unseen: Place | undefined,
    isSeen: boolean,
  ): void {
    const { header } = scene.columns;
    const faces = places.map((place) => describeFace(scene, place));
    const crossed = new Set<number>();
    for (const { run } of faces) for (let column = run?.[0] ?? 0; run && column < run[1]; column++) crossed.add(column);
    const indexes = places.map(({ column }) => column);
    const slots = line.children(header && isSeen ? [HEADER, ...indexes] : indexes, createCellElement);
    let end = 0;
    if (slots.length > faces.length) {
      end = lineUp(slots[0], 0, header, 0);
      paintHeader(scene, slots[0], line.index, HEADER);
    }
    faces.forEach((face, order) => {
      const slot = slots[slots.length - faces.length + order];
      const { place } = face;
      if (place === unseen) face.classes += ' unseen';
      else end = lineUp(slot, place.x, place.width, end);
      if (crossed.has(place.column)) face.classes += ' crossed';
      paintCell(scene, slot, face, line.index);
      addBorders(scene, borders, face, crossed);
    });
  }
}

/** Cells follow one another, so a scroll by less than a cell changes a single margin. Returns where this one ends. */
function lineUp(slot: Slot, start: number, width: number, previousEnd: number): number {
  slot.style('margin-inline-start', start - previousEnd || undefined);
  slot.style('width', width);
  return start + width;
}
