import { quote, textToNumber, toNumber } from '../../coerce.js';
import { formatExcel } from '../../excel-format.js';
import { type CellError, fail, type Value } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { round } from '../math/round.js';

export function formatWithCode(value: Exclude<Value, CellError>, code: string): string {
  if (typeof value === 'string') value = textToNumber(value) ?? value;
  value ??= 0;
  // An empty code hides a number, though numfmt would read it as General.
  if (!code && typeof value === 'number') return '';
  try {
    return formatExcel(code, value);
  } catch {
    fail('#VALUE!', `The format ${quote(code)} is not valid, or cannot show this value.`);
  }
}

/** Rounds first, so that negative decimals work and what rounds to zero has no sign. */
function formatRounded(number: number, decimals: number, codeOf: (fraction: string) => string): string {
  checkBounds('decimals', decimals, -308, 127);
  const fraction = decimals > 0 ? `.${'0'.repeat(decimals)}` : '';
  return formatExcel(codeOf(fraction), round(number, decimals, Math.round));
}

export function fixed(number: number, decimals: number = 2, noCommas: boolean = false): string {
  return formatRounded(number, decimals, (fraction) => (noCommas ? '0' : '#,##0') + fraction);
}

export function dollar(number: number, decimals: number = 2): string {
  return formatRounded(number, decimals, (fraction) => `$#,##0${fraction};($#,##0${fraction})`);
}

export function numberValue(text: string, decimal: string = '.', group?: string): number {
  const point = decimal[0];
  // Only a group separator that was given can clash with the decimal one.
  const comma = (group ?? (point === ',' ? '.' : ','))[0];
  if (!point || !comma || point === comma)
    fail('#VALUE!', 'The separators must be two different characters.');
  const [whole, ...fractions] = text.replace(/\s/g, '').split(point);
  const [, digits, percents] =
    /^([^%]*)(%*)$/.exec([whole.replaceAll(comma, ''), ...fractions].join('.')) ?? [];
  if (digits === '' && !percents) return 0;
  const isWellFormed = digits && !fractions.join('').includes(comma);
  return isWellFormed
    ? toNumber(digits) / 100 ** percents.length
    : fail('#VALUE!', `${quote(text)} is not a number.`);
}
