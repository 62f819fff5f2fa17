import { ProgramCache, type VersionedEnvironment } from '../../formula/caches/program-cache.js';
import { RangeCache } from '../../formula/caches/range-cache.js';
import { SummaryCache } from '../../formula/caches/summary-cache.js';
import type { SheetHost } from '../../formula/sheet-reader.js';
import type { Journal, Store } from '../storage/store.js';
import { DependencyTracker } from './dependencies/dependency-tracker.js';
import { Invalidation, type Propagation } from './dependencies/invalidation.js';
import type { Rollback } from './rollback.js';

export interface SheetContent {
  readonly store: Store;
  readonly host: SheetHost;
}

export interface WorkbookServices extends VersionedEnvironment {
  readonly propagation: Propagation;
  readonly rollback: Rollback;
  tracked(id: number): TrackedSheet;
}

/** One sheet's store, with the calculator's caches and dependencies for it. */
export class TrackedSheet {
  readonly id: number;
  readonly store: Store;
  readonly host: SheetHost;
  readonly programs: ProgramCache;
  /** For formulas that are in no cell, whose references stay references. */
  readonly adHocPrograms: ProgramCache;
  readonly rangeCache: RangeCache;
  readonly summaryCache: SummaryCache;
  readonly invalidation: Invalidation;
  readonly dependencies: DependencyTracker;
  /** The writes that no recalculation has seen yet. */
  readonly newWrites: Journal;
  /** Whether any formula has ever read hidden rows, formats or widths from `host`. */
  isRangeStateRead: boolean = false;

  constructor(id: number, { store, host }: SheetContent, services: WorkbookServices) {
    const { propagation, rollback } = services;
    this.id = id;
    this.store = store;
    this.host = host;
    this.programs = new ProgramCache(id, 'value', services, rollback);
    this.adHocPrograms = new ProgramCache(id, 'reference', services, rollback);
    this.rangeCache = new RangeCache(store);
    this.summaryCache = new SummaryCache(store);
    this.summaryCache.clear(services.nameIndex.structure.arithmetic);
    this.invalidation = new Invalidation(store, [this.rangeCache, this.summaryCache], propagation, rollback);
    this.dependencies = new DependencyTracker(
      this.invalidation,
      this.programs,
      (sheet) => services.tracked(sheet).invalidation.dependents,
      rollback,
    );
    this.newWrites = store.openJournal();
  }
}
