import { editsOf, type Patch } from '../history/patch.js';
import type { Recording } from '../history/recording.js';
import type { Transactions } from '../history/transactions.js';

/** Adds to an action in answer to what it has entered, as a table does that grows over a new row. */
export class Upkeep {
  readonly #transactions: Transactions;
  readonly #answer: (entered: Patch) => void;
  /** What has been entered since the last answer. */
  #entered: Recording | undefined;

  constructor(transactions: Transactions, answer: (entered: Patch) => void) {
    this.#transactions = transactions;
    this.#answer = answer;
  }

  /** Runs edits, and answers what they enter. */
  watch(edits: () => void): void {
    this.#entered = this.#transactions.record();
    try {
      edits();
      this.finish();
    } finally {
      if (this.#entered) this.#transactions.close(this.#entered);
      this.#entered = undefined;
    }
  }

  /** Runs edits that are not to be answered. What was entered before them is answered first. */
  overlook(edits: () => void): void {
    const wasWatching = !!this.#entered;
    this.finish();
    try {
      edits();
    } finally {
      if (wasWatching) this.#entered = this.#transactions.record();
    }
  }

  /** Answers what has been entered, and stops watching for more. */
  finish(): void {
    const entered = this.#entered;
    if (!entered) return;
    this.#entered = undefined;
    this.#transactions.close(entered);
    // Only tables have anything to answer, and reading a recording is not free.
    if (this.#transactions.state.outline.tables.length) this.#answer(editsOf(entered.read()));
  }
}
