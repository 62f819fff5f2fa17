import type { Area } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { groupKeyOf } from '../../../formula/functions/order.js';
import type { Visitor } from '../../../formula/sheet-reader.js';
import type { Value } from '../../../formula/value.js';
import type { ReadonlySheet } from '../readonly-sheet.js';
import type { Layer } from './conditional-formats.js';

interface NumberTotals {
  min: number;
  max: number;
  count: number;
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

/** The statistics of a rule's cells, each calculated on first use. */
export class Statistics {
  readonly #each: (visit: Visitor) => void;
  #totals: NumberTotals | undefined;
  #sorted: Float64Array | undefined;
  #repeated: Set<unknown> | undefined;

  constructor(sheet: ReadonlySheet, areas: readonly Area[]) {
    this.#each = (visit) => areas.forEach((area) => sheet.each(area, visit));
  }

  get totals(): NumberTotals {
    if (this.#totals) return this.#totals;
    const totals = { min: Infinity, max: -Infinity, count: 0, mean: 0, squares: 0 };
    this.#each((value) => {
      if (typeof value !== 'number') return;
      totals.min = Math.min(totals.min, value);
      totals.max = Math.max(totals.max, value);
      // Welford's method, which neither overflows nor cancels as a sum of squares would.
      const distance = value - totals.mean;
      totals.mean += distance / ++totals.count;
      totals.squares += distance * (value - totals.mean);
    });
    return (this.#totals = totals);
  }

  get sorted(): Float64Array {
    if (this.#sorted) return this.#sorted;
    const numbers = new Float64Array(this.totals.count);
    let count = 0;
    this.#each((value) => void (typeof value === 'number' && (numbers[count++] = value)));
    return (this.#sorted = numbers.sort());
  }

  /** As PERCENTILE.INC. */
  percentile(fraction: number): number {
    const { sorted } = this;
    const index = clamp(fraction, 0, 1) * (sorted.length - 1);
    const below = sorted[Math.floor(index)];
    return below + (sorted[Math.ceil(index)] - below) * (index % 1);
  }

  isRepeated(value: Value): boolean {
    if (!this.#repeated) {
      const seen = new Set<unknown>();
      const repeated = new Set<unknown>();
      this.#each((other) => {
        const key = groupKeyOf(other);
        (seen.has(key) ? repeated : seen).add(key);
      });
      this.#repeated = repeated;
    }
    return this.#repeated.has(groupKeyOf(value));
  }
}

interface CachedStatistics {
  statistics: Statistics;
  areas: readonly Area[];
  /** A chunk is copied before it is written, so the same chunks hold the same values. */
  chunks: readonly object[];
  /** With `lastEdits`, the workbook's state when the chunks were last compared. */
  revision: number;
  lastEdits: object | undefined;
}

const cacheBySheet = new WeakMap<ReadonlySheet, WeakMap<object, CachedStatistics>>();

/** Cached until a value in the layer's cells may have changed. */
export function statisticsOf(sheet: ReadonlySheet, { rules }: Layer): Statistics {
  const { revision, lastEdits } = sheet.workbook;
  if (!cacheBySheet.has(sheet)) cacheBySheet.set(sheet, new WeakMap());
  const byRules = cacheBySheet.get(sheet)!;
  const cached = byRules.get(rules);
  if (cached?.revision === revision && cached.lastEdits === lastEdits) return cached.statistics;
  const areas = cached?.areas ?? rules.cells.areas().map(([area]) => area);
  const chunks = areas.flatMap((area) => sheet.store.chunksIn(area));
  const isSame =
    cached?.chunks.length === chunks.length && chunks.every((chunk, index) => chunk === cached.chunks[index]);
  const statistics = isSame ? cached.statistics : new Statistics(sheet, areas);
  byRules.set(rules, { statistics, areas, chunks, revision, lastEdits });
  return statistics;
}
