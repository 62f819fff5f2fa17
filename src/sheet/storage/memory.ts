// The memory for chunks' numbers and kinds. A buffer costs more to make than to fill, so chunks share them.

export const CHUNK_BITS = 8;
export const CHUNK_SIZE: number = 1 << CHUNK_BITS;
export const OFFSET_MASK: number = CHUNK_SIZE - 1;

export interface Memory {
  readonly numbers: Float64Array;
  readonly kinds: Uint8Array;
}

const NUMBER_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Room for some chunks: all their numbers in a row, then all their kinds. */
class Slab {
  readonly #buffer: ArrayBuffer;
  readonly #cells: number;
  #taken: number = 0;

  constructor(chunks: number) {
    this.#cells = chunks * CHUNK_SIZE;
    this.#buffer = new ArrayBuffer(this.#cells * (NUMBER_BYTES + 1));
  }

  get isFull(): boolean {
    return this.#taken === this.#cells;
  }

  take(): Memory {
    const first = this.#taken;
    this.#taken += CHUNK_SIZE;
    return {
      numbers: new Float64Array(this.#buffer, first * NUMBER_BYTES, CHUNK_SIZE),
      kinds: new Uint8Array(this.#buffer, this.#cells * NUMBER_BYTES + first, CHUNK_SIZE),
    };
  }
}

// In chunks. Few enough that a survivor pins little, and that little is left over at the end of a column.
const COMMON_SLAB = 8;
const LARGEST_SLAB = 32;
const SHARE_OF_STREAK = 1 / 3;

let commonSlab: Slab | undefined;

export function allocate(): Memory {
  if (!commonSlab || commonSlab.isFull) commonSlab = new Slab(COMMON_SLAB);
  return commonSlab.take();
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

  allocate(column: number, top: number): Memory {
    const streak = (this.#streaks[column] ??= { nextTop: top, length: 0, slab: undefined });
    if (streak.nextTop !== top) streak.length = 0;
    streak.nextTop = top + CHUNK_SIZE;
    if (streak.length++ < COMMON_SLAB) return allocate();
    if (!streak.slab || streak.slab.isFull) {
      streak.slab = new Slab(Math.min(Math.ceil(streak.length * SHARE_OF_STREAK), LARGEST_SLAB));
    }
    return streak.slab.take();
  }
}

/** The cells of `upper` from an offset down and then those of `lower`, if they lie so in memory. */
export function spanning(upper: Memory, lower: Memory, offset: number): Memory | undefined {
  const { numbers, kinds } = upper;
  if (lower.kinds.buffer !== kinds.buffer || lower.kinds.byteOffset !== kinds.byteOffset + CHUNK_SIZE)
    return undefined;
  return {
    numbers: new Float64Array(numbers.buffer, numbers.byteOffset + offset * NUMBER_BYTES, CHUNK_SIZE),
    kinds: new Uint8Array(kinds.buffer, kinds.byteOffset + offset, CHUNK_SIZE),
  };
}
