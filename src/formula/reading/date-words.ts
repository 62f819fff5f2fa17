import { cached } from '../../format/cache.js';
import { dateFormatOf, dateNamesOf, datePart } from '../../format/date-names.js';
import { ENGLISH_MONTHS, ENGLISH_WEEKDAYS } from './date-fields.js';

/** The words of dates and times, in English and in a locale's language, normalized by `foldWord`. */
export interface DateWords {
  /** January is 1. */
  months: Map<string, number>;
  /** Sunday is 0. */
  weekdays: Map<string, number>;
  /** Words to ignore, such as the "de" of 4 de marzo, "at" and "Uhr". */
  fillers: Set<string>;
  /** The words for AM and PM. */
  meridiems: Map<string, 'a' | 'p'>;
}

const WORD = /[\p{L}\p{M}]+/gu;
const SHORTEST_ABBREVIATION = 3;

/** Drops case, dots and spaces, so that `P. M.` is `pm`. */
export function foldWord(word: string): string {
  return word.toLowerCase().replace(/[.\s]/g, '');
}

/** The T and Z of ISO, zones, and the first letters of a.m. and p.m. */
const MARKS = ['t', 'z', 'utc', 'gmt', 'a', 'p'];

/** Every word that can come first in a date or time. */
export const firstWordsOf: (locale: string) => ReadonlySet<string> = cached((locale) => {
  const { months, weekdays, fillers, meridiems } = dateWordsOf(locale);
  return new Set([...months.keys(), ...weekdays.keys(), ...fillers, ...meridiems.keys(), ...MARKS]);
});

function englishWords(): DateWords {
  const numbered = (names: readonly string[], first: number): [string, number][] =>
    names.flatMap((name, index) => [
      [name, first + index],
      [name.slice(0, SHORTEST_ABBREVIATION), first + index],
    ]);
  return {
    months: new Map([...numbered(ENGLISH_MONTHS, 1), ['sept', 9]]),
    weekdays: new Map(numbered(ENGLISH_WEEKDAYS, 0)),
    fillers: new Set(['st', 'nd', 'rd', 'th', 'of', 'at']),
    meridiems: new Map([
      ['am', 'a'],
      ['pm', 'p'],
    ]),
  };
}

export const dateWordsOf: (locale: string) => DateWords = cached((locale) => {
  const words = englishWords();
  if (/^en\b/.test(locale)) return words;

  const { long, short } = dateNamesOf(locale);
  for (const names of [long.months, long.monthsOfDay, short.months, short.monthsOfDay]) {
    // In "de març", only the last word names the month.
    names.forEach((name, index) => words.months.set(foldWord(name.split(/[\s’]/).at(-1)!), index + 1));
  }
  for (const names of [long.weekdays, short.weekdays]) {
    // In segunda-feira, the first word is enough.
    names.forEach((name, index) => words.weekdays.set(foldWord(name.split('-')[0]), index));
  }

  const samples: Intl.DateTimeFormatOptions[] = [
    { dateStyle: 'long', timeStyle: 'short' },
    { dateStyle: 'full' },
    { hour: 'numeric' },
  ];
  const literals = samples
    .flatMap((options) => dateFormatOf(locale, options).formatToParts(0))
    .filter(({ type }) => type === 'literal');
  for (const { value } of literals)
    for (const word of value.match(WORD) ?? []) words.fillers.add(foldWord(word));

  // Some locales use AM and PM by default, and have their own words only under `dayPeriod`.
  for (const dayPeriod of [undefined, 'short'] as const) {
    const clock = dateFormatOf(locale, { hour: 'numeric', hour12: true, dayPeriod });
    const periodAt = (hour: number): string =>
      foldWord(datePart(clock, Date.UTC(2023, 0, 1, hour), 'dayPeriod'));
    words.meridiems.set(periodAt(9), 'a').set(periodAt(15), 'p');
  }
  return words;
});
