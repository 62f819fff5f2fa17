import { isNumberPair } from './reading/is-number-pair.js';
import { readDateText } from './reading/read-date-text.js';
import { readNumber } from './reading/read-number.js';
import { CellError, fail, type Value } from './value.js';

/** Quotes and truncates a text for a message. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

/** Ignores the locale. Rejects `1/2`, which Excel takes for a day of this year, as that is seldom meant. */
export function textToNumber(text: string): number | undefined {
  return readNumber(text, 'en-US') ?? (isNumberPair(text) ? undefined : readDateText(text));
}

function rejectText(text: string): never {
  const advice = isNumberPair(text) ? ' Write a fraction as =1/2 or 0 1/2, and a date with its year.' : '';
  return fail('#VALUE!', `A number is needed, and ${quote(text)} is text.${advice}`);
}

export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  if (value instanceof CellError) throw value;
  if (typeof value !== 'string') return value ? 1 : 0;
  return textToNumber(value) ?? rejectText(value);
}

/** Drops the noise past 15 significant digits. A safe integer has none. */
export function denoise(number: number): number {
  if (Number.isSafeInteger(number)) return number;
  const rounded = +number.toPrecision(15);
  // The very largest doubles round up to infinity.
  return isFinite(rounded) ? rounded : number;
}

/** As Excel does it: 15 significant digits, though a safe integer keeps all of its digits. */
function numberToText(number: number): string {
  if (Number.isSafeInteger(number)) return String(number);
  const [mantissa, power] = number.toExponential(14).split('e');
  const digits = mantissa.replace(/[-.]|0+$/g, '');
  const exponent = +power;
  if (exponent >= 0 && exponent < 20) return String(denoise(number));
  if (exponent < 0 && digits.length - exponent < 20) return number.toFixed(digits.length - exponent - 1);
  return `${+mantissa}E${power[0]}${power.slice(1).padStart(2, '0')}`;
}

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToText(value);
  if (value instanceof CellError) throw value;
  return value === null ? '' : value ? 'TRUE' : 'FALSE';
}

export function readBoolean(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.length === 4 : undefined;
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (value instanceof CellError) throw value;
  if (typeof value !== 'string') return !!value;
  return readBoolean(value) ?? fail('#VALUE!', `TRUE or FALSE is needed, and ${quote(value)} is text.`);
}
