/** How many results, over all rounds, it learns from before it begins afresh. */
const MEMORY = 1_000_000;
/** A step that has less than this share in a new direction has only rounding there. */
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

/** What one round gave, and how far that was from what it began with. Or a difference between two such. */
interface Round {
  readonly results: number[];
  readonly moves: number[];
}

/** Anderson's method: it guesses a fixed point as the mix of earlier rounds whose moves most nearly cancel. */
export class Accelerator {
  /** Differences between rounds, combined so that their moves are orthonormal. */
  #basis: Round[] = [];
  #previous: Round | undefined;

  /** What the next round should begin with. */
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
    if (this.#basis.length * moves.length > MEMORY || !(rest > MIN_NOVELTY * length)) this.#basis = [];
    else
      this.#basis.push({
        results: results.map((number) => number / rest),
        moves: moves.map((number) => number / rest),
      });
  }
}
