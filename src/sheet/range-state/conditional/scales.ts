import type { Bar, Icon } from '../look/look.js';
import { mixColors } from '../styles/color.js';
import { compares } from './meets-condition.js';
import type { RuleContext } from './rule-context.js';
import { type ColorScale, type DataBar, type Icons, NEGATIVE_BAR_COLOR, type Threshold } from './types.js';

/** The number that a threshold stands for, or `NaN` if its formula gives no number. */
function numberAt({ type, value = 0 }: Threshold, context: RuleContext): number {
  const resolved = context.resolve(value) ?? 0;
  const given = typeof resolved === 'number' ? resolved : NaN;
  if (type === 'number') return given;
  if (type === 'percentile') return context.statistics().percentile(given / 100);
  const { min, max } = context.statistics().totals;
  return type === 'min' ? min : type === 'max' ? max : min + ((max - min) * given) / 100;
}

/** Inverse interpolation, clamped to 0..1. The terms are halved so that the difference cannot overflow. */
function fractionOf(number: number, low: number, high: number): number {
  return number >= high ? 1 : number <= low ? 0 : (number / 2 - low / 2) / (high / 2 - low / 2);
}

export function scaleColor({ stops }: ColorScale, value: number, context: RuleContext): string | undefined {
  const numbers = stops.map((stop) => numberAt(stop, context));
  if (numbers.some(Number.isNaN)) return undefined;
  const high = stops.length > 2 && value >= numbers[1] ? 2 : 1;
  return mixColors(
    stops[high - 1].color,
    stops[high].color,
    fractionOf(value, numbers[high - 1], numbers[high]),
  );
}

/** Where the range has numbers of both signs, the bars start from zero and the negative ones run leftwards. */
export function barOf(
  { min, max, color, negativeColor }: DataBar,
  value: number,
  context: RuleContext,
): Bar | undefined {
  const low = min ? numberAt(min, context) : Math.min(context.statistics().totals.min, 0);
  const high = max ? numberAt(max, context) : Math.max(context.statistics().totals.max, 0);
  if (Number.isNaN(low) || Number.isNaN(high)) return undefined;
  const [axis, tip] = [fractionOf(0, low, high), fractionOf(value, low, high)];
  return {
    color: value < 0 ? (negativeColor ?? NEGATIVE_BAR_COLOR) : color,
    start: Math.min(axis, tip),
    end: Math.max(axis, tip),
  };
}

export function iconOf(
  { icons, thresholds, reverse }: Icons,
  value: number,
  context: RuleContext,
): Icon | undefined {
  const count = parseInt(icons);
  thresholds ??= Array.from({ length: count - 1 }, (_, index) => ({
    type: 'percent',
    value: Math.round((100 * (index + 1)) / count),
  }));
  const numbers = thresholds.map((threshold) => numberAt(threshold, context));
  if (numbers.some(Number.isNaN)) return undefined;
  const index =
    1 +
    thresholds.findLastIndex(({ exclusive }, index) =>
      compares(value, exclusive ? '>' : '>=', numbers[index]),
    );
  return { set: icons, index: reverse ? count - 1 - index : index };
}
