/** Delivers events in order: one that a listener emits is queued until the current one is done. */
export class Emitter<T> {
  readonly #listeners = new Set<{ listener: (event: T) => void }>();
  readonly #queue: T[] = [];

  add(listener: (event: T) => void): () => void {
    const subscription = { listener };
    this.#listeners.add(subscription);
    return () => void this.#listeners.delete(subscription);
  }

  emit(event: T): void {
    const queue = this.#queue;
    if (queue.push(event) > 1) return;
    for (; queue.length; queue.shift()) {
      for (const subscription of [...this.#listeners]) {
        try {
          if (this.#listeners.has(subscription)) subscription.listener(queue[0]);
        } catch (error) {
          // The change has happened, so the other listeners must still run.
          console.error(error);
        }
      }
    }
  }
}
