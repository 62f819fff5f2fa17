// Fixed-point decimals: 19.99 is 1999 units at two places. Doubles calculate exactly with such integers, and one
// division by a power of ten then gives the nearest double.

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);
export const MAX_PLACES: number = POWERS_OF_TEN.length - 1;

/** A number is "short" if it prints with at most this many significant digits. */
export const SHORT_DIGITS: number = 15;
export const UNITS_LIMIT: number = POWERS_OF_TEN[SHORT_DIGITS];

/** From here up, a short number needs at most `MAX_PLACES`. */
const MIN_SCALED = 1e-8;

/** Returned by `placesOf` for a number that is not short. */
export const LONG: number = -1;
/** Returned by `placesOf` for a number that may be short, but is too large or too small to scale. */
const UNSCALED = -2;

export function unitsOf(number: number, places: number): number {
  return Math.round(number * POWERS_OF_TEN[places]);
}

/** The fewest decimal places that hold a short number; or `LONG` or `UNSCALED`. */
export function placesOf(number: number): number {
  const size = Math.abs(number);
  for (let places = 0; places <= MAX_PLACES; places++) {
    const units = unitsOf(size, places);
    if (units >= UNITS_LIMIT) break;
    if (units / POWERS_OF_TEN[places] === size) return places;
  }
  return size >= MIN_SCALED && size < UNITS_LIMIT ? LONG : UNSCALED;
}

/** Whether a sum or product of integers was not rounded. */
export function isExact(units: number): boolean {
  return Math.abs(units) <= Number.MAX_SAFE_INTEGER;
}
