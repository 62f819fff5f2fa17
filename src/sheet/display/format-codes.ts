// Generates Excel format codes: for a currency, for a typed amount, or with more or fewer decimals.
import { cached } from '../../format/cache.js';
import { currencyParts, currencySign, nationalCurrencies } from '../../format/currency.js';
import { separatorsOf } from '../../format/locale.js';
import { clamp } from '../../formula/clamp.js';
import { denoise } from '../../formula/coerce.js';
import { excelLocaleOf } from '../../formula/excel-format.js';
import { amountParts } from '../../formula/reading/read-amount.js';
import { isExcelCode, timeTraitsOf } from './format-traits.js';

export const DURATION_FORMAT = '[h]:mm:ss';
const MAX_DECIMALS = 30;
const CENTS = 2;

function literal(text: string): string {
  const plain = text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');
  return /^[$ ]*$/.test(plain) ? plain : `"${plain}"`;
}

export function decimalPlaces(count: number): string {
  return count ? `.${'0'.repeat(count)}` : '';
}

/** The locale's currency code. Browsers also list those that the euro replaced, so numfmt decides on the euro. */
function currencyOf(locale: string): string {
  const national = nationalCurrencies(locale);
  const { language, region } = new Intl.Locale(locale).maximize();
  const defaultRegion = new Intl.Locale(language).maximize().region;
  const regional = new Intl.Locale('und', { region }).maximize().language;
  const sign = excelLocaleOf(region === defaultRegion ? locale : `${regional}-${region}`).currency;
  if (sign === '€') return 'EUR';
  // Of a country's present and former currencies, the present one has a sign of its own.
  return national.find((code) => currencySign(locale, code) !== code) ?? national.at(-1) ?? 'EUR';
}

export const currencyFormat: (locale: string) => string = cached((locale) => {
  return currencyParts(locale, currencyOf(locale))
    .map(({ type, value }) => {
      if (type === 'integer') return '#,##0';
      return type === 'fraction' ? decimalPlaces(value.length) : type === 'decimal' ? '' : literal(value);
    })
    .join('');
});

/** The count of digits after the decimal separator. */
export function decimalsIn(text: string, locale: string): number {
  return /^\d*/.exec(text.split(separatorsOf(locale).decimal)[1] ?? '')![0].length;
}

function needsCents(unit: 'percent' | 'currency', result: number, decimals: number, locale: string): boolean {
  if (unit === 'currency' && currencyFormat(locale).includes('.00')) return true;
  return !Number.isInteger(denoise(result * 10 ** (decimals + (unit === 'percent' ? 2 : 0))));
}

/** The code that imitates a typed `$5` or `5%`. A formula's `result` may get decimals that the input did not need. */
export function formatOfAmount(input: string, locale: string, result?: number): string | undefined {
  const parts = amountParts(input, locale);
  if (!parts?.unit) return undefined;
  const typed = decimalsIn(parts.digits, locale);
  const decimals =
    result !== undefined && needsCents(parts.unit, result, typed, locale) ? Math.max(typed, CENTS) : typed;
  if (parts.unit === 'percent') return `0${decimalPlaces(decimals)}%`;
  const [before, after] = [parts.before, parts.after].map((signs) => literal(signs.replace(/[-+()]/g, '')));
  return `${before}#,##0${decimalPlaces(decimals && Math.max(decimals, CENTS))}${after}`;
}

/** Matches a part of a code that is to stay as it is, or else captures the whole and decimal placeholders. */
const PLACEHOLDERS =
  /"[^"]*"|'[^']*'|[\\_*].|\[[^\]]*\]|E[-+]?[0#]+|([0#?][0#?,]*?|(?=\.[0#?]))(?:\.([0#?]*)|(?![0#?.]|,[0#?]))/gi;
const PRINTF_PRECISION = /(%[^a-z%.]*)(?:\.(\d+))?([fe])/gi;
const PRINTF_DEFAULT = 6;

/** Adds or removes one decimal. Date, time and fraction formats are unchanged. */
export function changeDecimals(format: string, change: 1 | -1): string {
  const changed = (count: number): number => clamp(count + change, 0, MAX_DECIMALS);
  if (!isExcelCode(format) && !format.startsWith('decimal:')) {
    return format.replace(
      PRINTF_PRECISION,
      (_, flags: string, count = PRINTF_DEFAULT, conversion: string) =>
        `${flags}.${changed(+count)}${conversion}`,
    );
  }
  if (timeTraitsOf(format) || /[0#?] *\/ *[\d#?]/.test(format)) return format;
  return format.replace(PLACEHOLDERS, (text, whole: string | undefined, decimals: string = '') => {
    // The ?? in an accounting format's zero section only aligns the dash.
    if (whole === undefined || /^\?+$/.test(text)) return text;
    return (whole || '0') + decimalPlaces(changed(decimals.length));
  });
}
