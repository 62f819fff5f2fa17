import { type Area, heightOf, widthOf } from '../../../formula/area.js';

interface Level<T> {
  rowBits: number;
  columnBits: number;
  buckets: Map<number, Set<T>>;
}

const LEAST_ROW_BITS = 4;

/** The even power of two that covers a length. */
function bitsFor(length: number): number {
  return (33 - Math.clz32(length - 1)) & ~1;
}

function bucketKey(rowBucket: number, columnBucket: number): number {
  return (columnBucket << 16) | rowBucket;
}

/**
 * Finds the areas that a stretch of a column meets. Each area is filed in a grid whose squares are about its own
 * size, so it lies in at most four of them, however large it is.
 */
export class AreaIndex<T extends Area> {
  #levels: Level<T>[] = [];

  add(item: T): void {
    this.#eachBucket(item, (buckets, key) => buckets.set(key, (buckets.get(key) ?? new Set<T>()).add(item)));
  }

  delete(item: T): void {
    this.#eachBucket(item, (buckets, key) => {
      const bucket = buckets.get(key)!;
      bucket.delete(item);
      if (!bucket.size) buckets.delete(key);
      if (!buckets.size) this.#levels = this.#levels.filter((level) => level.buckets !== buckets);
    });
  }

  /** An item may be visited more than once. */
  search(column: number, top: number, bottom: number, visit: (item: T) => void): void {
    for (const { rowBits, columnBits, buckets } of this.#levels) {
      for (let rowBucket = top >> rowBits; rowBucket <= bottom >> rowBits; rowBucket++) {
        const bucket = buckets.get(bucketKey(rowBucket, column >> columnBits));
        if (!bucket) continue;
        for (const item of bucket) {
          if (item.top <= bottom && item.bottom >= top && item.left <= column && item.right >= column) {
            visit(item);
          }
        }
      }
    }
  }

  #eachBucket(area: Area, visit: (buckets: Map<number, Set<T>>, key: number) => void): void {
    const rowBits = Math.max(bitsFor(heightOf(area)), LEAST_ROW_BITS);
    const columnBits = bitsFor(widthOf(area));
    let level = this.#levels.find((level) => level.rowBits === rowBits && level.columnBits === columnBits);
    if (!level) this.#levels.push((level = { rowBits, columnBits, buckets: new Map() }));
    for (
      let columnBucket = area.left >> columnBits;
      columnBucket <= area.right >> columnBits;
      columnBucket++
    ) {
      for (let rowBucket = area.top >> rowBits; rowBucket <= area.bottom >> rowBits; rowBucket++) {
        visit(level.buckets, bucketKey(rowBucket, columnBucket));
      }
    }
  }
}
