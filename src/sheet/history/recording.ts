import { sameStructure, type WorkbookStructure } from '../../formula/workbook-structure.js';
import type { RangeState } from '../range-state/range-state.js';
import { columnOfKey, type Journal, keyOf, rowOfKey, type Store } from '../storage/store.js';
import type { WorkbookState } from '../workbook/workbook-state.js';
import { withReformatted } from './changes.js';
import { type ChunkPair, isTouched, type Patch, type SheetPatch } from './patch.js';

interface SheetRecording {
  store: Store;
  journal: Journal;
  rangeStateBefore: RangeState;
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

/** Records a workbook's changes, from construction until `close`. */
export class Recording {
  #state: WorkbookState;
  readonly #structureBefore: WorkbookStructure;
  readonly #sheets = new Map<number, SheetRecording>();

  constructor(state: WorkbookState) {
    this.#state = state;
    this.#structureBefore = state.structure;
    this.addSheets(state.structure);
  }

  /** Must be called before a new sheet is written to. */
  addSheets({ sheets }: WorkbookStructure): void {
    for (const { id } of sheets) {
      if (this.#sheets.has(id)) continue;
      const { store, rangeState } = this.#state.sheet(id);
      this.#sheets.set(id, { store, journal: store.openJournal(), rangeStateBefore: rangeState });
    }
  }

  /** Switches to a state that replaces the current one, as if every chunk had been written. */
  continueIn(state: WorkbookState): void {
    this.addSheets(state.structure);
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

  /** The changes so far, recalculated results included. */
  read(): Patch {
    const sheets: SheetPatch[] = [];
    for (const [sheet, { store, journal, rangeStateBefore }] of this.#sheets) {
      // Freezing makes the chunks snapshots.
      if (journal.size) store.freeze();
      const pairs = pairsOf(journal, store);
      const { rangeState } = this.#state.sheet(sheet);
      sheets.push({
        sheet,
        pairs,
        rangeStateBefore,
        rangeStateAfter: rangeState.equals(rangeStateBefore) ? rangeStateBefore : rangeState,
      });
    }
    const structureBefore = this.#structureBefore;
    const { structure } = this.#state;
    return {
      sheets: sheets.filter(isTouched),
      structureBefore,
      structureAfter: sameStructure(structure, structureBefore) ? structureBefore : structure,
    };
  }

  /** The finished action's patch for subscribers. Also drops the chunks that have become empty. */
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
