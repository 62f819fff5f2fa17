import { type Outline, sameOutline } from '../../formula/outline.js';
import type { Layout } from '../range-state/sheet-layout.js';
import { columnOfKey, type Journal, keyOf, rowOfKey, type Store } from '../storage/store.js';
import type { BookState } from '../workbook/book-state.js';
import { withReformatted } from './changes.js';
import { type ChunkPair, isTouched, type Patch, type SheetPatch } from './patch.js';

interface SheetRecording {
  store: Store;
  journal: Journal;
  layoutBefore: Layout;
}

function pairsOf(journal: Journal, store: Store): ChunkPair[] {
  const pairs: ChunkPair[] = [];
  journal.forEach((before, key) => {
    const top = rowOfKey(key);
    const column = columnOfKey(key);
    pairs.push({ top, column, before, after: store.chunkAt(top, column) });
  });
  return pairs;
}

/** Notes what happens to a workbook from its making until it is closed. */
export class Recording {
  #state: BookState;
  readonly #outlineBefore: Outline;
  readonly #sheets = new Map<number, SheetRecording>();

  constructor(state: BookState) {
    this.#state = state;
    this.#outlineBefore = state.outline;
    this.followSheets(state.outline);
  }

  /** Takes in the sheets that join the workbook, before anything is written to them. */
  followSheets({ sheets }: Outline): void {
    for (const { id } of sheets) {
      if (this.#sheets.has(id)) continue;
      const { store, layout } = this.#state.sheet(id);
      this.#sheets.set(id, { store, journal: store.openJournal(), layoutBefore: layout });
    }
  }

  /** Goes on in a state that takes the place of the present one, as if every chunk had been written. */
  continueIn(state: BookState): void {
    this.followSheets(state.outline);
    this.close();
    this.#state = state;
    for (const [id, recording] of this.#sheets) {
      const { store } = state.sheet(id);
      const journal = store.openJournal();
      for (const { top, column } of [...recording.store.chunksIn(), ...store.chunksIn()]) {
        journal.set(keyOf(top, column), recording.store.chunkAt(top, column));
      }
      for (const [key, before] of recording.journal) journal.set(key, before);
      Object.assign(recording, { store, journal });
    }
  }

  /** What has happened so far, recalculated results included. */
  read(): Patch {
    const sheets: SheetPatch[] = [];
    for (const [sheet, { store, journal, layoutBefore }] of this.#sheets) {
      // From here on the chunks are snapshots.
      if (journal.size) store.freeze();
      const pairs = pairsOf(journal, store);
      const { layout } = this.#state.sheet(sheet);
      sheets.push({
        sheet,
        pairs,
        layoutBefore,
        layoutAfter: layout.equals(layoutBefore) ? layoutBefore : layout,
      });
    }
    const outlineBefore = this.#outlineBefore;
    const { outline } = this.#state;
    return {
      sheets: sheets.filter(isTouched),
      outlineBefore,
      outlineAfter: sameOutline(outline, outlineBefore) ? outlineBefore : outline,
    };
  }

  /** What listeners are told of, once the action is done. Chunks that have become empty are let go first. */
  readResults(): Patch {
    const patch = this.read();
    const sheets = patch.sheets.map((sheet) => {
      const { store } = this.#state.sheet(sheet.sheet);
      for (const { after } of sheet.pairs) if (!after.filled && after.column >= 0) store.drop(after);
      store.freeze();
      return withReformatted(sheet, store);
    });
    return { ...patch, sheets };
  }

  close(): void {
    for (const { store, journal } of this.#sheets.values()) store.closeJournal(journal);
  }
}
