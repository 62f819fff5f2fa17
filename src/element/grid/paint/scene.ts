import { type Area, intersect, type Position } from '../../../formula/area.js';
import { mergeAt } from '../../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Widget } from '../../core/widget.js';
import type { Axis } from '../axis.js';
import type { RowHeights } from '../geometry/row-heights.js';
import type { Metrics } from '../text/metrics.js';
import type { Viewport } from '../viewport.js';

interface Selected {
  readonly areas: readonly Area[];
  readonly active: Position;
  readonly bounds: Area;
}

/** What one paint shows. It is read once, and holds for that paint only. */
export class Scene {
  readonly widget: Widget;
  readonly model: SheetModel;
  readonly rows: Axis;
  readonly columns: Axis;
  readonly heights: RowHeights;
  readonly metrics: Metrics;
  readonly selected: readonly Area[];
  readonly active: Position;
  readonly rowsInView: number[];
  readonly columnsInView: number[];
  /** The ARIA index of row 0 and of column 0: headers count. */
  readonly firstIndex: number;
  /** Whether an author has styled the sheet. */
  readonly isStyled: boolean;
  readonly isRightToLeft: boolean;
  /** While rows fly past nobody can read a tooltip, and Chromium restyles each cell whose title is rewritten. */
  readonly hasTooltips: boolean;
  /** What may change how a row looks with no update being asked for. */
  readonly #terms: string;
  readonly #viewport: Viewport;
  readonly #bounds: Area;
  /** What shows of each merge that was met, if the sheet has any. */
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
    this.rowsInView = this.rows.painted();
    this.columnsInView = this.columns.painted();
    this.firstIndex = this.rows.header ? 2 : 1;
    this.isStyled = this.metrics.hasOwnFont || !model.rangeState.get('styles').cells.isEmpty;
    this.isRightToLeft = viewport.isRightToLeft;
    this.hasTooltips = !viewport.isRacing;
    this.#terms = [this.columns.scroll, this.hasTooltips, model.locale, model.maxDisplayWidth].join();
    this.#viewport = viewport;
    this.#bounds = selection.bounds;
    if (!model.rangeState.get('merges').cells.isEmpty) this.#merges = new Map();
    const merge = this.mergeAt(selection.active.row, selection.active.column);
    this.active = merge ? { row: merge.top, column: merge.left } : selection.active;
  }

  /** Whether it is the scene before, scrolled up or down, so that a row in both looks the same in both. */
  continues(before: Scene): boolean {
    return this.widget.isOnlyScrolled && this.#terms === before.#terms;
  }

  /** The merge that shows at a cell, as far as `rows` and `columns` reach. */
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
