import { stringifyAddress } from '../../../formula/address.js';
import { type Area, contains } from '../../../formula/area.js';
import type { Widget } from '../../core/widget.js';
import { BorderLines } from '../looks/borders.js';
import { addBorders } from './add-borders.js';
import { type CellRect, rectOf, rectsIn } from './cell-rect.js';
import type { PaintPass } from './paint-pass.js';
import { paintCells, paintColumnHeaders, type PaintedRow, paintRowNode } from './paint-row.js';
import { HEADER_INDEX, RecycledNode } from './recycled-node.js';

/** Frozen rows lie over scrolling rows, and the header over both. The style sheet has the same number. */
const FROZEN_Z_INDEX = 10_000;

/** A merge and an offscreen cell depend on which other rows are in view. */
function isSelfContained({ merge, isOffscreen }: CellRect): boolean {
  return !merge && !isOffscreen;
}

/** Paints the headers and cells in view into recycled elements. */
export class Painter {
  readonly #body: RecycledNode;
  readonly #borders: RecycledNode;
  #previous?: PaintPass;
  /** The rows of the last paint that a vertical scroll need not repaint. */
  #reusable = new Map<number, PaintedRow>();

  constructor(widget: Widget) {
    this.#body = new RecycledNode(widget.element('rows'));
    this.#borders = new RecycledNode(widget.element('borders'));
  }

  /**
   * Returns the id of the active cell's element, if it is painted. While the grid has the focus it always is, even
   * offscreen, so that a screen reader has a cell to name.
   */
  paint(pass: PaintPass, hasFocus: boolean, isRevealing: boolean): string | undefined {
    const { row, column } = pass.active;
    const merges = new Set<Area>();
    const rects = new Map(pass.rowsInView.map((row) => [row, rectsIn(pass, row, merges)]));
    const isInView =
      [...merges].some((merge) => contains(merge, row, column)) ||
      !!rects.get(row)?.some((rect) => rect.column === column);
    if (hasFocus && !isInView) {
      const all = [...(rects.get(row) ?? []), { ...rectOf(pass, row, column), isOffscreen: true }];
      rects.set(
        row,
        all.sort((first, second) => first.column - second.column),
      );
    }
    this.#paintBody(pass);
    // A cell that became active by a press keeps its element, or the click that follows would be lost.
    this.#paintRows(pass, rects, hasFocus && (isRevealing || pass.model !== this.#previous?.model));
    this.#previous = pass;
    return isInView || hasFocus ? stringifyAddress(row, column) : undefined;
  }

  #paintBody({ model, columns }: PaintPass): void {
    const body = this.#body;
    const hasLines = model.rangeState.get('settings').gridlines !== false;
    body.setAttribute('class', `${columns.frozen ? 'panes' : ''} ${hasLines ? '' : 'without-lines'}`);
    body.setPixels('--frozen', columns.frozen ? columns.frozenEnd : undefined);
    body.setPixels('--header', columns.header);
    body.setPixels('width', Math.min(columns.total, columns.length));
  }

  #paintRows(pass: PaintPass, rects: Map<number, CellRect[]>, mayReplace: boolean): void {
    const { rows, rowsInView } = pass;
    const indexes = [...rects.keys()].sort((first, second) => first - second);
    const rowNodes = this.#body.reconcile(rows.header ? [HEADER_INDEX, ...indexes] : indexes);
    const borders = new BorderLines();
    const kept = this.#previous && pass.isScrollOf(this.#previous) ? this.#reusable : undefined;
    this.#reusable = new Map();
    let end = 0;
    rowNodes.forEach((rowNode, order) => {
      const row = rowNode.index;
      const cells = rects.get(row);
      const isOnscreen = !cells || rowsInView.includes(row);
      const isSpanning = !!cells?.some(({ merge }) => merge && merge.top < merge.bottom);
      paintRowNode(pass, rowNode, !isOnscreen ? 'unseen' : isSpanning ? 'spanning' : '');
      // A merge lies over the rows after its own.
      const level = (row < rows.frozen ? FROZEN_Z_INDEX : 0) + rowNodes.length - order;
      rowNode.setCss(isSpanning ? { 'z-index': `${level}` } : undefined);
      rowNode.setPixels('margin-top', (isOnscreen && rows.start(row) - end) || undefined);
      if (isOnscreen) end = rows.end(row);
      if (!cells) return paintColumnHeaders(pass, rowNode);
      const isReusable = cells.every(isSelfContained);
      const painted =
        (isReusable && kept?.get(row)) || paintCells(pass, rowNode, cells, isOnscreen, mayReplace);
      if (isReusable) this.#reusable.set(row, painted);
      for (const plan of painted.plans) addBorders(pass, borders, plan, painted.crossed);
    });
    borders.paint(this.#borders);
  }
}
