import { addLocale, format, getLocale, isDateFormat, isTextFormat, type LocaleData } from 'numfmt';
import { cached } from '../format/cache.js';
import { dateNamesOf } from '../format/date-names.js';
import { separatorsOf } from '../format/locale.js';
import { languageOfCode } from './reading/code-language.js';

export { isDateFormat, isTextFormat };

type Options = Parameters<typeof format>[2];

// numfmt takes separators and names from one locale, where Excel mixes two. Its locales are also shared with any
// application that uses it. So the mixture is registered under a name that no language has, and refilled as needed.
const OWN_LOCALE = 'numbersheet';
let ownLocale: LocaleData | undefined;

const OPTIONS: Options = { locale: OWN_LOCALE, dateSpanLarge: false, dateErrorThrows: true };
const LAKH_OPTIONS: Options = { ...OPTIONS, grouping: [3, 2] };

/** Matches literal text, to pass over it, or captures `[$€-` and the locale after it. */
const NAMED_LOCALE = /"[^"]*"|\\.|(\[\$[^\]-]*-)(?!f[48]00\]|x-sys)([^\],]*)/gi;
/** Stands for the reader's own long date or time. */
const SYSTEM_FORMAT = /-(f[48]00|x-sys)/i;
const WINDOWS_NUMBER = /^[\da-f]{3,8}$/i;

/** Matches literal text, to pass over it, or captures an exponent's `e` or the mark of a twelve-hour clock. */
const CASED_MARK = /"[^"]*"|[\\_*].|\[[^\]]*\]|(?<=[0#?.][^;]*)(e)(?=[-+])|(am\/pm|a\/p)/gi;

interface Code {
  /** The code without its locale, which would give numfmt its separators too. */
  readonly neutral: string;
  /** The language of month and day names, if the code names one. */
  readonly language?: string;
  readonly isDate: boolean;
  readonly showsDay: boolean;
  /** Excel writes an exponent's letter, and those of `a/p`, in the case that the code has them. numfmt takes only capitals. */
  readonly exponent: string;
  readonly halves?: string[];
}

const readCode: (code: string) => Code = cached((code) => {
  let language: string | undefined;
  let exponent = 'E';
  let halves: string[] | undefined;
  const capitalized = code.replace(CASED_MARK, (literal, letter?: string, clock?: string) => {
    // After a day or a month, `e` is the year.
    if (letter && !/[0#?]/.test(code.replace(/"[^"]*"|\[[^\]]*\]/g, ''))) return literal;
    exponent = letter ?? exponent;
    if (clock?.length === 3) halves = clock.split('/');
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
  return { neutral, language, isDate, exponent, halves, showsDay: /\bdd?\b/i.test(code) };
});

/** What numfmt knows of a locale, or else of English. */
export const excelLocaleOf: (locale: string) => LocaleData = cached((locale) => {
  const { language, region } = new Intl.Locale(locale);
  return getLocale(region ? `${language}-${region}` : language) ?? getLocale('en')!;
});

/**
 * As in Excel, the separators are the reader's even where the code names the language of its dates. The names are
 * Intl's, which knows more languages than numfmt, and how they inflect a month beside its day.
 */
function useLocale(locale: string, { language, isDate, showsDay, exponent, halves }: Code): Options {
  const { decimal, group, hasLakhs } = separatorsOf(locale);
  ownLocale = Object.assign(ownLocale ?? addLocale({}, OWN_LOCALE), { decimal, group, exponent });
  if (isDate) {
    const { long, short } = dateNamesOf(language ?? locale);
    const { sysdate, systime } = excelLocaleOf(locale);
    Object.assign(ownLocale, {
      sysdate,
      systime,
      ampm: halves ?? excelLocaleOf(language ?? 'en').ampm,
      mmmm: showsDay ? long.monthsOfDay : long.months,
      mmm: short.months,
      dddd: long.weekdays,
      ddd: short.weekdays,
    });
  }
  return hasLakhs ? LAKH_OPTIONS : OPTIONS;
}

/** numfmt stops at 15 digits, as Excel does, but a safe integer can have 16. Gives nothing if the code hides the last. */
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
  const read = readCode(code);
  const options = useLocale(locale, read);
  const magnitude = typeof value === 'number' ? Math.abs(value) : 0;
  // numfmt would garble the whole part of such a fraction, and write 0 for a percentage that overflows.
  if (magnitude >= 1e21 && (/[#0?] *\/ *[\d#?]/.test(code) || (magnitude > 1e306 && code.includes('%')))) {
    throw new RangeError(`${value} is too large for this format.`);
  }
  const isLong = magnitude > 1e15 && Number.isSafeInteger(value);
  return (
    (isLong && formatSixteenDigits(read.neutral, +value, options)) || format(read.neutral, value, options)
  );
}
