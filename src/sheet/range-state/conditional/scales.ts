import type { Bar, Icon } from '../look/look.js';
import { mixColors } from '../styles/color.js';
import { compares } from './holds.js';
import type { Subject } from './subject.js';
import { type ColorScale, type DataBar, type Icons, NEGATIVE_BAR_COLOR, type Threshold } from './types.js';

/** `NaN` when its formula gives no number. */
function numberAt({ type, value = 0 }: Threshold, subject: Subject): number {
  const resolved = subject.resolve(value) ?? 0;
  const given = typeof resolved === 'number' ? resolved : NaN;
  if (type === 'number') return given;
  if (type === 'percentile') return subject.statistics().percentile(given / 100);
  const { min, greatest } = subject.statistics().totals;
  return type === 'min' ? min : type === 'max' ? greatest : min + ((greatest - min) * given) / 100;
}

/** How far a number is from one to another, from 0 to 1. Halved, so that the widest span does not overflow. */
function shareOf(number: number, low: number, high: number): number {
  return number >= high ? 1 : number <= low ? 0 : (number / 2 - low / 2) / (high / 2 - low / 2);
}

export function scaleColor({ stops }: ColorScale, value: number, subject: Subject): string | undefined {
  const numbers = stops.map((stop) => numberAt(stop, subject));
  if (numbers.some(Number.isNaN)) return undefined;
  const high = stops.length > 2 && value >= numbers[1] ? 2 : 1;
  return mixColors(
    stops[high - 1].color,
    stops[high].color,
    shareOf(value, numbers[high - 1], numbers[high]),
  );
}

/** Where the range has numbers of both signs, the bars start from zero and the negative ones run leftwards. */
export function barOf(
  { min, max, color, negativeColor }: DataBar,
  value: number,
  subject: Subject,
): Bar | undefined {
  const low = min ? numberAt(min, subject) : Math.min(subject.statistics().totals.min, 0);
  const high = max ? numberAt(max, subject) : Math.max(subject.statistics().totals.greatest, 0);
  if (Number.isNaN(low) || Number.isNaN(high)) return undefined;
  const [axis, tip] = [shareOf(0, low, high), shareOf(value, low, high)];
  return {
    color: value < 0 ? (negativeColor ?? NEGATIVE_BAR_COLOR) : color,
    start: Math.min(axis, tip),
    end: Math.max(axis, tip),
  };
}

export function iconOf(
  { icons, thresholds, reverse }: Icons,
  value: number,
  subject: Subject,
): Icon | undefined {
  const count = parseInt(icons);
  thresholds ??= Array.from({ length: count - 1 }, (_, place) => ({
    type: 'percent',
    value: Math.round((100 * (place + 1)) / count),
  }));
  const numbers = thresholds.map((threshold) => numberAt(threshold, subject));
  if (numbers.some(Number.isNaN)) return undefined;
  const index =
    1 +
    thresholds.findLastIndex(({ exclusive }, place) =>
      compares(value, exclusive ? '>' : '>=', numbers[place]),
    );
  return { set: icons, index: reverse ? count - 1 - index : index };
}
