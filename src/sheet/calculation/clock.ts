/** Thrown by a recalculation that has passed its deadline. */
export class CalculationTimeout extends Error {
  constructor() {
    super('The calculation took too long.');
  }
}

const SLICE_MILLISECONDS = 8;
/** Looking at the time costs as much as a simple formula, so this many quick steps go by between looks. */
const LONGEST_STRIDE = 32;

/** Tells a recalculation when to pause, and when to give up. */
export class Clock {
  /** On the scale of `performance.now()`. It is cleared once it has struck. */
  deadline: number | undefined;
  /** Whether the slice is over. */
  isDue: boolean = false;
  #sliceEnd: number | undefined;
  #stride: number = 1;
  #stepsLeft: number = 0;
  #lastLook: number = 0;

  startSlice(): void {
    this.#sliceEnd = performance.now() + SLICE_MILLISECONDS;
    this.isDue = false;
  }

  endSlices(): void {
    this.#sliceEnd = undefined;
    this.isDue = false;
  }

  /** Notes a step of work. */
  tick(): void {
    if (--this.#stepsLeft < 0) this.#look();
  }

  #look(): void {
    this.#stepsLeft = LONGEST_STRIDE;
    if (this.deadline === undefined && this.#sliceEnd === undefined) return;
    const now = performance.now();
    if (this.deadline !== undefined && now > this.deadline) {
      this.deadline = undefined;
      throw new CalculationTimeout();
    }
    this.isDue = this.#sliceEnd !== undefined && now > this.#sliceEnd;
    this.#stepsLeft = this.#stride =
      now - this.#lastLook > 1 ? 0 : Math.min(this.#stride + 1, LONGEST_STRIDE);
    this.#lastLook = now;
  }
}
