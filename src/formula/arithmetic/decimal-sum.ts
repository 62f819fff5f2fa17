import { type BigDecimal, bigProductOf, bigQuotient, bigSum, toBigDecimal, toDouble } from './big-decimal.js';
import { isExact, MAX_PLACES, placesOf, POWERS_OF_TEN, UNITS_LIMIT, unitsOf } from './scaled.js';

/**
 * An exact decimal sum, in fixed point. `add` and `addProduct` return false for a number of over 15 significant
 * digits, after which the sum is invalid.
 */
export class DecimalSum {
  #units: number = 0;
  #places: number = 0;
  /** The part of the sum that does not fit in `#units`. */
  #carried: BigDecimal | undefined;

  /** The double nearest to the sum. */
  get value(): number {
    return this.#carried ? toDouble(this.#exact()) : this.#units / POWERS_OF_TEN[this.#places];
  }

  /** Rounds only once. `count` is an integer. */
  dividedBy(count: number): number {
    const divisor = count * POWERS_OF_TEN[this.#places];
    if (!this.#carried && isExact(divisor)) return this.#units / divisor;
    return bigQuotient(this.#exact(), { units: BigInt(count), places: 0 });
  }

  add(number: number): boolean {
    // Fast path: the numbers of a column tend to have the same decimal places.
    const units = unitsOf(number, this.#places);
    if (Math.abs(units) < UNITS_LIMIT && units / POWERS_OF_TEN[this.#places] === number) {
      if (!isExact(this.#units + units)) this.#carryUnits();
      this.#units += units;
      return true;
    }
    const places = placesOf(number);
    if (places < 0) return this.#carry(toBigDecimal(number));
    this.#addUnits(unitsOf(number, places), places);
    return true;
  }

  addProduct(factors: readonly number[]): boolean {
    let units = 1;
    let places = 0;
    for (const factor of factors) {
      const factorPlaces = placesOf(factor);
      if (factorPlaces < 0) return this.#carry(bigProductOf(factors));
      units *= unitsOf(factor, factorPlaces);
      places += factorPlaces;
    }
    if (!isExact(units) || places > MAX_PLACES) return this.#carry(bigProductOf(factors));
    this.#addUnits(units, places);
    return true;
  }

  merge(other: DecimalSum): void {
    // Read first, since `other` may be `this`.
    const carried = other.#carried;
    this.#addUnits(other.#units, other.#places);
    this.#carry(carried);
  }

  #addUnits(units: number, places: number): void {
    const common = Math.max(places, this.#places);
    const mine = this.#units * POWERS_OF_TEN[common - this.#places];
    const added = units * POWERS_OF_TEN[common - places];
    if (isExact(Math.abs(mine) + Math.abs(added))) {
      this.#units = mine + added;
      this.#places = common;
    } else {
      this.#carryUnits();
      this.#units = units;
      this.#places = places;
    }
  }

  #carryUnits(): void {
    this.#carried = this.#exact();
    this.#units = 0;
  }

  #carry(decimal: BigDecimal | undefined): boolean {
    if (decimal) this.#carried = this.#carried ? bigSum(this.#carried, decimal) : decimal;
    return !!decimal;
  }

  #exact(): BigDecimal {
    const held = { units: BigInt(this.#units), places: this.#places };
    return this.#carried ? bigSum(this.#carried, held) : held;
  }
}
