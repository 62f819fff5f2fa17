import type { WorkbookState } from '../workbook/workbook-state.js';
import { invert, type Patch } from './patch.js';
import type { Recording } from './recording.js';

/**
 * An action that has run and awaits approval. The approver must see the workbook as it was, so the old chunks are
 * swapped in meanwhile. The swap bypasses the calculator, and so costs no recalculation.
 */
export class ProposedAction {
  readonly recording: Recording;
  readonly #state: WorkbookState;
  readonly #patch: Patch;

  constructor(state: WorkbookState, recording: Recording) {
    this.recording = recording;
    this.#state = state;
    this.#patch = recording.read();
  }

  hide(): void {
    this.#put(invert(this.#patch));
  }

  show(): void {
    this.#put(this.#patch);
  }

  #put({ sheets, structureAfter }: Patch): void {
    this.#state.structure = structureAfter;
    for (const { sheet: id, pairs, rangeStateAfter } of sheets) {
      const sheet = this.#state.sheet(id);
      sheet.rangeState = rangeStateAfter;
      for (const { top, column, after } of pairs) sheet.store.put(top, column, after);
    }
  }
}
