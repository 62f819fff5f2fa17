// Exact sums of numbers and squares, for the variance and regression of long ranges. They suffer no cancellation,
// and ranges that grow or slide down a column share most of them.
import { Expansion } from '../../arithmetic/expansion.js';
import { Reference } from '../../value-grid.js';

/** From this many rows, sharing sums with other formulas is worth the slower arithmetic. */
const LONG_RANGE = 256;
/** Between this and its reciprocal, the products of the sums neither overflow nor underflow. */
const MAX_SIZE = 1e120;

export function isLong(grid: unknown): grid is Reference {
  return grid instanceof Reference && grid.rows >= LONG_RANGE;
}

export class PowerSums {
  count: number = 0;
  /** False once a number was too large or too small to square exactly. The sums are then invalid. */
  isExact: boolean = true;
  readonly numbers: Expansion = new Expansion();
  readonly squares: Expansion = new Expansion();

  add(number: number): void {
    const size = Math.abs(number);
    this.count++;
    this.isExact &&= size < MAX_SIZE && (size > 1 / MAX_SIZE || size === 0);
    if (!this.isExact) return;
    this.numbers.add(number);
    this.squares.addProduct(number, number);
  }

  merge(other: PowerSums): this {
    this.count += other.count;
    this.isExact &&= other.isExact;
    this.numbers.merge(other.numbers);
    this.squares.merge(other.squares);
    return this;
  }

  /** The sum of the squared deviations from the mean, over `divisor`. */
  spread(divisor: number = 1): number {
    return centredSum(this.squares, this, this, divisor);
  }
}

export class PairSums {
  readonly ys: PowerSums = new PowerSums();
  readonly xs: PowerSums = new PowerSums();
  readonly #products = new Expansion();

  get isExact(): boolean {
    return this.ys.isExact && this.xs.isExact;
  }

  /** The sum of the products of the deviations from the means. */
  get jointSpread(): number {
    return centredSum(this.#products, this.ys, this.xs, 1);
  }

  add(y: number, x: number): void {
    this.ys.add(y);
    this.xs.add(x);
    if (this.isExact) this.#products.addProduct(y, x);
  }

  merge(other: PairSums): void {
    this.ys.merge(other.ys);
    this.xs.merge(other.xs);
    this.#products.merge(other.#products);
  }
}

function centredSum(products: Expansion, first: PowerSums, second: PowerSums, divisor: number): number {
  const { count } = first;
  return new Expansion()
    .merge(products, count)
    .subtractProduct(first.numbers, second.numbers)
    .takeQuotient(count * divisor);
}
