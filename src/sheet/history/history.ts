import { type Effect, invert, type Patch, type SheetShift } from './patch.js';

const MAX_STEPS = 1000;
/** In chunks: about four million edited cells. */
const MAX_WEIGHT = 16_384;
const RANGE_ITEMS_PER_CHUNK = 256;

export interface UndoStep {
  patch: Patch;
  effects: readonly Effect[];
  /** In order, for subscribers that track a cell's position. The patch already includes their result. */
  shifts: readonly SheetShift[];
}

export function invertStep({ patch, effects, shifts }: UndoStep): UndoStep {
  return {
    patch: invert(patch),
    effects: effects.map(({ apply, revert }) => ({ apply: revert, revert: apply })).reverse(),
    shifts: shifts.map((shift) => ({ ...shift, count: -shift.count })).reverse(),
  };
}

function weigh({ sheets }: Patch): number {
  return sheets.reduce(
    (total, { pairs, rangeStateBefore, rangeStateAfter }) =>
      total + pairs.length + rangeStateAfter.unsharedSize(rangeStateBefore) / RANGE_ITEMS_PER_CHUNK,
    0,
  );
}

/** The undo stack. The oldest steps are evicted when there are too many or they are too large. */
export class History {
  readonly #steps: (UndoStep & { weight: number })[] = [];
  /** The number of applied steps; the rest were undone. */
  #done: number = 0;

  get lastDone(): UndoStep | undefined {
    return this.#steps[this.#done - 1];
  }

  get lastUndone(): UndoStep | undefined {
    return this.#steps[this.#done];
  }

  /** Call after an undo (-1) or a redo (1). */
  move(steps: -1 | 1): void {
    this.#done += steps;
  }

  record(step: UndoStep): void {
    const steps = this.#steps;
    steps.length = this.#done;
    steps.push({ ...step, weight: weigh(step.patch) });
    let weight = steps.reduce((total, { weight }) => total + weight, 0);
    // The newest step is never evicted.
    while (steps.length > MAX_STEPS || (weight > MAX_WEIGHT && steps.length > 1))
      weight -= steps.shift()!.weight;
    this.#done = steps.length;
  }

  clear(): void {
    this.#steps.length = this.#done = 0;
  }
}
