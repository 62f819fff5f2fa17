import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Approve } from '../../sheet/history/transactions.js';
import type { Status } from './status.js';
import type { Widget } from './widget.js';

export type Size = [rows: number, columns: number];

/** True if an action went through, false if the page vetoed it, and `undefined` if it was refused with a message. */
export type Outcome = boolean | undefined;

interface Needs {
  widget: Widget;
  status: Status;
}

/** The one way in which the user changes the sheet. */
export class Actions {
  readonly #core: Needs;

  constructor(core: Needs) {
    this.#core = core;
  }

  /** Runs edits as one transaction. They may return the size that the sheet is to grow to, or throw to refuse. */
  run(source: string, edits: () => Size | void): Outcome {
    const { widget } = this.#core;
    let size: Size = [0, 0];
    const checkedEdits = (): void => {
      size = edits() ?? size;
      const refusal = widget.contributions.first('checkAction', source);
      if (refusal) throw new Error(refusal);
    };
    return this.perform(
      (approve) => widget.model.transact(source, checkedEdits, approve),
      () => this.grow(size),
    );
  }

  /** Wraps a change of the model in the checks and events of a user's action. */
  perform(change: (approve: Approve) => boolean, onApproval?: () => void): Outcome {
    const { widget, status } = this.#core;
    if (widget.locked) return status.inform(widget.words.readonly);
    let refusal: string | undefined;
    let approved = true;
    try {
      status.clear();
      widget.options.apply();
      const changed = change((proposal) => {
        refusal = widget.contributions.first('guardAction', proposal);
        approved = !refusal && widget.emit('before-cell-change', proposal);
        if (approved) onApproval?.();
        return approved;
      });
      if (refusal) return status.refuse(refusal);
      if (changed) widget.host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      // An action that alters no cell, such as an insert below the last entry, is not put up for approval.
      else if (approved) onApproval?.();
      return approved;
    } catch (error) {
      return status.refuse((error as Error).message);
    }
  }

  /** Raises `rows` and `columns` to at least a size, unless they are fixed. */
  grow([rows, columns]: Size): void {
    const { host, settings } = this.#core.widget;
    if (settings.fixedSize) return;
    if (rows > settings.rows) host.setAttribute('rows', `${Math.min(rows, MAX_ROWS)}`);
    if (columns > settings.columns) host.setAttribute('columns', `${Math.min(columns, MAX_COLUMNS)}`);
  }

  /** Throws if a fixed size cannot hold this one. */
  requireRoom(size: Size): void {
    const { settings, words } = this.#core.widget;
    const { rows, columns, fixedSize } = settings;
    if (fixedSize && (size[0] > rows || size[1] > columns))
      throw new RangeError(words.tooLarge(rows, columns));
  }
}
