/** An undo log for the calculator's own bookkeeping, kept while a recalculation may still be abandoned. */
export class Rollback {
  #steps: (() => void)[] | undefined;

  start(): void {
    this.#steps = [];
  }

  /** Sets an entry of a map, or with `undefined` deletes it. */
  set<K, V>(
    map: Pick<Map<K, V>, 'get'> & { set(key: K, value: V): unknown; delete(key: K): unknown },
    key: K,
    value: V | undefined,
  ): void {
    if (this.#steps) {
      const before = map.get(key);
      this.#steps.push(() => this.set(map, key, before));
    }
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }

  onUndo(undo: () => void): void {
    this.#steps?.push(undo);
  }

  commit(): void {
    this.#steps = undefined;
  }

  undo(): void {
    const steps = this.#steps ?? [];
    this.#steps = undefined;
    for (const step of steps.reverse()) step();
  }
}
