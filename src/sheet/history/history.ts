import type { Patch } from './patch.js';

const MAX_STEPS = 1000;
/** In chunks: about four million edited cells. */
const MAX_WEIGHT = 16_384;
const LAYOUT_ENTRIES_A_CHUNK = 256;

/** The patches that undo and redo apply. The oldest go when there are too many or they are too large. */
export class History {
  readonly #steps: { patch: Patch; weight: number }[] = [];
  /** How many of the steps are applied; the rest were undone. */
  #done: number = 0;

  get lastDone(): Patch | undefined {
    return this.#steps[this.#done - 1]?.patch;
  }

  get lastUndone(): Patch | undefined {
    return this.#steps[this.#done]?.patch;
  }

  /** Notes an undo (-1) or a redo (1). */
  move(steps: -1 | 1): void {
    this.#done += steps;
  }

  record(patch: Patch): void {
    const steps = this.#steps;
    const layoutSize = patch.layoutAfter === patch.layoutBefore ? 0 : patch.layoutAfter.size;
    steps.length = this.#done;
    steps.push({ patch, weight: patch.pairs.length + layoutSize / LAYOUT_ENTRIES_A_CHUNK });
    let weight = steps.reduce((total, step) => total + step.weight, 0);
    // The newest step stays whatever it weighs.
    while (steps.length > MAX_STEPS || (weight > MAX_WEIGHT && steps.length > 1))
      weight -= steps.shift()!.weight;
    this.#done = steps.length;
  }

  clear(): void {
    this.#steps.length = this.#done = 0;
  }
}
