/** How many results, over all rounds, are kept before the basis starts afresh. */
const MAX_KEPT_RESULTS = 1_000_000;
/** A difference with less than this fraction of its length outside the basis adds only rounding noise. */
const MIN_NOVELTY = 1e-8;

function dot(first: number[], second: number[]): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

function subtract(from: number[], factor: number, vector: number[]): void {
  for (let index = 0; index < from.length; index++) from[index] -= factor * vector[index];
}

function difference(first: number[], second: number[]): number[] {
  return first.map((number, index) => number - second[index]);
}

/** One round's results, and how far each moved in that round. Also the difference between two rounds. */
interface Round {
  readonly results: number[];
  readonly moves: number[];
}

/** Anderson acceleration: guesses a fixed point as the mix of earlier rounds whose moves most nearly cancel. */
export class Accelerator {
  /** Differences between rounds, with their moves made orthonormal by Gram-Schmidt. */
  #basis: Round[] = [];
  #previous: Round | undefined;

  /** The values that the next round should start from, given the start and the results of the last. */
  next(start: number[], results: number[]): number[] {
    const moves = difference(results, start);
    const previous = this.#previous;
    if (previous)
      this.#learn({
        results: difference(results, previous.results),
        moves: difference(moves, previous.moves),
      });
    this.#previous = { results, moves };
    const guess = results.slice();
    for (const known of this.#basis) subtract(guess, dot(known.moves, moves), known.results);
    return guess.every(Number.isFinite) ? guess : results;
  }

  #learn({ results, moves }: Round): void {
    const length = Math.sqrt(dot(moves, moves));
    for (const known of this.#basis) {
      const share = dot(known.moves, moves);
      subtract(moves, share, known.moves);
      subtract(results, share, known.results);
    }
    const rest = Math.sqrt(dot(moves, moves));
    if (this.#basis.length * moves.length > MAX_KEPT_RESULTS || !(rest > MIN_NOVELTY * length))
      this.#basis = [];
    else
      this.#basis.push({
        results: results.map((number) => number / rest),
        moves: moves.map((number) => number / rest),
      });
  }
}
