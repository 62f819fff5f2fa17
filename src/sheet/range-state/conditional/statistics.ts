import type { Area } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { identityOf } from '../../../formula/functions/order.js';
import type { Visitor } from '../../../formula/sheet-reader.js';
import type { Value } from '../../../formula/value.js';
import type { SheetCells } from '../sheet-cells.js';
import type { Layer } from './conditional-formats.js';

interface Totals {
  min: number;
  greatest: number;
  count: number;
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

/** What the rules ask about all the values of a range. Each part is worked out when it is first needed. */
export class Statistics {
  readonly #each: (visit: Visitor) => void;
  #totals: Totals | undefined;
  #sorted: Float64Array | undefined;
  #repeated: Set<unknown> | undefined;

  constructor(sheet: SheetCells, areas: readonly Area[]) {
    this.#each = (visit) => areas.forEach((area) => sheet.each(area, visit));
  }

  get totals(): Totals {
    if (this.#totals) return this.#totals;
    const totals = { min: Infinity, greatest: -Infinity, count: 0, mean: 0, squares: 0 };
    this.#each((value) => {
      if (typeof value !== 'number') return;
      totals.min = Math.min(totals.min, value);
      totals.greatest = Math.max(totals.greatest, value);
      // Welford's method, which neither overflows nor cancels as a sum of squares would.
      const distance = value - totals.mean;
      totals.mean += distance / ++totals.count;
      totals.squares += distance * (value - totals.mean);
    });
    return (this.#totals = totals);
  }

  /** The numbers, ascending. */
  get sorted(): Float64Array {
    if (this.#sorted) return this.#sorted;
    const numbers = new Float64Array(this.totals.count);
    let count = 0;
    this.#each((value) => void (typeof value === 'number' && (numbers[count++] = value)));
    return (this.#sorted = numbers.sort());
  }

  /** As PERCENTILE.INC. */
  percentile(share: number): number {
    const { sorted } = this;
    const place = clamp(share, 0, 1) * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (sorted[Math.ceil(place)] - below) * (place % 1);
  }

  isRepeated(value: Value): boolean {
    if (!this.#repeated) {
      const seen = new Set<unknown>();
      const repeated = new Set<unknown>();
      this.#each((other) => {
        const key = identityOf(other);
        (seen.has(key) ? repeated : seen).add(key);
      });
      this.#repeated = repeated;
    }
    return this.#repeated.has(identityOf(value));
  }
}

interface Kept {
  statistics: Statistics;
  areas: readonly Area[];
  /** A chunk is copied before it is written, so the same chunks hold the same values. */
  chunks: readonly object[];
  /** The state of the workbook in which the chunks were last compared. */
  revision: number;
  lastEdits: object | undefined;
}

const keptBySheet = new WeakMap<SheetCells, WeakMap<object, Kept>>();

/** Those of a rule's cells. They are kept until a value among them may have changed. */
export function statisticsOf(sheet: SheetCells, { rules }: Layer): Statistics {
  const { revision, lastEdits } = sheet.workbook;
  if (!keptBySheet.has(sheet)) keptBySheet.set(sheet, new WeakMap());
  const byRules = keptBySheet.get(sheet)!;
  const kept = byRules.get(rules);
  if (kept?.revision === revision && kept.lastEdits === lastEdits) return kept.statistics;
  const areas = kept?.areas ?? rules.cells.areas().map(([area]) => area);
  const chunks = areas.flatMap((area) => sheet.store.chunksIn(area));
  const isSame =
    kept?.chunks.length === chunks.length && chunks.every((chunk, place) => chunk === kept.chunks[place]);
  const statistics = isSame ? kept.statistics : new Statistics(sheet, areas);
  byRules.set(rules, { statistics, areas, chunks, revision, lastEdits });
  return statistics;
}
