import { stringifyAddress } from '../../../formula/address.js';
import { type Area, contains } from '../../../formula/area.js';
import type { Widget } from '../../core/widget.js';
import { BorderLines } from '../looks/borders.js';
import { addBorders } from './add-borders.js';
import { paintCells, paintColumnHeaders, type PaintedRow, paintLine } from './paint-row.js';
import { type Place, placeOf, placesIn } from './places.js';
import type { Scene } from './scene.js';
import { HEADER, Slot } from './slot.js';

/** The frozen rows lie over those that scroll, and the header over both. The style sheet has the same numbers. */
const FROZEN_LEVEL = 10_000;

/** A merge, and a cell that is kept unseen, depend on which other rows are in view. */
function isSelfContained({ merge, isUnseen }: Place): boolean {
  return !merge && !isUnseen;
}

/** Paints the headers and cells in view, into elements that it uses again and again. */
export class Painter {
  readonly #body: Slot;
  readonly #borders: Slot;
  /** What was painted last. */
  #scene?: Scene;
  /** Its rows that can stay as they are through a scroll. */
  #lasting = new Map<number, PaintedRow>();

  constructor(widget: Widget) {
    this.#body = new Slot(widget.element('rows'));
    this.#borders = new Slot(widget.element('borders'));
  }

  /**
   * Returns the id of the active cell's element, if it is painted. With the focus it always is, so that a screen
   * reader has a cell to name: out of view it is kept unseen.
   */
  paint(scene: Scene, hasFocus: boolean, isRevealing: boolean): string | undefined {
    const { row, column } = scene.active;
    const merges = new Set<Area>();
    const places = new Map(scene.rowsInView.map((row) => [row, placesIn(scene, row, merges)]));
    const isInView =
      [...merges].some((merge) => contains(merge, row, column)) ||
      !!places.get(row)?.some((place) => place.column === column);
    if (hasFocus && !isInView) {
      const all = [...(places.get(row) ?? []), { ...placeOf(scene, row, column), isUnseen: true }];
      places.set(
        row,
        all.sort((first, second) => first.column - second.column),
      );
    }
    this.#paintBody(scene);
    // A cell that became active by a press keeps its element, or the click that follows would be lost.
    this.#paintRows(scene, places, hasFocus && (isRevealing || scene.model !== this.#scene?.model));
    this.#scene = scene;
    return isInView || hasFocus ? stringifyAddress(row, column) : undefined;
  }

  #paintBody({ model, columns }: Scene): void {
    const body = this.#body;
    const hasLines = model.rangeState.get('settings').gridlines !== false;
    body.attribute('class', `${columns.frozen ? 'panes' : ''} ${hasLines ? '' : 'without-lines'}`);
    body.style('--frozen', columns.frozen ? columns.edge : undefined);
    body.style('--header', columns.header);
    body.style('width', Math.min(columns.total, columns.length));
  }

  #paintRows(scene: Scene, places: Map<number, Place[]>, mayRenew: boolean): void {
    const { rows, rowsInView } = scene;
    const indexes = [...places.keys()].sort((first, second) => first - second);
    const lines = this.#body.children(rows.header ? [HEADER, ...indexes] : indexes);
    const borders = new BorderLines();
    const kept = this.#scene && scene.continues(this.#scene) ? this.#lasting : undefined;
    this.#lasting = new Map();
    let end = 0;
    lines.forEach((line, order) => {
      const row = line.index;
      const cells = places.get(row);
      const isSeen = !cells || rowsInView.includes(row);
      const isSpanning = !!cells?.some(({ merge }) => merge && merge.top < merge.bottom);
      paintLine(scene, line, !isSeen ? 'unseen' : isSpanning ? 'spanning' : '');
      // A merge lies over the rows after its own.
      const level = (row < rows.frozen ? FROZEN_LEVEL : 0) + lines.length - order;
      line.declare(isSpanning ? { 'z-index': `${level}` } : undefined);
      line.style('margin-top', (isSeen && rows.start(row) - end) || undefined);
      if (isSeen) end = rows.end(row);
      if (!cells) return paintColumnHeaders(scene, line);
      const isLasting = cells.every(isSelfContained);
      const painted = (isLasting && kept?.get(row)) || paintCells(scene, line, cells, isSeen, mayRenew);
      if (isLasting) this.#lasting.set(row, painted);
      for (const face of painted.faces) addBorders(scene, borders, face, painted.crossed);
    });
    borders.paint(this.#borders);
  }
}
