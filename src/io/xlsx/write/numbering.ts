/** Numbers distinct texts in the order they first appear. */
export class Numbering {
  readonly #numbers: Map<string, number> = new Map();

  constructor(first: readonly string[] = []) {
    for (const text of first) this.numberOf(text);
  }

  get texts(): string[] {
    return [...this.#numbers.keys()];
  }

  numberOf(text: string): number {
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.get(text)!;
  }
}
