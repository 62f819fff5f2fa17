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

/** A name in the case of `model`, and with a dot only if that has one. */
export function spellLike(model: string, name: string): string {
  if (!model.endsWith('.')) name = name.replace(/\.$/, '');
  if (model === model.toUpperCase()) return name.toUpperCase();
  return model === model.toLowerCase() ? name.toLowerCase() : name[0].toUpperCase() + name.slice(1);
}

/** The list that has all the words. */
export function listWith(lists: readonly Names[], words: readonly string[]): Names | undefined {
  return lists.find((names) => words.every((word) => indexIn(names, word) >= 0));
}

/** The English ending of 1st, 2nd and 11th. */
export function ordinalEnding(number: number): string {
  const isTeen = Math.floor(number / 10) % 10 === 1;
  return (!isTeen && ['st', 'nd', 'rd'][(number % 10) - 1]) || 'th';
}

export const ORDINAL_ENDING: RegExp = /^(st|nd|rd|th)$/i;
