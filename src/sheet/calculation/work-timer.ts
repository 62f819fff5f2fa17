export class CalculationTimeout extends Error {
  constructor() {
    super('The calculation took too long.');
  }
}

const SLICE_MILLISECONDS = 8;
/** Reading the time costs as much as a simple formula, so up to this many quick ticks go by between readings. */
const LONGEST_STRIDE = 32;

const MANY_CELLS = 4096;

/** Tells a recalculation when to pause, and when to give up. */
export class WorkTimer {
  /** Whether the time slice is over, so that the recalculation should pause. */
  isSliceOver: boolean = false;
  // On the scale of `performance.now()`.
  #deadline: number = Infinity;
  #sliceEnd: number = Infinity;
  #stride: number = 1;
  #stepsLeft: number = 0;
  #lastReading: number = 0;

  /** Of nested deadlines the earlier holds. A timeout lifts them all, so that the rollback can finish. */
  withDeadline<T>(milliseconds: number, action: () => T): T {
    const outer = this.#deadline;
    const deadline = (this.#deadline = Math.min(outer, performance.now() + milliseconds));
    try {
      return action();
    } finally {
      if (this.#deadline === deadline) this.#deadline = outer;
    }
  }

  startSlice(): void {
    this.#sliceEnd = performance.now() + SLICE_MILLISECONDS;
    this.isSliceOver = false;
  }

  endSlices(): void {
    this.#sliceEnd = Infinity;
    this.isSliceOver = false;
  }

  /** Counts a step of work over some cells. Throws a `CalculationTimeout` once the deadline has passed. */
  tick(cells: number = 0): void {
    if (--this.#stepsLeft < 0 || cells > MANY_CELLS) this.#readTime();
  }

  #readTime(): void {
    this.#stepsLeft = LONGEST_STRIDE;
    if (this.#deadline === Infinity && this.#sliceEnd === Infinity) return;
    const now = performance.now();
    if (now > this.#deadline) {
      this.#deadline = Infinity;
      throw new CalculationTimeout();
    }
    this.isSliceOver = now > this.#sliceEnd;
    this.#stepsLeft = this.#stride =
      now - this.#lastReading > 1 ? 0 : Math.min(this.#stride + 1, LONGEST_STRIDE);
    this.#lastReading = now;
  }
}
