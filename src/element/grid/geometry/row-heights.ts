import { hiddenSpans } from '../../../sheet/range-state/hidden/is-hidden.js';
import type { RangeState } from '../../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { pixelsOfHeight } from '../text/metrics.js';
import type { RowFit } from './fit-row.js';
import { LineSizes, type SizeRun } from './line-sizes.js';

const MAX_REMEMBERED = 1000;
const DECIDING_FIELDS = ['heights', 'hiddenRows', 'filters'] as const;

/**
 * The heights of one sheet's rows. A row with none of its own is fitted to its cells when it comes into view, and
 * until then counts as a standard one. So a million wrapped rows cost no more than a screenful.
 */
export class RowHeights {
  readonly sizes: LineSizes = new LineSizes();
  readonly #model: SheetModel;
  #rangeState?: RangeState;
  #standard: number = 0;
  #held?: number;
  /** The rows that were fitted since the last change, and whether a style gave each its height. */
  readonly #fitted = new Map<number, boolean>();

  constructor(model: SheetModel) {
    this.#model = model;
  }

  /** Takes in a change of the sheet or of the font. */
  refresh(standard: number): void {
    const { rangeState } = this.#model;
    const before = this.#rangeState;
    this.#fitted.clear();
    this.#held = undefined;
    this.#rangeState = rangeState;
    if (
      standard === this.#standard &&
      DECIDING_FIELDS.every((kind) => rangeState.get(kind) === before?.get(kind))
    )
      return;
    this.#standard = standard;
    const heights = rangeState.get('heights');
    const runs = heights
      .runs()
      .map(([first, last, points]): SizeRun => [first, last, points ? pixelsOfHeight(points) : standard]);
    this.sizes.setRuns(runs, hiddenSpans(rangeState, 'rows'));
    for (const row of this.sizes.exceptions.keys())
      if (heights.at(row)) this.sizes.setException(row, undefined);
  }

  isSet(row: number): boolean {
    return row === this.#held || this.#model.rangeState.get('heights').at(row) !== undefined;
  }

  /** Whether a row's height is its author's doing: set, or grown for wrapped text or a large font. */
  isChosen(row: number): boolean {
    return this.#fitted.get(row) || this.isSet(row);
  }

  /** Holds a row at a height until the next `refresh`. */
  hold(row: number, pixels: number): void {
    this.sizes.setException(row, pixels);
    this.#fitted.set(row, true);
    this.#held = row;
  }

  /** Fits those of the rows in view that are not fitted yet. Returns whether a height changed. */
  fit(inView: readonly number[], fitRow: (row: number) => RowFit | undefined): boolean {
    let isChanged = false;
    for (const row of inView) {
      if (this.#fitted.has(row)) continue;
      const fit = this.isSet(row) ? undefined : fitRow(row);
      this.#fitted.set(row, !!fit?.isByStyle);
      if (this.sizes.setException(row, fit?.height)) isChanged = true;
    }
    return this.#forget(inView) || isChanged;
  }

  /** Keeps what is remembered small. Returns whether a height changed. */
  #forget(inView: readonly number[]): boolean {
    const { exceptions } = this.sizes;
    if (Math.max(exceptions.size, this.#fitted.size) <= MAX_REMEMBERED + inView.length) return false;
    const kept = new Set(inView);
    for (const row of this.#fitted.keys()) if (!kept.has(row)) this.#fitted.delete(row);
    const oldest = [...exceptions.keys()].slice(0, -MAX_REMEMBERED / 2).filter((row) => !kept.has(row));
    for (const row of oldest) this.sizes.setException(row, undefined);
    return oldest.length > 0;
  }
}
