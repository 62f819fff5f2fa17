import { cached } from '../../../format/cache.js';
import { dateNamesOf } from '../../../format/date-names.js';
import { foldWord } from '../../../formula/reading/date-words.js';

type Names = readonly string[];

/** Every way to spell the months and the weekdays in a locale and in English, the long ones first. */
export const nameListsOf: (locale: string) => { months: Names[]; weekdays: Names[] } = cached((locale) => {
  const styles = [locale, 'en-US'].flatMap((each) => Object.values(dateNamesOf(each)));
  return {
    months: styles.flatMap(({ months, monthsOfDay }) => [months, monthsOfDay]),
    weekdays: styles.map(({ weekdays }) => weekdays),
  };
});

export function indexIn(names: Names, word: string): number {
  const folded = foldWord(word);
  return names.findIndex((name) => foldWord(name) === folded);
}

/** Gives `name` the case of `sample`, and a final dot only if both have one. */
export function spellLike(sample: string, name: string): string {
  if (!sample.endsWith('.')) name = name.replace(/\.$/, '');
  if (sample === sample.toUpperCase()) return name.toUpperCase();
  return sample === sample.toLowerCase() ? name.toLowerCase() : name[0].toUpperCase() + name.slice(1);
}

export function findList(lists: readonly Names[], words: readonly string[]): Names | undefined {
  return lists.find((names) => words.every((word) => indexIn(names, word) >= 0));
}

/** The English suffix of 1st, 2nd and 11th. */
export function ordinalEnding(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return (!isTeen && ['st', 'nd', 'rd'][(number % 10) - 1]) || 'th';
}

export const ORDINAL_ENDING: RegExp = /^(st|nd|rd|th)$/i;
