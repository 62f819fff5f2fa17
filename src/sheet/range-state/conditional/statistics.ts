import type { Area } from '../../../formula/area.js';
import type { Visitor } from '../../../formula/sheet-reader.js';
import type { Value } from '../../../formula/value.js';
import type { SheetCells } from '../sheet-cells.js';
import type { Layer } from './conditional-formats.js';

/** Values that Excel takes for duplicates have one key. */
function keyOf(value: Value): unknown {
  return typeof value === 'string' ? value.toLowerCase() : typeof value === 'object' ? value?.code : value;
}

/** What the rules ask about all the values of a range. Each part is worked out when it is first needed. */
export class Statistics {
  readonly #each: (visit: Visitor) => void;
  #totals: { least: number; greatest: number; count: number; mean: number; squares: number } | undefined;
  #sorted: Float64Array | undefined;
  #repeated: Set<unknown> | undefined;

  constructor(sheet: SheetCells, areas: () => Area[]) {
    this.#each = (visit) => areas().forEach((area) => sheet.each(area, visit));
  }

  /** `squares` is the sum of the squared distances from the mean. */
  get totals(): { least: number; greatest: number; count: number; mean: number; squares: number } {
    if (this.#totals) return this.#totals;
    const totals = { least: Infinity, greatest: -Infinity, count: 0, mean: 0, squares: 0 };
    this.#each((value) => {
      if (typeof value !== 'number') return;
      totals.least = Math.min(totals.least, value);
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
    const place = Math.min(Math.max(share, 0), 1) * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (sorted[Math.ceil(place)] - below) * (place % 1);
  }

  isRepeated(value: Value): boolean {
    if (!this.#repeated) {
      const seen = new Set<unknown>();
      const repeated = new Set<unknown>();
      this.#each((other) => void (seen.has(keyOf(other)) ? repeated : seen).add(keyOf(other)));
      this.#repeated = repeated;
    }
    return this.#repeated.has(keyOf(value));
  }
}

const caches = new WeakMap<SheetCells, { revision: number; byRules: WeakMap<object, Statistics> }>();

/** Those of a rule's cells. They are kept until the workbook changes. */
export function statisticsOf(sheet: SheetCells, { rules }: Layer): Statistics {
  const { revision } = sheet.book;
  if (caches.get(sheet)?.revision !== revision) caches.set(sheet, { revision, byRules: new WeakMap() });
  const { byRules } = caches.get(sheet)!;
  if (!byRules.has(rules))
    byRules.set(rules, new Statistics(sheet, () => rules.cells.areas().map(([area]) => area)));
  return byRules.get(rules)!;
}
