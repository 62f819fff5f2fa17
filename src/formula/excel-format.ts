import { addLocale, format, getLocale, isDateFormat, isTextFormat, type LocaleData } from 'numfmt';
import { cached } from '../format/cache.js';
import { dateNamesOf } from '../format/date-names.js';
import { separatorsOf } from '../format/locale.js';
import { languageOfCode } from './reading/language-of-code.js';

export { isDateFormat, isTextFormat };

type Options = Parameters<typeof format>[2];

// numfmt takes separators and names from one locale, where Excel mixes two, and its locales are shared with the host
// application. So the mix is registered under a private name, and refilled for each call.
const OWN_LOCALE = 'numbersheet';
let ownLocale: LocaleData | undefined;

const OPTIONS: Options = { locale: OWN_LOCALE, dateSpanLarge: false, dateErrorThrows: true };
const LAKH_OPTIONS: Options = { ...OPTIONS, grouping: [3, 2] };

/** Matches literal text, to skip it, or captures `[$€-` and the locale after it. */
const NAMED_LOCALE = /"[^"]*"|\\.|(\[\$[^\]-]*-)(?!f[48]00\]|x-sys)([^\],]*)/gi;
/** Selects the user's own long date or time format. */
const SYSTEM_FORMAT = /-(f[48]00|x-sys)/i;
const WINDOWS_NUMBER = /^[\da-f]{3,8}$/i;

/** Matches literal text, to skip it, or captures an exponent's `e`, `am/pm` or `a/p`. */
const CASED_MARK = /"[^"]*"|[\\_*].|\[[^\]]*\]|(?<=[0#?.][^;]*)(e)(?=[-+])|(am\/pm|a\/p)/gi;

interface ParsedCode {
  /** The format code without its locale, from which numfmt would take the separators too. */
  readonly neutral: string;
  /** The language of month and day names, if the code names one. */
  readonly language?: string;
  readonly isDate: boolean;
  readonly showsDay: boolean;
  /** Excel keeps the code's case for the exponent's letter and for `a/p`. numfmt accepts only capitals. */
  readonly exponent: string;
  readonly ampm?: string[];
}

const parseCode: (code: string) => ParsedCode = cached((code) => {
  let language: string | undefined;
  let exponent = 'E';
  let ampm: string[] | undefined;
  const capitalized = code.replace(CASED_MARK, (literal, letter?: string, clock?: string) => {
    // After a day or a month, `e` is the year.
    if (letter && !/[0#?]/.test(code.replace(/"[^"]*"|\[[^\]]*\]/g, ''))) return literal;
    exponent = letter ?? exponent;
    if (clock?.length === 3) ampm = clock.split('/');
    return letter ? 'E' : clock ? 'AM/PM' : literal;
  });
  const neutral = capitalized.replace(NAMED_LOCALE, (literal, opening?: string, name: string = '') => {
    if (!opening) return literal;
    const isNumber = WINDOWS_NUMBER.test(name);
    language = languageOfCode(isNumber ? parseInt(name.slice(-4), 16) : name);
    // The digits before the last four choose a calendar.
    return isNumber ? `${opening}${name.slice(0, -4)}0000` : opening;
  });
  const isDate = isDateFormat(neutral) || SYSTEM_FORMAT.test(code);
  return { neutral, language, isDate, exponent, ampm, showsDay: /\bdd?\b/i.test(code) };
});

/** numfmt's data for a locale, or else for English. */
export const excelLocaleOf: (locale: string) => LocaleData = cached((locale) => {
  const { language, region } = new Intl.Locale(locale);
  return getLocale(region ? `${language}-${region}` : language) ?? getLocale('en')!;
});

/**
 * As in Excel, the separators are the user's even if the code names a language. Month and day names come from Intl,
 * which knows more languages than numfmt, and how they inflect a month beside its day.
 */
function useLocale(locale: string, { language, isDate, showsDay, exponent, ampm }: ParsedCode): Options {
  const { decimal, group, hasLakhs } = separatorsOf(locale);
  ownLocale = Object.assign(ownLocale ?? addLocale({}, OWN_LOCALE), { decimal, group, exponent });
  if (isDate) {
    const { long, short } = dateNamesOf(language ?? locale);
    const { sysdate, systime } = excelLocaleOf(locale);
    Object.assign(ownLocale, {
      sysdate,
      systime,
      ampm: ampm ?? excelLocaleOf(language ?? 'en').ampm,
      mmmm: showsDay ? long.monthsOfDay : long.months,
      mmm: short.months,
      dddd: long.weekdays,
      ddd: short.weekdays,
    });
  }
  return hasLakhs ? LAKH_OPTIONS : OPTIONS;
}

/** numfmt, like Excel, stops at 15 digits, but a safe integer can have 16. `undefined` if the code hides the last. */
function formatSixteenDigits(code: string, value: number, options: Options): string | undefined {
  const last = value % 10;
  const leading = new RegExp(`(${[...`${Math.abs(value)}`.slice(0, 15)].join('\\D*')}\\D*)0`);
  const text = format(code, value - last, options);
  return leading.test(text) ? text.replace(leading, (_, digits) => digits + Math.abs(last)) : undefined;
}

/** Applies an Excel format code. Throws on a bad code, and on a value it cannot show, such as a date after 9999. */
export function formatExcel(
  code: string,
  value: number | string | boolean,
  locale: string = 'en-US',
): string {
  const parsed = parseCode(code);
  const options = useLocale(locale, parsed);
  const magnitude = typeof value === 'number' ? Math.abs(value) : 0;
  // numfmt would garble the whole part of such a fraction, and write 0 for a percentage that overflows.
  if (magnitude >= 1e21 && (/[#0?] *\/ *[\d#?]/.test(code) || (magnitude > 1e306 && code.includes('%')))) {
    throw new RangeError(`${value} is too large for this format.`);
  }
  const isLong = magnitude > 1e15 && Number.isSafeInteger(value);
  return (
    (isLong && formatSixteenDigits(parsed.neutral, +value, options)) || format(parsed.neutral, value, options)
  );
}
