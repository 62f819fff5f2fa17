import type { Area } from '../../formula/area.js';
import type { Declaration } from '../../formula/declaration.js';
import { Calculator } from '../calculation/calculator.js';
import { changeDetail, proposal, valueChanged } from './changes.js';
import type { View } from '../display/display.js';
import { History } from './history.js';
import { Layout } from '../range-state/layout.js';
import { Listeners } from './listeners.js';
import { applyEntries, type ChunkPair, editedArea, hasEdits, invert, pairsOf, type Patch } from './patch.js';
import { type Journal, keyOf, Store } from '../storage/store.js';
import type { ChangeDetail, Proposal } from '../types.js';

/** Asked before an action changes anything; returning false drops the action. */
export type Approve = (proposal: Proposal) => boolean;

function isEmpty({ pairs, layoutBefore, layoutAfter }: Patch): boolean {
  return !pairs.length && layoutBefore === layoutAfter;
}

/** The document, and the only way to change it: each change is one recalculation, one event and one undo step. */
export class Transactions implements View {
  locale: string = 'en-US';
  maxDisplayWidth: number | 'auto' = 8;
  layout: Layout = new Layout();
  /** Grows with each change of the document. */
  revision: number = 0;
  readonly store: Store = new Store();
  readonly calculator: Calculator = new Calculator(this.store);
  readonly listeners = new Listeners<ChangeDetail>();

  readonly #history = new History();
  /** Whether the layout is a clone that no snapshot holds. */
  #ownsLayout: boolean = false;
  /** How many transactions and batches are open. */
  #depth: number = 0;
  #lastPatch: Patch | undefined;

  get canUndo(): boolean {
    return !!this.#history.lastDone;
  }

  get canRedo(): boolean {
    return !!this.#history.lastUndone;
  }

  get isInAction(): boolean {
    return this.#depth > 0;
  }

  /** Whether the latest action changed any entry. */
  get didEdit(): boolean {
    return !!this.#lastPatch?.pairs.length;
  }

  /** The bounds of the entries that the latest action changed. */
  get lastEdited(): Area | undefined {
    return this.#lastPatch && editedArea(this.#lastPatch);
  }

  /** Only for use inside a transaction. */
  get writableLayout(): Layout {
    if (!this.#ownsLayout) this.layout = new Layout(this.layout);
    this.#ownsLayout = true;
    return this.layout;
  }

  /** Runs `edits` as one action, or as part of the one under way. Returns whether that ended in a change. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#depth) {
      edits();
      return false;
    }
    if (!approve) return this.#commit(source, edits, (patch) => this.#history.record(patch));
    const patch = this.#attempt(edits);
    this.#apply(invert(patch));
    this.calculator.settle();
    return this.#approved(source, patch, approve) && this.transact(source, () => this.#apply(patch));
  }

  /** Like `transact`, but when it throws inside another action it takes back its own edits. */
  batch(edits: () => void): void {
    this.transact('api', this.#depth ? () => void this.#attempt(edits) : edits);
  }

  undo(approve?: Approve): boolean {
    const patch = this.#history.lastDone;
    return this.#travel('undo', patch && invert(patch), -1, approve);
  }

  redo(approve?: Approve): boolean {
    return this.#travel('redo', this.#history.lastUndone, 1, approve);
  }

  forgetHistory(): void {
    this.#history.clear();
    this.#lastPatch = undefined;
  }

  define(declaration: Declaration): void {
    this.transact('api', () => this.calculator.define(declaration));
  }

  #refuseWhileCalculating(): void {
    if (this.calculator.busy) throw new Error('A function cannot change the sheet that is calling it.');
  }

  #travel(source: string, patch: Patch | undefined, step: -1 | 1, approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#depth) throw new Error(`Cannot ${source} inside a batch.`);
    if (!patch || (approve && !this.#approved(source, patch, approve))) return false;
    this.#history.move(step);
    this.#commit(source, () => this.#apply(patch));
    return true;
  }

  /** An action is also dropped when `approve` itself edits the sheet, since it was planned for the old content. */
  #approved(source: string, patch: Patch, approve: Approve): boolean {
    const { revision } = this;
    return (
      !isEmpty(patch) &&
      approve(proposal(source, patch.pairs, this.#view(patch.layoutAfter))) &&
      revision === this.revision
    );
  }

  #view(layout: Layout): View {
    return { layout, locale: this.locale, maxDisplayWidth: this.maxDisplayWidth };
  }

  #apply(patch: Patch): void {
    applyEntries(patch, this.store);
    this.layout = patch.layoutAfter;
    this.#ownsLayout = false;
  }

  /** Runs edits and returns what they did. If they throw, they are taken back. */
  #attempt(edits: () => void): Patch {
    const journal = this.store.openJournal();
    const layoutBefore = this.layout;
    const close = (): Patch => {
      this.#depth--;
      this.#ownsLayout = false;
      this.store.closeJournal(journal);
      if (this.layout.equals(layoutBefore)) this.layout = layoutBefore;
      return { pairs: pairsOf(journal, this.store).filter(hasEdits), layoutBefore, layoutAfter: this.layout };
    };
    this.#depth++;
    this.#ownsLayout = false;
    try {
      edits();
    } catch (error) {
      this.#apply(invert(close()));
      this.calculator.settle();
      throw error;
    }
    return close();
  }

  #commit(source: string, edits: () => void, record?: (patch: Patch) => void): boolean {
    const journal = this.store.openJournal();
    let patch: Patch;
    try {
      patch = this.#attempt(edits);
      if (patch.pairs.length) this.calculator.settleWithVolatile();
      else this.calculator.settle();
    } finally {
      this.store.closeJournal(journal);
      for (const key of journal.keys()) {
        const chunk = this.store.chunkOfKey(key);
        if (!chunk.filled && chunk.column >= 0) this.store.drop(chunk);
      }
    }
    const pairs = this.#reportedPairs(journal, patch);
    if (!isEmpty(patch)) {
      this.revision++;
      record?.(patch);
    } else if (!pairs.some((pair) => pair.after.kinds.some((_, offset) => valueChanged(pair, offset)))) {
      return false;
    }
    this.#lastPatch = patch;
    this.listeners.emit(
      changeDetail(source, pairs, this.#view(patch.layoutBefore), this.#view(patch.layoutAfter)),
    );
    return true;
  }

  /** The chunks that an event may have to report on. A new format can concern any of them. */
  #reportedPairs(journal: Journal, { layoutBefore, layoutAfter }: Patch): ChunkPair[] {
    if (layoutBefore !== layoutAfter) {
      for (const chunk of this.store.chunksIn()) {
        const key = keyOf(chunk.top, chunk.column);
        if (!journal.has(key)) journal.set(key, chunk);
      }
    }
    return pairsOf(journal, this.store);
  }
}
