import { resultsByBlock } from '../../caches/block-results.js';
import { partitionPoint } from '../../partition-point.js';
import { Union } from '../../union.js';
import { type Operand, ValueGrid } from '../../value-grid.js';
import { numbersOf } from '../numbers.js';

function sort(operands: readonly Operand[]): Float64Array {
  return new Float64Array(numbersOf(operands)).sort();
}

/** Counts a run's numbers below `bound`. The count must be known to lie from `start` to `end`. */
function countIn(
  run: Float64Array,
  bound: number,
  orEqual: boolean,
  start: number = 0,
  end: number = run.length,
): number {
  return (
    start +
    partitionPoint(end - start, (step) => (orEqual ? run[start + step] <= bound : run[start + step] < bound))
  );
}

/** The arguments' numbers in ascending order, held in sorted runs that formulas on overlapping ranges share. */
export class SortedNumbers {
  readonly length: number;
  readonly #runs: readonly Float64Array[];

  constructor(operands: Operand[]) {
    const [first] = operands;
    this.#runs =
      operands.length === 1 && first instanceof ValueGrid
        ? resultsByBlock([first], 'sorted numbers', sort)
        : [sort(first instanceof Union ? [...first.parts] : operands)];
    this.length = this.#runs.reduce((length, run) => length + run.length, 0);
  }

  countBelow(bound: number, orEqual: boolean): number {
    return this.#runs.reduce((count, run) => count + countIn(run, bound, orEqual), 0);
  }

  at(index: number): number {
    if (this.#runs.length === 1) return this.#runs[0][index];
    // Binary search across runs: each round halves the widest window, and cuts the others at the same pivot.
    const windows = this.#runs.map((run) => ({ run, start: 0, end: run.length, cut: 0 }));
    const cutAt = (pivot: number, orEqual: boolean): number => {
      let count = 0;
      for (const window of windows)
        count += window.cut = countIn(window.run, pivot, orEqual, window.start, window.end);
      return count;
    };
    for (;;) {
      const { run, start, end } = windows.reduce((widest, next) =>
        next.end - next.start > widest.end - widest.start ? next : widest,
      );
      const pivot = run[(start + end) >> 1];
      if (index < cutAt(pivot, false)) for (const window of windows) window.end = window.cut;
      else if (index < cutAt(pivot, true)) return pivot;
      else for (const window of windows) window.start = window.cut;
    }
  }
}
