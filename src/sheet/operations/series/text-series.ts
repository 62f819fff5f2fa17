import { currentSerial, datePartsOf } from '../../../formula/date-serial.js';
import { validSerial } from '../../../formula/reading/date-fields.js';
import { monthSteps } from './date-series.js';
import { findList, indexIn, nameListsOf, ordinalEnding, spellLike } from './date-words.js';
import { evenSteps, type Series, wrap } from './series.js';

type TextSeries = (texts: readonly string[], locale: string) => Series | undefined;
type Groups = Record<string, string | undefined>;

const MONTH_AND_NUMBER = [
  /^(?<month>\p{L}+\.?)(?<gap>[ -])(?<number>\d{4}|\d\d?)$/u,
  /^(?<number>\d\d?)(?<gap>\.? |-)(?<month>\p{L}+\.?)$/u,
];
const QUARTER_WORD = String.raw`(?:q|qtr|quarter|quartal)`;
const QUARTERS = [
  RegExp(String.raw`^(?:(?<year>\d{4})[ /-]?)?${QUARTER_WORD} ?(?<quarter>[1-4])$`, 'i'),
  RegExp(String.raw`^${QUARTER_WORD} ?(?<quarter>[1-4])[ /-](?<year>\d{4})$`, 'i'),
  RegExp(String.raw`^(?<quarter>[1-4])(?:st|nd|rd|th|\.) ${QUARTER_WORD}(?: (?<year>\d{4}))?$`, 'i'),
];
const ORDINAL = /^(?<number>\d{1,15})(?<ending>st|nd|rd|th)(?<words>(?:\s[^]*)?)$/i;
const NUMBERED = /^(?<words>|[^]*\D)(?<number>\d{1,15})$/;

/** Each text's named groups, from the first pattern that matches all the texts. */
function matchAll(patterns: readonly RegExp[], texts: readonly string[]): Groups[] | undefined {
  const pattern = patterns.find((each) => texts.every((text) => each.test(text)));
  return pattern && texts.map((text) => pattern.exec(text)!.groups!);
}

const nameSeries: TextSeries = (texts, locale) => {
  const { months, weekdays } = nameListsOf(locale);
  const names = findList([...months, ...weekdays], texts);
  const indexAt =
    names &&
    evenSteps(
      texts.map((text) => indexIn(names, text)),
      names.length,
    );
  return indexAt && ((index) => spellLike(texts[0], names[indexAt(index)]));
};

/** `Jan 30` and `March 2024` are text, since each lacks part of a date, but continue like dates. */
const partialDateSeries: TextSeries = (texts, locale) => {
  const parts = matchAll(MONTH_AND_NUMBER, texts);
  const names =
    parts &&
    findList(
      nameListsOf(locale).months,
      parts.map(({ month }) => month!),
    );
  if (!names) return undefined;
  const [{ month, gap, number }] = parts;
  const join = (monthIndex: number, figure: number): string => {
    const pair = [
      spellLike(month!, names[monthIndex]),
      `${figure}`.padStart(number![0] === '0' ? 2 : 1, '0'),
    ];
    return (texts[0].startsWith(month!) ? pair : pair.reverse()).join(gap);
  };
  if (number!.length === 4) {
    const monthAt = evenSteps(parts.map((part) => +part.number! * 12 + indexIn(names, part.month!)));
    return monthAt && ((index) => join(wrap(monthAt(index), 12), Math.floor(monthAt(index) / 12)));
  }
  const [year] = datePartsOf(currentSerial());
  const days = parts.map((part) => validSerial(year, indexIn(names, part.month!) + 1, +part.number!));
  if (!days.every((day) => day !== undefined)) return undefined;
  const dayAt = monthSteps(days) ?? evenSteps(days);
  return (
    dayAt &&
    ((index) => {
      const [, monthNumber, day] = datePartsOf(dayAt(index));
      return join(monthNumber - 1, day);
    })
  );
};

const quarterSeries: TextSeries = (texts) => {
  const parts = matchAll(QUARTERS, texts);
  if (!parts) return undefined;
  const hasYear = !!parts[0].year;
  const counts = parts.map(({ year = 0, quarter }) => +year * 4 + +quarter! - 1);
  const countAt = evenSteps(counts, hasYear ? undefined : 4);
  return (
    countAt &&
    ((index) => {
      const quarter = wrap(countAt(index), 4) + 1;
      return texts[0].replace(/(\d{4})|\d(st|nd|rd|th)?/gi, (_, year?: string, ending?: string) =>
        year
          ? `${Math.floor(countAt(index) / 4)}`
          : quarter + (ending ? spellLike(ending, ordinalEnding(quarter)) : ''),
      );
    })
  );
};

/** `Item 1` and `1st floor`: the same words with an evenly rising number. */
const numberedSeries: TextSeries = (texts) => {
  const parts = matchAll([ORDINAL, NUMBERED], texts);
  if (!parts?.every(({ words }) => words === parts[0].words)) return undefined;
  const [{ words, number: digits, ending }] = parts;
  const numberAt = evenSteps(parts.map(({ number }) => +number!));
  return (
    numberAt &&
    ((index) => {
      const number = Math.abs(numberAt(index));
      if (ending) return number + spellLike(ending, ordinalEnding(number)) + words;
      return words + `${number}`.padStart(digits![0] === '0' ? digits!.length : 0, '0');
    })
  );
};

export const textSeries: TextSeries = (texts, locale) =>
  nameSeries(texts, locale) ??
  partialDateSeries(texts, locale) ??
  quarterSeries(texts, locale) ??
  numberedSeries(texts, locale);
