/**
 * What formulas leave for those calculated after them. It is emptied whenever a cell of any sheet changes other than
 * by being calculated, so an entry may rest on any cells that have been read, and need not say on which.
 */
export class ScratchCache {
  /** Counts the times that the cache has been emptied. */
  generation: number = 0;
  readonly #entries = new Map<unknown, object>();

  /** The entry for a key, which `create` makes at the first request. */
  get<T extends object>(key: unknown, create: () => T): T {
    let entry = this.#entries.get(key) as T | undefined;
    if (!entry) this.#entries.set(key, (entry = create()));
    return entry;
  }

  clear(): void {
    this.generation++;
    if (this.#entries.size) this.#entries.clear();
  }
}
