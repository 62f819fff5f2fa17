/** Interns strings: gives each distinct string an index, in order of first appearance. */
export class StringPool {
  readonly #indexes: Map<string, number> = new Map();

  constructor(first: readonly string[] = []) {
    for (const text of first) this.intern(text);
  }

  get texts(): string[] {
    return [...this.#indexes.keys()];
  }

  intern(text: string): number {
    if (!this.#indexes.has(text)) this.#indexes.set(text, this.#indexes.size);
    return this.#indexes.get(text)!;
  }
}
