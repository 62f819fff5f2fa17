import { foldCase, literalRunsOf } from '../wildcards.js';

/** Put round each text, so that a pattern's start and end narrow the search too. */
const EDGE = '\0';
/** The lengths of the snippets that can be indexed, longest first. */
const SNIPPET_LENGTHS = [13, 8, 5, 3, 2, 1];

function hashOf(text: string, start: number, length: number): number {
  let hash = 0;
  for (let index = start; index < start + length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** For each snippet of one length, the texts that hold it, and perhaps others whose snippets share its bucket. */
class SnippetTable {
  readonly #length: number;
  readonly #mask: number;
  readonly #starts: Int32Array;
  readonly #holders: Int32Array;

  constructor(texts: readonly string[], length: number) {
    const count = texts.reduce((total, text) => total + Math.max(text.length - length + 1, 0), 0);
    this.#length = length;
    this.#mask = 2 ** (32 - Math.clz32(count >> 1)) - 1;
    const starts = (this.#starts = new Int32Array(this.#mask + 2));
    const holders = (this.#holders = new Int32Array(count));
    const eachSnippet = (visit: (bucket: number, holder: number) => void): void =>
      texts.forEach((text, holder) => {
        for (let start = 0; start + length <= text.length; start++)
          visit(this.#bucketOf(text, start), holder);
      });
    // A counting sort: each bucket's count becomes its end, and then moves back to its start as it is filled.
    eachSnippet((bucket) => starts[bucket]++);
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    eachSnippet((bucket, holder) => (holders[--starts[bucket]] = holder));
  }

  /** Those of the run's rarest snippet. A text that holds it twice is there twice. */
  holdersOf(run: string): Int32Array {
    let fewest = this.#holders;
    for (let start = 0; start + this.#length <= run.length; start++) {
      const bucket = this.#bucketOf(run, start);
      const holders = this.#holders.subarray(this.#starts[bucket], this.#starts[bucket + 1]);
      if (holders.length < fewest.length) fewest = holders;
    }
    return fewest;
  }

  #bucketOf(text: string, start: number): number {
    return hashOf(text, start, this.#length) & this.#mask;
  }
}

/** Narrows down which of many texts a pattern with wildcards can describe. */
export class TextIndex {
  readonly #texts: readonly string[];
  readonly #tables = new Map<number, SnippetTable>();

  /** Values that are not text are never candidates. */
  constructor(values: readonly unknown[]) {
    this.#texts = values.map((value) => (typeof value === 'string' ? EDGE + foldCase(value) + EDGE : ''));
  }

  /** The numbers of the texts that the pattern describes, and of some more. */
  candidatesFor(pattern: string): Set<number> {
    const holders = literalRunsOf(pattern, EDGE).map((run) => this.#tableFor(run).holdersOf(run));
    if (!holders.length) return new Set(this.#texts.keys());
    return new Set(holders.reduce((fewest, next) => (next.length < fewest.length ? next : fewest)));
  }

  #tableFor(run: string): SnippetTable {
    const length = SNIPPET_LENGTHS.find((length) => length <= run.length)!;
    if (!this.#tables.has(length)) this.#tables.set(length, new SnippetTable(this.#texts, length));
    return this.#tables.get(length)!;
  }
}
