import { type Effect, invert, type Patch, type SheetShift } from './patch.js';

const MAX_STEPS = 1000;
/** In chunks: about four million edited cells. */
const MAX_WEIGHT = 16_384;
const RANGE_STATE_ENTRIES_A_CHUNK = 256;

export interface Step {
  patch: Patch;
  effects: readonly Effect[];
  /** In order. The patch has what they did; they are for those who hold on to a cell. */
  shifts: readonly SheetShift[];
}

/** The step that takes another back. */
export function invertStep({ patch, effects, shifts }: Step): Step {
  return {
    patch: invert(patch),
    effects: effects.map(({ apply, revert }) => ({ apply: revert, revert: apply })).reverse(),
    shifts: shifts.map((shift) => ({ ...shift, count: -shift.count })).reverse(),
  };
}

function weigh({ sheets }: Patch): number {
  return sheets.reduce(
    (total, { pairs, rangeStateBefore, rangeStateAfter }) =>
      total + pairs.length + rangeStateAfter.weigh(rangeStateBefore) / RANGE_STATE_ENTRIES_A_CHUNK,
    0,
  );
}

/** The steps that undo and redo apply. The oldest go when there are too many or they are too large. */
export class History {
  readonly #steps: (Step & { weight: number })[] = [];
  /** How many of the steps are applied; the rest were undone. */
  #done: number = 0;

  get lastDone(): Step | undefined {
    return this.#steps[this.#done - 1];
  }

  get lastUndone(): Step | undefined {
    return this.#steps[this.#done];
  }

  /** Notes an undo (-1) or a redo (1). */
  move(steps: -1 | 1): void {
    this.#done += steps;
  }

  record(step: Step): void {
    const steps = this.#steps;
    steps.length = this.#done;
    steps.push({ ...step, weight: weigh(step.patch) });
    let weight = steps.reduce((total, { weight }) => total + weight, 0);
    // The newest step stays whatever it weighs.
    while (steps.length > MAX_STEPS || (weight > MAX_WEIGHT && steps.length > 1))
      weight -= steps.shift()!.weight;
    this.#done = steps.length;
  }

  clear(): void {
    this.#steps.length = this.#done = 0;
  }
}
