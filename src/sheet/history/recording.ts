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

/** Notes what happens to a workbook from its making until it is closed. */
export class Recording {
  #state: WorkbookState;
  readonly #structureBefore: WorkbookStructure;
  readonly #sheets = new Map<number, SheetRecording>();

  constructor(state: WorkbookState) {
    this.#state = state;
    this.#structureBefore = state.structure;
    this.followSheets(state.structure);
  }

  /** Takes in the sheets that join the workbook, before anything is written to them. */
  followSheets({ sheets }: WorkbookStructure): void {
    for (const { id } of sheets) {
      if (this.#sheets.has(id)) continue;
      const { store, rangeState } = this.#state.sheet(id);
      this.#sheets.set(id, { store, journal: store.openJournal(), rangeStateBefore: rangeState });
    }
  }

  /** Goes on in a state that takes the place of the present one, as if every chunk had been written. */
  continueIn(state: WorkbookState): void {
    this.followSheets(state.structure);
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
    for (const [sheet, { store, journal, rangeStateBefore }] of this.#sheets) {
      // From here on the chunks are snapshots.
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
