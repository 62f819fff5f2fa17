import { type Area, intersect, type Position } from '../../../formula/area.js';
import { mergeAt } from '../../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Widget } from '../../core/widget.js';
import type { RowHeights } from '../geometry/row-heights.js';
import type { Metrics } from '../text/metrics.js';
import type { ViewAxis } from '../view-axis.js';
import type { Viewport } from '../viewport.js';

interface Selected {
  readonly areas: readonly Area[];
  readonly active: Position;
  readonly bounds: Area;
}

/** A snapshot of the state that one paint of the grid draws from. */
export class PaintPass {
  readonly widget: Widget;
  readonly model: SheetModel;
  readonly rows: ViewAxis;
  readonly columns: ViewAxis;
  readonly heights: RowHeights;
  readonly metrics: Metrics;
  readonly selected: readonly Area[];
  readonly active: Position;
  readonly rowsInView: number[];
  readonly columnsInView: number[];
  /** The ARIA index of row 0 and of column 0: headers count. */
  readonly ariaOffset: number;
  readonly isStyled: boolean;
  readonly isRightToLeft: boolean;
  /** False in a fast scroll: nobody can read a tooltip, and Chromium restyles each cell whose title changes. */
  readonly hasTooltips: boolean;
  /** The inputs that can change how a row looks without requesting an update. */
  readonly #cacheKey: string;
  readonly #viewport: Viewport;
  readonly #bounds: Area;
  /** Caches the visible part of each stored merge. Undefined if the sheet has no merges. */
  readonly #merges?: Map<Area, Area | undefined>;

  constructor(widget: Widget, viewport: Viewport, selection: Selected) {
    const { model } = widget;
    this.widget = widget;
    this.model = model;
    this.rows = viewport.rows;
    this.columns = viewport.columns;
    this.heights = viewport.heights;
    this.metrics = viewport.metrics;
    this.selected = selection.areas;
    this.rowsInView = this.rows.linesToPaint();
    this.columnsInView = this.columns.linesToPaint();
    this.ariaOffset = this.rows.header ? 2 : 1;
    this.isStyled = this.metrics.hasOwnFont || !model.rangeState.get('styles').cells.isEmpty;
    this.isRightToLeft = viewport.isRightToLeft;
    this.hasTooltips = !viewport.isFastScroll;
    this.#cacheKey = [this.columns.scroll, this.hasTooltips, model.locale, model.maxDisplayWidth].join();
    this.#viewport = viewport;
    this.#bounds = selection.bounds;
    if (!model.rangeState.get('merges').cells.isEmpty) this.#merges = new Map();
    const merge = this.mergeAt(selection.active.row, selection.active.column);
    this.active = merge ? { row: merge.top, column: merge.left } : selection.active;
  }

  /** Whether only a vertical scroll has happened since `before`, so that its rows are still valid. */
  isScrollOf(before: PaintPass): boolean {
    return this.widget.isOnlyScrolled && this.#cacheKey === before.#cacheKey;
  }

  /** The merge that shows at a cell, clipped to the grid's rows and columns. */
  mergeAt(row: number, column: number): Area | undefined {
    const merges = this.#merges;
    const stored = merges && this.model.rangeState.get('merges').at(row, column);
    if (!stored) return undefined;
    if (!merges.has(stored))
      merges.set(stored, mergeAt(this.model, row, column) && intersect(stored, this.#bounds));
    return merges.get(stored);
  }

  /** The width in characters of a column whose edge is being dragged. */
  draggedWidth(column: number): number | undefined {
    const { resizing } = this.#viewport;
    return resizing && 'column' in resizing && resizing.column === column ? resizing.characters : undefined;
  }
}
