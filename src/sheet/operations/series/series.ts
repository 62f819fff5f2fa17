import { denoise } from '../../../formula/coerce.js';
import type { Entry } from '../../entries/entry.js';

/** The entry at any index of a fill series. The seeds, which are the source's entries, are at 0, 1, 2 and so on. */
export type Series = (index: number) => Entry;

/** The largest power of ten that a double holds exactly. */
const MAX_SCALE = 1e22;

export function wrap(index: number, length: number): number {
  return ((index % length) + length) % length;
}

export function decimalsOf(number: number): number {
  const [mantissa, exponent] = number.toExponential().split('e');
  return Math.max((mantissa.split('.')[1]?.length ?? 0) - +exponent, 0);
}

/** The least-squares line through the numbers. A single number steps by `unit`. */
export function linearTrend(numbers: readonly number[], unit: number = 1): (index: number) => number {
  const count = numbers.length;
  // Scaled to integers, 0.1 and 0.2 continue with exactly 0.3.
  const scale = +`1e${numbers.reduce((max, number) => Math.max(max, decimalsOf(number)), 0)}`;
  const points = numbers.map((number) => Math.round(number * scale));
  const step = count > 1 ? points[1] - points[0] : scale * unit;
  const isExact = scale <= MAX_SCALE && points.every(Number.isSafeInteger);
  if (isExact && points.every((point, index) => point === points[0] + index * step)) {
    return (index) => (points[0] + index * step) / scale;
  }
  const middle = (count - 1) / 2;
  const mean = numbers.reduce((total, number) => total + number, 0) / count;
  const moment = numbers.reduce((total, number, index) => total + (index - middle) * (number - mean), 0);
  const slope = count > 1 ? (12 * moment) / (count ** 3 - count) : unit;
  return (index) => denoise(mean + slope * (index - middle));
}

/** The arithmetic progression through integers, modulo `cycle` if given. `undefined` if their steps are uneven. */
export function evenSteps(
  numbers: readonly number[],
  cycle?: number,
): ((index: number) => number) | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : 1;
  const numberAt = (index: number): number =>
    cycle ? wrap(numbers[0] + index * step, cycle) : numbers[0] + index * step;
  return numbers.every((number, index) => number === numberAt(index)) ? numberAt : undefined;
}
