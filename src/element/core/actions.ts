import { CalculationTimeout } from '../../sheet/calculation/clock.js';
import type { Approve } from '../../sheet/history/transactions.js';
import type { Size, Sizes } from './sizes.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

export type { Size };

/** True if an action went through, false if the page vetoed it, and `undefined` if it was refused with a message. */
export type Outcome = boolean | undefined;

interface Needs {
  widget: Widget;
  status: Status;
  sizes: Sizes;
}

const PATIENCE_MILLISECONDS = 5000;

/** The one way in which the user changes the sheet. */
export class Actions {
  /** Tries again the action that took too long, while the user is asked whether to. */
  overdue?: () => void;
  readonly #core: Needs;
  #isPatient: boolean = false;

  constructor(core: Needs) {
    this.#core = core;
  }

  /**
   * Runs edits as one transaction. They may throw to refuse, or return the size that the sheet is to have at least.
   * With a size they are an undo step even if no cell changes, as for an insert below the last entry.
   */
  run(source: string, edits: () => Size | void): Outcome {
    const { widget, sizes } = this.#core;
    const { model } = widget;
    const checkedEdits = (): void => {
      const size = edits();
      const refusal = widget.contributions.first('checkAction', source);
      if (refusal) throw new Error(refusal);
      const growth = sizes.growth(Array.isArray(size) ? size : undefined);
      if (growth) model.workbook.remember(growth);
    };
    const perform = (): Outcome => this.perform((approve) => model.transact(source, checkedEdits, approve));
    // A file has been calculated by now, in slices that the user could cancel.
    return source === 'load' ? this.patiently(perform) : perform();
  }

  /** Lets the actions in `act` take as long as they need. */
  patiently<Result>(act: () => Result): Result {
    this.#isPatient = true;
    try {
      return act();
    } finally {
      this.#isPatient = false;
    }
  }

  /** Wraps a change of the model in the checks and events of a user's action. */
  perform(change: (approve: Approve) => boolean): Outcome {
    const { widget, status } = this.#core;
    if (widget.locked) return status.inform(widget.strings.readonly);
    let refusal: string | undefined;
    let approved = true;
    const approve: Approve = (proposal, edits) => {
      refusal = widget.contributions.first('guardAction', proposal, edits);
      return (approved = !refusal && widget.emit('before-cell-change', proposal));
    };
    try {
      status.clear();
      widget.options.apply();
      const limit = this.#isPatient ? Infinity : PATIENCE_MILLISECONDS;
      const changed = widget.model.workbook.withTimeLimit(limit, () => change(approve));
      if (refusal) return status.refuse(refusal);
      if (changed) widget.host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      return approved;
    } catch (error) {
      if (!(error instanceof CalculationTimeout)) return status.refuse((error as Error).message);
      this.overdue = () => this.perform(change);
      widget.contributions.call('onOverdue');
      return undefined;
    }
  }

  /** Throws if a fixed size cannot hold this one. */
  requireRoom(size: Size): void {
    this.#core.sizes.requireRoom(size);
  }
}
