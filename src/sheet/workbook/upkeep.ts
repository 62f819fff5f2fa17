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

  /** Runs the edits that an action begins with, and answers what they enter. */
  watchAction(edits: () => void): void {
    this.#watch(this.#transactions.actionRecording!, edits);
  }

  /** The same for a later part of an action. */
  watch(edits: () => void): void {
    this.#watch(this.#transactions.record(), edits);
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
    this.#stop();
    // Only tables have anything to answer, and reading a recording is not free.
    if (this.#transactions.state.structure.tables.length) this.#answer(editsOf(entered.read()));
  }

  #watch(recording: Recording, edits: () => void): void {
    this.#entered = recording;
    try {
      edits();
      this.finish();
    } finally {
      this.#stop();
    }
  }

  #stop(): void {
    const entered = this.#entered;
    this.#entered = undefined;
    if (entered && entered !== this.#transactions.actionRecording) this.#transactions.close(entered);
  }
}
