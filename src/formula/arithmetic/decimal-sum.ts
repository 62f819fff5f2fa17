import { type BigDecimal, bigProductOf, bigQuotient, bigSum, toBigDecimal, toDouble } from './big-decimal.js';
import { isExact, MAX_PLACES, placesOf, POWERS_OF_TEN, UNITS_LIMIT, unitsOf } from './scaled.js';

/**
 * The exact sum of some numbers' shortest forms. Each way of adding returns whether the numbers were short; once
 * one was not, the sum means nothing.
 */
export class DecimalSum {
  #units: number = 0;
  #places: number = 0;
  /** What the units could not hold. */
  #carried: BigDecimal | undefined;

  /** The nearest double. */
  get value(): number {
    return this.#carried ? toDouble(this.#exact()) : this.#units / POWERS_OF_TEN[this.#places];
  }

  /** The double nearest to the sum over a whole number. */
  dividedBy(count: number): number {
    const divisor = count * POWERS_OF_TEN[this.#places];
    if (!this.#carried && isExact(divisor)) return this.#units / divisor;
    return bigQuotient(this.#exact(), { units: BigInt(count), places: 0 });
  }

  add(number: number): boolean {
    // The numbers of a column tend to have the same places, so those are tried first.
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
    // Read first, for the other may be this very sum.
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
