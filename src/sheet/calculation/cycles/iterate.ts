// Excel goes on from its last results at every recalculation, so a cycle that converges reaches its limit in time.
// Here a document must always have the same values. A cycle therefore starts afresh, and is then taken to its limit.
import { CellError, type Value } from '../../../formula/value.js';
import type { Iteration } from '../../../formula/workbook-structure.js';
import { sameValue } from '../../storage/chunk.js';
import { Accelerator } from './accelerator.js';
import type { HeldCycle } from './held-cycle.js';

/** Excel's default. A lower count is taken to mean just that many rounds. */
const USUAL_COUNT = 100;
/** A cycle converges if its results move less in this many rounds than in as many before them. */
const PROBING_ROUNDS = 8;
const SHRINKS = 1 - 1e-6;
const MAX_FURTHER_ROUNDS = 2000;
/** The search for a limit ends after this many rounds without progress. */
const MAX_ROUNDS_WITHOUT_PROGRESS = 150;
/** A relative move below this is only rounding. */
const ROUNDING = 1e-15;
/** The relative move that is accepted where rounding allows no better. */
const NEAR_ENOUGH = 1e-13;
/** Results far smaller than the loop's largest may be differences, which have the rounding of large ones. */
const SMALL = 1e-3;

type Rounds<T> = Generator<void, T>;

/** The largest change of a result, divided by `scaleOf` that result. Infinite if anything but a number changed. */
function largestMove(
  before: readonly Value[],
  after: readonly Value[],
  scaleOf: (result: number) => number = () => 1,
): number {
  let largest = 0;
  after.forEach((value, index) => {
    const old = before[index];
    if (sameValue(old, value)) return;
    const areNumbers = typeof old === 'number' && typeof value === 'number';
    largest = Math.max(largest, areNumbers ? Math.abs(value - old) / scaleOf(value) : Infinity);
  });
  return largest;
}

function numbersOf(values: readonly Value[]): number[] {
  return values.map((value) => (typeof value === 'number' ? value : 0));
}

function relativeMove(before: readonly Value[], after: readonly Value[]): number {
  const largest = numbersOf(after).reduce((max, number) => Math.max(max, Math.abs(number)), 0);
  return largestMove(before, after, (number) => Math.abs(number) + SMALL * largest);
}

/** Runs rounds until one moves nothing by more than `delta`. Returns the largest move of each. */
function* run(cycle: HeldCycle, count: number, delta: number): Rounds<number[]> {
  const moves: number[] = [];
  while (moves.length < count && !(moves.at(-1)! <= delta))
    moves.push(largestMove(cycle.values, yield* cycle.round()));
  return moves;
}

/** The cycle's fixed point, or `undefined` if it does not converge. */
function* findLimit(cycle: HeldCycle): Rounds<Value[] | undefined> {
  const moves = yield* run(cycle, 2 * PROBING_ROUNDS, 0);
  if (moves.at(-1) === 0) return cycle.values;
  const [earlier, later] = [moves.slice(0, PROBING_ROUNDS), moves.slice(PROBING_ROUNDS)].map((part) =>
    Math.max(...part),
  );
  // Extrapolating would also find a fixed point that the cycle diverges from.
  if (!(later < earlier * SHRINKS)) return undefined;
  const accelerator = new Accelerator();
  let best = { move: Infinity, values: cycle.values, round: 0 };
  for (
    let round = 0;
    round < MAX_FURTHER_ROUNDS && best.move > ROUNDING && round - best.round < MAX_ROUNDS_WITHOUT_PROGRESS;
    round++
  ) {
    const start = cycle.values;
    const values = yield* cycle.round();
    const move = relativeMove(start, values);
    if (move < best.move) best = { move, values, round };
    else if (best.move < NEAR_ENOUGH && round - best.round > PROBING_ROUNDS) break;
    const guess = accelerator.next(numbersOf(start), numbersOf(values));
    cycle.values = values.map((value, index) => (typeof value === 'number' ? guess[index] : value));
  }
  return best.move < NEAR_ENOUGH ? best.values : undefined;
}

function* iterateFrom(start: number, cycle: HeldCycle, { count, delta }: Iteration): Rounds<void> {
  cycle.values = cycle.values.fill(start);
  const lastMove = (yield* run(cycle, Math.min(count, USUAL_COUNT), delta)).at(-1)!;
  if (count < USUAL_COUNT || lastMove === 0) return;
  const reached = cycle.values;
  const limit = yield* findLimit(cycle);
  cycle.values = limit ?? reached;
  if (!limit && lastMove > delta) yield* run(cycle, count - USUAL_COUNT, delta);
}

/** An error that gets into a cycle stays there, and these two may come only of starting from 0. */
function isStuck(cycle: HeldCycle): boolean {
  return cycle.values.some(
    (value) => value instanceof CellError && ['#DIV/0!', '#NUM!'].includes(value.code),
  );
}

/** Gives a cycle its values, starting from 0, or from 1 if that fails. Yields when the time slice is over. */
export function* iterate(cycle: HeldCycle, iteration: Iteration): Rounds<void> {
  yield* iterateFrom(0, cycle, iteration);
  if (!isStuck(cycle)) return;
  const stuck = cycle.values;
  yield* iterateFrom(1, cycle, iteration);
  if (isStuck(cycle)) cycle.values = stuck;
}
