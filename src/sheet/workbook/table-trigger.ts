import { editsOf, type Patch } from '../history/patch.js';
import type { Recording } from '../history/recording.js';
import type { Transactions } from '../history/transactions.js';

/** Passes an action's entries to a handler that may add edits, as when a table grows over a new row. */
export class TableTrigger {
  readonly #transactions: Transactions;
  readonly #handler: (entered: Patch) => void;
  /** The entries not yet handled; `undefined` while not tracking. */
  #entered: Recording | undefined;

  constructor(transactions: Transactions, handler: (entered: Patch) => void) {
    this.#transactions = transactions;
    this.#handler = handler;
  }

  /** Runs a top-level action's edits, then the handler. */
  trackAction(edits: () => void): void {
    this.#track(this.#transactions.actionRecording!, edits);
  }

  /** Runs a nested batch's edits, then the handler. */
  trackBatch(edits: () => void): void {
    this.#track(this.#transactions.startRecording(), edits);
  }

  /** Runs edits that the handler must not see. Earlier entries are flushed first. */
  untracked(edits: () => void): void {
    const wasTracking = !!this.#entered;
    this.flush();
    try {
      edits();
    } finally {
      if (wasTracking) this.#entered = this.#transactions.startRecording();
    }
  }

  /** Passes the entries so far to the handler, and stops tracking. */
  flush(): void {
    const entered = this.#entered;
    if (!entered) return;
    this.#stop();
    // Only tables react, and reading a recording is not free.
    if (this.#transactions.state.structure.tables.length) this.#handler(editsOf(entered.read()));
  }

  #track(recording: Recording, edits: () => void): void {
    this.#entered = recording;
    try {
      edits();
      this.flush();
    } finally {
      this.#stop();
    }
  }

  #stop(): void {
    const entered = this.#entered;
    this.#entered = undefined;
    if (entered && entered !== this.#transactions.actionRecording) this.#transactions.stopRecording(entered);
  }
}
