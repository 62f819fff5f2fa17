import { CalculationTimeout } from '../../sheet/calculation/work-timer.js';
import type { Approve } from '../../sheet/history/transactions.js';
import type { SheetSizes, Size } from './sheet-sizes.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

export type { Size };

/** True if an action succeeded, false if the page vetoed it, and `undefined` if it was refused with a message. */
export type Outcome = boolean | undefined;

interface Needs {
  widget: Widget;
  status: Status;
  sizes: SheetSizes;
}

const TIME_LIMIT_MILLISECONDS = 5000;

/** Runs every change that the user makes to the sheet, with locks, events, undo and a time limit. */
export class Actions {
  /** Set while a dialog offers to repeat an action that timed out. */
  retryTimedOut?: () => void;
  readonly #core: Needs;
  #isUnlimited: boolean = false;

  constructor(core: Needs) {
    this.#core = core;
  }

  /**
   * Runs `edits` as one transaction. It may throw to refuse, or return a minimum size for the sheet.
   * Returning a size makes an undo step even if no cell changes, as for an insert below the last entry.
   */
  run(source: string, edits: () => Size | void): Outcome {
    const { widget, sizes } = this.#core;
    const { model } = widget;
    const checkedEdits = (): void => {
      const size = edits();
      const refusal = widget.contributions.first('checkAction', source);
      if (refusal) throw new Error(refusal);
      const growth = sizes.growthEffect(Array.isArray(size) ? size : undefined);
      if (growth) model.workbook.addEffect(growth);
    };
    const perform = (): Outcome => this.perform((approve) => model.transact(source, checkedEdits, approve));
    // A loaded file is already calculated, in slices that the user could cancel.
    return source === 'load' ? this.withoutTimeLimit(perform) : perform();
  }

  withoutTimeLimit<Result>(act: () => Result): Result {
    this.#isUnlimited = true;
    try {
      return act();
    } finally {
      this.#isUnlimited = false;
    }
  }

  /** Wraps a change of the model in the checks and events of a user's action. */
  perform(change: (approve: Approve) => boolean): Outcome {
    const { widget, status } = this.#core;
    if (widget.isReadOnly) return status.inform(widget.strings.readonly);
    let refusal: string | undefined;
    let approved = true;
    const approve: Approve = (proposal, edits) => {
      refusal = widget.contributions.first('guardAction', proposal, edits);
      return (approved = !refusal && widget.emit('before-cell-change', proposal));
    };
    try {
      status.clear();
      widget.options.apply();
      const limit = this.#isUnlimited ? Infinity : TIME_LIMIT_MILLISECONDS;
      const changed = widget.model.workbook.withTimeLimit(limit, () => change(approve));
      if (refusal) return status.refuse(refusal);
      if (changed) widget.host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      return approved;
    } catch (error) {
      if (!(error instanceof CalculationTimeout)) return status.refuse((error as Error).message);
      this.retryTimedOut = () => this.perform(change);
      widget.contributions.call('onTimeout');
      return undefined;
    }
  }

  /** Throws if the sheet's size is fixed and too small. */
  checkFits(size: Size): void {
    this.#core.sizes.checkFits(size);
  }
}
