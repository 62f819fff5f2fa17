import { foldCase, literalsOf } from '../wildcards.js';

/** A sentinel around each text, so that a pattern's start and end narrow the search too. */
const EDGE = '\0';
const GRAM_LENGTHS = [13, 8, 5, 3, 2, 1]; // Descending: a literal uses the longest that fits.

function hashOf(text: string, start: number, length: number): number {
  let hash = 0;
  for (let index = start; index < start + length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** A hashed inverted index from each n-gram of one length to its texts. Collisions add false positives. */
class GramTable {
  readonly #length: number;
  readonly #hashMask: number;
  readonly #starts: Int32Array;
  readonly #postings: Int32Array;

  constructor(texts: readonly string[], length: number) {
    const count = texts.reduce((total, text) => total + Math.max(text.length - length + 1, 0), 0);
    this.#length = length;
    this.#hashMask = 2 ** (32 - Math.clz32(count >> 1)) - 1;
    const starts = (this.#starts = new Int32Array(this.#hashMask + 2));
    const postings = (this.#postings = new Int32Array(count));
    const eachGram = (visit: (bucket: number, id: number) => void): void =>
      texts.forEach((text, id) => {
        for (let start = 0; start + length <= text.length; start++) visit(this.#bucketOf(text, start), id);
      });
    // A counting sort: each bucket's count becomes its end, and then moves back to its start as it is filled.
    eachGram((bucket) => starts[bucket]++);
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    eachGram((bucket, id) => (postings[--starts[bucket]] = id));
  }

  /** The posting list of the literal's rarest n-gram. It may hold duplicates. */
  postingsOf(literal: string): Int32Array {
    let fewest = this.#postings;
    for (let start = 0; start + this.#length <= literal.length; start++) {
      const bucket = this.#bucketOf(literal, start);
      const postings = this.#postings.subarray(this.#starts[bucket], this.#starts[bucket + 1]);
      if (postings.length < fewest.length) fewest = postings;
    }
    return fewest;
  }

  #bucketOf(text: string, start: number): number {
    return hashOf(text, start, this.#length) & this.#hashMask;
  }
}

/** An n-gram index that narrows down which texts can match a wildcard pattern. */
export class TextIndex {
  readonly #texts: readonly string[];
  readonly #tables = new Map<number, GramTable>();

  /** Values that are not text are never candidates. */
  constructor(values: readonly unknown[]) {
    this.#texts = values.map((value) => (typeof value === 'string' ? EDGE + foldCase(value) + EDGE : ''));
  }

  /** The indexes of all the values that match the pattern, and some false positives. */
  candidatesFor(pattern: string): Set<number> {
    const postings = literalsOf(pattern, EDGE).map((literal) => this.#tableFor(literal).postingsOf(literal));
    if (!postings.length) return new Set(this.#texts.keys());
    return new Set(postings.reduce((fewest, next) => (next.length < fewest.length ? next : fewest)));
  }

  #tableFor(literal: string): GramTable {
    const length = GRAM_LENGTHS.find((length) => length <= literal.length)!;
    if (!this.#tables.has(length)) this.#tables.set(length, new GramTable(this.#texts, length));
    return this.#tables.get(length)!;
  }
}
