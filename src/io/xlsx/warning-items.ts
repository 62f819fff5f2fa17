import { withCommas } from '../../formula/limits.js';

const MAX_LISTED = 5;

/** Counts the items that a warning is about, and stores the first few to list. */
export class WarningItems {
  count: number = 0;
  readonly #first: string[] = [];

  constructor(items: Iterable<string> = []) {
    for (const item of items) this.add(item);
  }

  add(item: string): void {
    if (++this.count <= MAX_LISTED) this.#first.push(item);
  }

  /** An array of one warning, or an empty array if there are no items. */
  warning(introduction: string, advice?: string): string[] {
    const rest = this.count > MAX_LISTED ? ` and ${withCommas(this.count - MAX_LISTED)} more` : '';
    return this.count
      ? [`${introduction} ${this.#first.join(', ')}${rest}.${advice ? ` ${advice}` : ''}`]
      : [];
  }
}
