import { hiddenSpans } from '../../../sheet/range-state/hidden/is-hidden.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Metrics } from '../text/metrics.js';
import { LineSizes, type SizeRun } from './line-sizes.js';
import { RowHeights } from './row-heights.js';

/** The line whose edge is being dragged, and its size during the drag. */
export type Resizing = { column: number; characters: number } | { row: number; pixels: number };

/** One sheet's line sizes and scroll position in one element. They last while another sheet is in view. */
export class SheetView {
  readonly model: SheetModel;
  readonly heights: RowHeights;
  readonly widths: LineSizes = new LineSizes();
  scroll: [x: number, y: number] = [0, 0];

  constructor(model: SheetModel) {
    this.model = model;
    this.heights = new RowHeights(model);
  }

  /** Call after the sheet or the font changes. */
  refresh(metrics: Metrics, resizing: Resizing | undefined): void {
    const { model, widths, heights } = this;
    const runs = model.rangeState
      .get('widths')
      .runs()
      .map(([first, last]): SizeRun => [first, last, metrics.widthOf(model.columnWidth(first))]);
    widths.setRuns(runs, hiddenSpans(model.rangeState, 'columns'));
    for (const column of widths.exceptions.keys()) widths.setException(column, undefined);
    heights.refresh(metrics.rowHeight);
    if (!resizing) return;
    if ('row' in resizing) heights.hold(resizing.row, resizing.pixels);
    else widths.setException(resizing.column, metrics.widthOf(resizing.characters));
  }
}
