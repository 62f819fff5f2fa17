import { formatColor, getFormatDateInfo, isDateFormat, isPercentFormat as isPercentCode } from 'numfmt';
import { cached } from '../../format/cache.js';
import { SECONDS_PER_DAY } from '../../formula/date-serial.js';
import type { Value } from '../../formula/value.js';

const PATTERN_PREFIX = /^(java|c|decimal):/;
const QUOTED = /"[^"]*"|\\./g;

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

export function isPercentFormat(format: string | undefined): boolean {
  if (!format) return false;
  if (isExcelCode(format)) return isPercentCode(format);
  return format.startsWith('decimal:') && format.replace(/'[^']*'/g, '').includes('%');
}

/** Whether a format has a currency sign or a `[$…]` currency block. */
export function isCurrencyFormat(format: string): boolean {
  const shown = format.replace(/\[\$-[^\]]*\]|%\d+\$/g, '');
  return /\p{Sc}/u.test(shown);
}

export interface TimeTraits {
  /** A `clock` wraps at midnight, and a `duration` does not. */
  kind: 'date' | 'clock' | 'duration';
  /** The length of the format's finest field, if known. */
  seconds?: number;
}

function parseTimeTraits(format: string): TimeTraits | null {
  if (!isExcelCode(format)) {
    const conversions = format.startsWith('java:') ? format.match(/%[\d$<-]*t./gi) : null;
    if (!conversions) return null;
    return { kind: conversions.every((field) => /[HIklMSLNpRTr]$/.test(field)) ? 'clock' : 'date' };
  }
  const code = format.replace(QUOTED, '');
  if (/-(f800|x-sysdate)/i.test(code)) return { kind: 'date', seconds: SECONDS_PER_DAY };
  if (/-(f400|x-systime)/i.test(code)) return { kind: 'clock', seconds: 1 };
  if (!isDateFormat(format)) return null;
  const { type, hours, minutes, seconds } = getFormatDateInfo(format);
  const decimals = /s\]?\.(0+)/i.exec(code)?.[1].length ?? 0;
  return {
    kind: /\[(h+|m+|s+)\]/i.test(code) ? 'duration' : type === 'time' ? 'clock' : 'date',
    seconds: seconds ? 10 ** -decimals : minutes ? 60 : hours ? 3600 : SECONDS_PER_DAY,
  };
}

const cachedTimeTraits = cached(parseTimeTraits);

/** `undefined` unless the format shows a date or time. */
export function timeTraitsOf(format: string | undefined): TimeTraits | undefined {
  return (format && cachedTimeTraits(format)) || undefined;
}

/** The colour that a code such as `0;[Red]-0` gives a value, as `#rrggbb`. */
export function colorOfFormat(format: string | undefined, value: Value): string | undefined {
  if (!format?.includes('[') || !isExcelCode(format) || typeof value === 'object') return undefined;
  const color = formatColor(format, value, { throws: false });
  if (typeof color !== 'string') return undefined;
  return COLORS[color] ?? color.toLowerCase().replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
}
