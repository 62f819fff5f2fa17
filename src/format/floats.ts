import { exact } from './binary.js';
import {
  type Decimal,
  estimatePoint,
  fractionDigits,
  quickRound,
  round,
  shortest,
  wholeDigits,
} from './decimal.js';
import { groupDigits, zeroPad } from './digits.js';
import { type FormatSpec, hasFlag, refuseValue } from './format-spec.js';
import { separatorsOf } from './locale.js';

export function floatOf(spec: FormatSpec, value: unknown): number {
  return typeof value === 'number' ? value : refuseValue(spec, 'a number', value);
}

export function isNegative(value: number | bigint): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Rounds to `count` decimals or significant digits. C rounds exact digits half-even, Java shortest ones half-up. */
function roundFloat(magnitude: number, count: number, afterPoint: boolean, isC: boolean): Decimal {
  const quick = afterPoint
    ? quickRound(magnitude, count, Infinity)
    : quickRound(magnitude, count - estimatePoint(magnitude));
  if (quick) return quick;
  const decimal = isC ? exact(magnitude) : shortest(magnitude);
  return round(decimal, afterPoint ? decimal.point + count : count, isC);
}

/** Formats a finite magnitude for `%e`, `%f` or `%g`, without sign or padding. */
export function floatDigits(spec: FormatSpec, magnitude: number, locale: string, isC: boolean): string {
  const { conversion, precision = 6 } = spec;
  const { decimal, group } = separatorsOf(locale);
  const general = conversion === 'g';
  const count = general ? precision || 1 : conversion === 'e' ? precision + 1 : precision;
  const rounded = roundFloat(magnitude, count, conversion === 'f', isC);
  const exponent = rounded.point - 1;
  const scientific = general ? exponent < -4 || exponent >= count : conversion === 'e';
  const mantissa = scientific ? { digits: rounded.digits, point: 1 } : rounded;
  const alternate = hasFlag(spec, '#');
  // C's %g drops trailing zeros. glibc drops them even under #, if only rounding makes the number scientific.
  const trims = general && isC && (!alternate || (exponent === count && exact(magnitude).point === count));
  const places = conversion === 'f' ? count : trims ? 0 : count - mantissa.point;

  const whole = wholeDigits(mantissa) || '0';
  const fraction = fractionDigits(mantissa).padEnd(places, '0');
  const text =
    (hasFlag(spec, isC ? "'" : ',') ? groupDigits(whole, group) : whole) +
    (fraction || alternate ? decimal + fraction : '');
  if (!scientific) return text;
  const power = zeroPad(Math.abs(exponent), spec.modifier === 'L' ? 3 : 2);
  return text + (spec.upperCase ? 'E' : 'e') + (exponent < 0 ? '-' : '+') + power;
}
