import { denoise } from '../../../formula/coerce.js';
import type { Entry } from '../../entries/entry.js';

/** The entry at a place in a series whose given entries are at 0, 1, 2 and so on. */
export type Series = (place: number) => Entry;

/** The largest power of ten that a double holds exactly. */
const LARGEST_SCALE = 1e22;

export function wrap(index: number, length: number): number {
  return ((index % length) + length) % length;
}

export function decimalsOf(number: number): number {
  const [mantissa, exponent] = number.toExponential().split('e');
  return Math.max((mantissa.split('.')[1]?.length ?? 0) - +exponent, 0);
}

/** The straight line through the numbers, or nearest to them. One number goes on by `unit`. */
export function line(numbers: readonly number[], unit: number = 1): (place: number) => number {
  const count = numbers.length;
  // Scaled to whole numbers, 0.1 and 0.2 go on to 0.3 exactly.
  const scale = +`1e${numbers.reduce((max, number) => Math.max(max, decimalsOf(number)), 0)}`;
  const points = numbers.map((number) => Math.round(number * scale));
  const step = count > 1 ? points[1] - points[0] : scale * unit;
  const isExact = scale <= LARGEST_SCALE && points.every(Number.isSafeInteger);
  if (isExact && points.every((point, index) => point === points[0] + index * step)) {
    return (place) => (points[0] + place * step) / scale;
  }
  const middle = (count - 1) / 2;
  const mean = numbers.reduce((total, number) => total + number, 0) / count;
  const moment = numbers.reduce((total, number, index) => total + (index - middle) * (number - mean), 0);
  const slope = count > 1 ? (12 * moment) / (count ** 3 - count) : unit;
  return (place) => denoise(mean + slope * (place - middle));
}

/** The line through whole numbers that rise evenly, round a cycle if there is one. Nothing for any others. */
export function evenSteps(
  numbers: readonly number[],
  cycle?: number,
): ((place: number) => number) | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : 1;
  const numberAt = (place: number): number =>
    cycle ? wrap(numbers[0] + place * step, cycle) : numbers[0] + place * step;
  return numbers.every((number, place) => number === numberAt(place)) ? numberAt : undefined;
}
