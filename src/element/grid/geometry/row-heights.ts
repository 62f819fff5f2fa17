import { hiddenSpans } from '../../../sheet/range-state/hidden/is-hidden.js';
import type { RangeState } from '../../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { pixelsOfHeight } from '../text/metrics.js';
import type { RowFit } from './fit-row.js';
import { LineSizes, type SizeRun } from './line-sizes.js';

const MAX_CACHED = 1000;
const HEIGHT_FIELDS = ['heights', 'hiddenRows', 'filters'] as const;

/**
 * The heights of one sheet's rows. A row with no set height is fitted to its cells when it comes into view, and
 * until then has the standard height. So a million wrapped rows cost no more than a screenful.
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

  /** Call after the sheet or the font changes. */
  refresh(standard: number): void {
    const { rangeState } = this.#model;
    const before = this.#rangeState;
    this.#fitted.clear();
    this.#held = undefined;
    this.#rangeState = rangeState;
    if (
      standard === this.#standard &&
      HEIGHT_FIELDS.every((field) => rangeState.get(field) === before?.get(field))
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

  /** Whether the author caused a row's height: it is set, or grown for wrapped text or a large font. */
  isChosen(row: number): boolean {
    return this.#fitted.get(row) || this.isSet(row);
  }

  /** Holds a row at a height until the next `refresh`. */
  hold(row: number, pixels: number): void {
    this.sizes.setException(row, pixels);
    this.#fitted.set(row, true);
    this.#held = row;
  }

  /** Skips rows that are already fitted. Returns whether a height changed. */
  fit(inView: readonly number[], fitRow: (row: number) => RowFit | undefined): boolean {
    let isChanged = false;
    for (const row of inView) {
      if (this.#fitted.has(row)) continue;
      const fit = this.isSet(row) ? undefined : fitRow(row);
      this.#fitted.set(row, !!fit?.isByStyle);
      if (this.sizes.setException(row, fit?.height)) isChanged = true;
    }
    return this.#evict(inView) || isChanged;
  }

  /** Returns whether a height changed. */
  #evict(inView: readonly number[]): boolean {
    const { exceptions } = this.sizes;
    if (Math.max(exceptions.size, this.#fitted.size) <= MAX_CACHED + inView.length) return false;
    const kept = new Set(inView);
    for (const row of this.#fitted.keys()) if (!kept.has(row)) this.#fitted.delete(row);
    const oldest = [...exceptions.keys()].slice(0, -MAX_CACHED / 2).filter((row) => !kept.has(row));
    for (const row of oldest) this.sizes.setException(row, undefined);
    return oldest.length > 0;
  }
}
