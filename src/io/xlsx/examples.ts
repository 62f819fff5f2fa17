import { limitText } from '../../formula/limits.js';

/** How many items a warning names. */
const NAMED = 5;

/** Counts what a warning is about, and keeps the first few to name. */
export class Examples {
  count: number = 0;
  readonly #first: string[] = [];

  constructor(items: Iterable<string> = []) {
    for (const item of items) this.add(item);
  }

  add(item: string): void {
    if (++this.count <= NAMED) this.#first.push(item);
  }

  /** The warning that lists them, or none if there is nothing to list. */
  warning(introduction: string, advice?: string): string[] {
    const rest = this.count > NAMED ? ` and ${limitText(this.count - NAMED)} more` : '';
    return this.count
      ? [`${introduction} ${this.#first.join(', ')}${rest}.${advice ? ` ${advice}` : ''}`]
      : [];
  }
}
