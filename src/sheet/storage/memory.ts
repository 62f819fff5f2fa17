// The memory for chunks' numbers and kinds. A buffer costs more to make than to fill, so chunks share them.

export const CHUNK_BITS = 8;
export const CHUNK_SIZE: number = 1 << CHUNK_BITS;
export const OFFSET_MASK: number = CHUNK_SIZE - 1;

export interface Memory {
  readonly numbers: Float64Array;
  readonly kinds: Uint8Array;
}

const NUMBER_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Room for some chunks, in a row. */
class Slab {
  readonly #numbers: ArrayBuffer;
  #kinds: ArrayBuffer | undefined;
  readonly #cells: number;
  #taken: number = 0;

  constructor(chunks: number) {
    this.#cells = chunks * CHUNK_SIZE;
    this.#numbers = new ArrayBuffer(this.#cells * NUMBER_BYTES);
  }

  get isFull(): boolean {
    return this.#taken === this.#cells;
  }

  take(kinds?: Uint8Array): Memory {
    const first = this.#taken;
    this.#taken += CHUNK_SIZE;
    return {
      numbers: new Float64Array(this.#numbers, first * NUMBER_BYTES, CHUNK_SIZE),
      kinds: kinds ?? new Uint8Array((this.#kinds ??= new ArrayBuffer(this.#cells)), first, CHUNK_SIZE),
    };
  }
}

// In chunks. Few enough that a survivor pins little, and that little is left over at the end of a column.
const COMMON_SLAB = 8;
const LARGEST_SLAB = 32;
const SHARE_OF_STREAK = 1 / 3;

let commonSlab: Slab | undefined;

/** Given kinds that chunks share, it finds room for the numbers alone. */
export function allocate(kinds?: Uint8Array): Memory {
  if (!commonSlab || commonSlab.isFull) commonSlab = new Slab(COMMON_SLAB);
  return commonSlab.take(kinds);
}

/** Chunks of one column that were asked for one below the other. */
interface Streak {
  nextTop: number;
  length: number;
  slab: Slab | undefined;
}

/** Gives the chunks of a long column memory in one piece, so that moving their rows needs no copying. */
export class ColumnAllocator {
  readonly #streaks: Streak[] = [];

  allocate(column: number, top: number, kinds?: Uint8Array): Memory {
    const streak = (this.#streaks[column] ??= { nextTop: top, length: 0, slab: undefined });
    if (streak.nextTop !== top) streak.length = 0;
    streak.nextTop = top + CHUNK_SIZE;
    if (streak.length++ < COMMON_SLAB) return allocate(kinds);
    if (!streak.slab || streak.slab.isFull) {
      streak.slab = new Slab(Math.min(Math.ceil(streak.length * SHARE_OF_STREAK), LARGEST_SLAB));
    }
    return streak.slab.take(kinds);
  }
}

function isRightAfter(upper: ArrayBufferView, lower: ArrayBufferView): boolean {
  return lower.buffer === upper.buffer && lower.byteOffset === upper.byteOffset + upper.byteLength;
}

/** The cells of `upper` from an offset down and then those of `lower`, if they lie so in memory. */
export function spanning(upper: Memory, lower: Memory, offset: number): Memory | undefined {
  const { numbers, kinds } = upper;
  // Neighbours share their kinds only where those are all alike.
  const areAlike = kinds === lower.kinds;
  if (!isRightAfter(numbers, lower.numbers) || !(areAlike || isRightAfter(kinds, lower.kinds)))
    return undefined;
  return {
    numbers: new Float64Array(numbers.buffer, numbers.byteOffset + offset * NUMBER_BYTES, CHUNK_SIZE),
    kinds: areAlike ? kinds : new Uint8Array(kinds.buffer, kinds.byteOffset + offset, CHUNK_SIZE),
  };
}
