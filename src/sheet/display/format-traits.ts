import { formatColor, isDateFormat, isPercentFormat as isPercentCode } from 'numfmt';
import type { Value } from '../../formula/value.js';

const PATTERN_PREFIX = /^(java|c|decimal):/;
/** Excel means the pure colours by these names, where CSS has a darker green. */
const COLORS: Readonly<Record<string, string>> = {
  black: '#000000',
  blue: '#0000ff',
  cyan: '#00ffff',
  green: '#00ff00',
  magenta: '#ff00ff',
  red: '#ff0000',
  white: '#ffffff',
  yellow: '#ffff00',
};

export function isExcelCode(format: string): boolean {
  return !PATTERN_PREFIX.test(format);
}

/** Whether a format shows a hundred times the value. */
export function isPercentFormat(format: string | undefined): boolean {
  if (!format) return false;
  if (isExcelCode(format)) return isPercentCode(format);
  return format.startsWith('decimal:') && format.replace(/'[^']*'/g, '').includes('%');
}

/** Whether a format shows a date, a time or a duration. */
export function isTimeFormat(format: string | undefined): boolean {
  if (!format) return false;
  return isExcelCode(format) ? isDateFormat(format) : /^java:.*%[\d$<-]*t/is.test(format);
}

/** The colour that a code such as `0;[Red]-0` gives a value, as `#rrggbb`. */
export function colorOfFormat(format: string | undefined, value: Value): string | undefined {
  if (!format?.includes('[') || !isExcelCode(format) || typeof value === 'object') return undefined;
  const color = formatColor(format, value, { throws: false });
  if (typeof color !== 'string') return undefined;
  return COLORS[color] ?? color.toLowerCase().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}
