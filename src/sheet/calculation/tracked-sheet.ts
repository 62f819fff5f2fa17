import type { SheetHost } from '../../formula/sheet-reader.js';
import type { Journal, Store } from '../storage/store.js';
import { Memos } from './caches/memos.js';
import { Programs, type VersionedEnvironment } from './caches/programs.js';
import { Totals } from './caches/totals.js';
import { Dependencies } from './dependencies/dependencies.js';
import { Invalidation, type Propagation } from './dependencies/invalidation.js';
import type { Rollback } from './rollback.js';

export interface SheetContent {
  readonly store: Store;
  readonly host: SheetHost;
}

/** What the sheets of one workbook share. */
export interface Shared {
  readonly environment: VersionedEnvironment;
  readonly propagation: Propagation;
  readonly rollback: Rollback;
  tracked(id: number): TrackedSheet;
}

/** All that the calculator keeps for one sheet. */
export class TrackedSheet {
  readonly id: number;
  readonly store: Store;
  readonly host: SheetHost;
  readonly programs: Programs;
  /** For formulas that are in no cell, whose references stay references. */
  readonly loosePrograms: Programs;
  readonly memos: Memos;
  readonly totals: Totals;
  readonly invalidation: Invalidation;
  readonly dependencies: Dependencies;
  /** The writes that no recalculation has seen yet. */
  readonly unsettled: Journal;
  /** Whether any formula has ever asked the host. */
  isLayoutRead: boolean = false;

  constructor(id: number, { store, host }: SheetContent, shared: Shared) {
    const { environment, propagation, rollback } = shared;
    this.id = id;
    this.store = store;
    this.host = host;
    this.programs = new Programs(id, 'value', environment, rollback);
    this.loosePrograms = new Programs(id, 'reference', environment, rollback);
    this.memos = new Memos(store);
    this.totals = new Totals(store);
    this.totals.clear(environment.directory.outline.arithmetic);
    this.invalidation = new Invalidation(store, [this.memos, this.totals], propagation, rollback);
    this.dependencies = new Dependencies(
      this.invalidation,
      this.programs,
      (sheet) => shared.tracked(sheet).invalidation.watchers,
      rollback,
    );
    this.unsettled = store.openJournal();
  }
}
