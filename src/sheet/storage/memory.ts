// A slab allocator for chunks' numbers and kinds. A buffer costs more to create than to fill, so chunks share them.

export const CHUNK_BITS = 8;
export const CHUNK_SIZE: number = 1 << CHUNK_BITS;
export const OFFSET_MASK: number = CHUNK_SIZE - 1;

export interface ChunkMemory {
  readonly numbers: Float64Array;
  readonly kinds: Uint8Array;
}

const NUMBER_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** Contiguous memory for several chunks. */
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

  take(kinds?: Uint8Array): ChunkMemory {
    const first = this.#taken;
    this.#taken += CHUNK_SIZE;
    return {
      numbers: new Float64Array(this.#numbers, first * NUMBER_BYTES, CHUNK_SIZE),
      kinds: kinds ?? new Uint8Array((this.#kinds ??= new ArrayBuffer(this.#cells)), first, CHUNK_SIZE),
    };
  }
}

// In chunks. Small enough that a surviving chunk pins little memory, and little is wasted at a column's end.
const SHARED_SLAB = 8;
const MAX_SLAB = 32;
const FRACTION_OF_RUN = 1 / 3;

let sharedSlab: Slab | undefined;

/** Given shared `kinds`, allocates only the numbers. */
export function allocate(kinds?: Uint8Array): ChunkMemory {
  if (!sharedSlab || sharedSlab.isFull) sharedSlab = new Slab(SHARED_SLAB);
  return sharedSlab.take(kinds);
}

/** Consecutive allocations down one column. */
interface ColumnRun {
  nextTop: number;
  length: number;
  slab: Slab | undefined;
}

/** Gives a long column's chunks contiguous memory, so that shifting rows needs no copying. */
export class ColumnAllocator {
  readonly #runs: ColumnRun[] = [];

  allocate(column: number, top: number, kinds?: Uint8Array): ChunkMemory {
    const run = (this.#runs[column] ??= { nextTop: top, length: 0, slab: undefined });
    if (run.nextTop !== top) run.length = 0;
    run.nextTop = top + CHUNK_SIZE;
    if (run.length++ < SHARED_SLAB) return allocate(kinds);
    if (!run.slab || run.slab.isFull) {
      run.slab = new Slab(Math.min(Math.ceil(run.length * FRACTION_OF_RUN), MAX_SLAB));
    }
    return run.slab.take(kinds);
  }
}

function isRightAfter(upper: ArrayBufferView, lower: ArrayBufferView): boolean {
  return lower.buffer === upper.buffer && lower.byteOffset === upper.byteOffset + upper.byteLength;
}

/** A view that starts at `offset` in `upper` and continues in `lower`, if the two are contiguous. */
export function viewAcross(upper: ChunkMemory, lower: ChunkMemory, offset: number): ChunkMemory | undefined {
  const { numbers, kinds } = upper;
  // Neighbours share one `kinds` array only if all its bytes are equal.
  const areAlike = kinds === lower.kinds;
  if (!isRightAfter(numbers, lower.numbers) || !(areAlike || isRightAfter(kinds, lower.kinds)))
    return undefined;
  return {
    numbers: new Float64Array(numbers.buffer, numbers.byteOffset + offset * NUMBER_BYTES, CHUNK_SIZE),
    kinds: areAlike ? kinds : new Uint8Array(kinds.buffer, kinds.byteOffset + offset, CHUNK_SIZE),
  };
}
