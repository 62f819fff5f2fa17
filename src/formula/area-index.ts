import { type Area, heightOf, widthOf } from './area.js';

/** An array takes less memory than a set, but is slow to delete from once it is long. */
type Bucket<T> = T[] | Set<T>;

interface Level<T> {
  rowBits: number;
  columnBits: number;
  buckets: Map<number, Bucket<T>>;
}

const LONGEST_LIST = 64;
const MIN_ROW_BITS = 4;

/** The smallest even n for which `2 ** n >= length`. */
function bitsFor(length: number): number {
  return (33 - Math.clz32(length - 1)) & ~1;
}

function bucketKey(rowBucket: number, columnBucket: number): number {
  return (columnBucket << 16) | rowBucket;
}

function addTo<T>(buckets: Map<number, Bucket<T>>, key: number, item: T): void {
  const bucket = buckets.get(key);
  if (!bucket) buckets.set(key, [item]);
  else if (bucket instanceof Set) bucket.add(item);
  else if (bucket.push(item) > LONGEST_LIST) buckets.set(key, new Set(bucket));
}

function deleteFrom<T>(buckets: Map<number, Bucket<T>>, key: number, item: T): void {
  const bucket = buckets.get(key)!;
  if (bucket instanceof Set) bucket.delete(item);
  else bucket.splice(bucket.indexOf(item), 1);
  if (!(bucket instanceof Set ? bucket.size : bucket.length)) buckets.delete(key);
}

/**
 * A spatial index of areas: a hierarchical hash grid. Each area goes in the level whose buckets are about its own
 * size, so it lies in at most four buckets.
 */
export class AreaIndex<T extends Area> {
  #levels: Level<T>[] = [];

  add(item: T): void {
    this.#eachBucket(item, addTo);
  }

  delete(item: T): void {
    if (this.#eachBucket(item, deleteFrom).size) return;
    this.#levels = this.#levels.filter((level) => level.buckets.size);
  }

  get isEmpty(): boolean {
    return !this.#levels.length;
  }

  /** Visits the items that overlap a rectangle, some perhaps more than once. */
  search(left: number, right: number, top: number, bottom: number, visit: (item: T) => void): void {
    const levels = this.#levels;
    for (let index = 0; index < levels.length; index++) {
      const { rowBits, columnBits, buckets } = levels[index];
      for (let across = left >> columnBits; across <= right >> columnBits; across++) {
        for (let down = top >> rowBits; down <= bottom >> rowBits; down++) {
          const bucket = buckets.get(bucketKey(down, across));
          if (!bucket) continue;
          for (const item of bucket) {
            if (item.top <= bottom && item.bottom >= top && item.left <= right && item.right >= left)
              visit(item);
          }
        }
      }
    }
  }

  /** Returns all the buckets of the item's level. */
  #eachBucket(
    item: T,
    visit: (buckets: Map<number, Bucket<T>>, key: number, item: T) => void,
  ): Map<number, Bucket<T>> {
    const { rowBits, columnBits, buckets } = this.#levelOf(item);
    for (
      let columnBucket = item.left >> columnBits;
      columnBucket <= item.right >> columnBits;
      columnBucket++
    ) {
      for (let rowBucket = item.top >> rowBits; rowBucket <= item.bottom >> rowBits; rowBucket++) {
        visit(buckets, bucketKey(rowBucket, columnBucket), item);
      }
    }
    return buckets;
  }

  #levelOf(area: Area): Level<T> {
    const rowBits = Math.max(bitsFor(heightOf(area)), MIN_ROW_BITS);
    const columnBits = bitsFor(widthOf(area));
    for (const level of this.#levels)
      if (level.rowBits === rowBits && level.columnBits === columnBits) return level;
    const level: Level<T> = { rowBits, columnBits, buckets: new Map() };
    this.#levels.push(level);
    return level;
  }
}
