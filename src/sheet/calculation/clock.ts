/** Thrown by a recalculation that has passed its deadline. */
export class CalculationTimeout extends Error {
  constructor() {
    super('The calculation took too long.');
  }
}

const SLICE_MILLISECONDS = 8;
/** Looking at the time costs as much as a simple formula, so this many quick steps go by between looks. */
const LONGEST_STRIDE = 32;

const MANY_CELLS = 4096;

/** Tells a recalculation when to pause, and when to give up. */
export class Clock {
  /** Whether the slice is over. */
  isDue: boolean = false;
  // On the scale of `performance.now()`.
  #deadline: number = Infinity;
  #sliceEnd: number = Infinity;
  #stride: number = 1;
  #stepsLeft: number = 0;
  #lastLook: number = 0;

  /** The earlier deadline holds where there are two. Once one has struck none does, so that a rollback can end. */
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
    this.isDue = false;
  }

  endSlices(): void {
    this.#sliceEnd = Infinity;
    this.isDue = false;
  }

  /** Notes a step of work, which may have gone through many cells. */
  tick(cells: number = 0): void {
    if (--this.#stepsLeft < 0 || cells > MANY_CELLS) this.#look();
  }

  #look(): void {
    this.#stepsLeft = LONGEST_STRIDE;
    if (this.#deadline === Infinity && this.#sliceEnd === Infinity) return;
    const now = performance.now();
    if (now > this.#deadline) {
      this.#deadline = Infinity;
      throw new CalculationTimeout();
    }
    this.isDue = now > this.#sliceEnd;
    this.#stepsLeft = this.#stride =
      now - this.#lastLook > 1 ? 0 : Math.min(this.#stride + 1, LONGEST_STRIDE);
    this.#lastLook = now;
  }
}
