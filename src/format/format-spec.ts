import { zeroPad } from './digits.js';
import { FormatError } from './format-error.js';

export interface PrintfOptions {
  /** The default is `java`. */
  dialect?: 'java' | 'c';
  /** Sets the separators and the names in dates. The default is en-US. */
  locale?: string;
  /** An IANA zone such as `Europe/Berlin`, for `%t`. The default is the system's. */
  timeZone?: string;
}

/** A parsed printf format specifier, such as `%-8.2f`. */
export interface FormatSpec {
  source: string;
  position: number;
  /** The index of the argument to format, from 0. */
  argument: number;
  flags: string;
  /** 0 if there is none. */
  width: number;
  precision?: number;
  /** In lower case; `t` for every date conversion. */
  conversion: string;
  upperCase: boolean;
  /** The letter after Java's `t`, or C's length modifier. */
  modifier: string;
  /** The indexes of the arguments that C's `*`s consume. */
  widthArgument?: number;
  precisionArgument?: number;
}

export type PrintfPart = string | FormatSpec;

export interface Dialect {
  readonly parse: (pattern: string) => readonly PrintfPart[];
  readonly write: (spec: FormatSpec, value: unknown, locale: string, timeZone?: string) => string;
}

type SpecLocation = Pick<FormatSpec, 'source' | 'position'>;

const MAX_WIDTH = 10_000;

export function refuse({ source, position }: SpecLocation, problem: string): never {
  throw new FormatError(`"${source}" ${problem}`, position);
}

export function refuseValue(spec: FormatSpec, wanted: string, value: unknown): never {
  const given =
    typeof value === 'string' ? 'text' : typeof value === 'bigint' ? `the bigint ${value}` : String(value);
  return refuse(spec, `needs ${wanted}, not ${given}`);
}

export function checkMaxWidth(where: SpecLocation, count: number): number {
  return count > MAX_WIDTH ? refuse(where, 'is over the limit of 10,000 for a width or precision') : count;
}

/** Converts the digits of `2$` to an index from 0. */
export function argumentIndex(where: SpecLocation, digits: string): number {
  return +digits ? +digits - 1 : refuse(where, 'names argument 0, but they count from 1');
}

/** Splits a pattern at `syntax`, which must match at every `%`. `read` returns a specifier, or the text of `%%`. */
export function splitPattern(
  pattern: string,
  syntax: RegExp,
  read: (where: SpecLocation, match: RegExpMatchArray) => PrintfPart,
): PrintfPart[] {
  const parts: PrintfPart[] = [];
  let end = 0;
  for (const match of pattern.matchAll(syntax)) {
    parts.push(pattern.slice(end, match.index), read({ source: match[0], position: match.index }, match));
    end = match.index + match[0].length;
  }
  return [...parts, pattern.slice(end)].filter(Boolean);
}

export function refuseConversion(where: SpecLocation): never {
  return refuse(where, 'does not end in a known conversion; a percent sign is written %%');
}

/** Most specifiers have no flags, and testing for that is much faster than a search. */
export function hasFlag({ flags }: FormatSpec, flag: string): boolean {
  return flags !== '' && flags.includes(flag);
}

export function padToWidth(spec: FormatSpec, text: string): string {
  if (text.length >= spec.width) return text;
  const spaces = ' '.repeat(spec.width - text.length);
  return hasFlag(spec, '-') ? text + spaces : spaces + text;
}

/** Adds the sign and pads to the width. Zeros, if `zeroFill` allows them, follow the sign and prefix. */
export function signAndPad(
  spec: FormatSpec,
  negative: boolean,
  digits: string,
  zeroFill: boolean = true,
  prefix: string = '',
): string {
  const closing = negative && hasFlag(spec, '(') ? ')' : '';
  const sign = negative ? (closing ? '(' : '-') : hasFlag(spec, '+') ? '+' : hasFlag(spec, ' ') ? ' ' : '';
  const start = sign + prefix;
  return zeroFill && hasFlag(spec, '0') && !hasFlag(spec, '-')
    ? start + zeroPad(digits + closing, spec.width - start.length)
    : padToWidth(spec, start + digits + closing);
}

/** The character for `%c`, from a code point or a one-character string. */
export function characterOf(spec: FormatSpec, value: unknown): string {
  if (typeof value === 'string' && /^.$/su.test(value)) return value;
  return typeof value === 'number' && value >>> 0 === value && value <= 0x10ffff
    ? String.fromCodePoint(value)
    : refuseValue(spec, 'one character or a code point', value);
}
