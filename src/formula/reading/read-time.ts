import { timeOf } from './date-fields.js';
import { dateWordsOf, foldWord } from './date-words.js';

/** Captures a word before the clock, the hours, minutes and seconds, and a word after it. */
const CLOCK = /^([\p{L}\p{M}.]*)\s?(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s?([\p{L}\p{M}.\s]*)$/u;
const DURATION = /^(-?)(\d{1,4}|[1-9]\d{4}(?=:.*:)):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
/** A stopwatch's minutes and seconds, told from hours and minutes by their fraction. */
const LAP_TIME = /^([0-5]?\d):([0-5]\d[.,]\d{1,3})$/;
/** 13時05分09秒 and its Chinese and Korean forms. */
const COUNTED_TIME = /(\d+)[時时시点點]\s?(?:(\d+)[分분]\s?(?:(\d+)[秒초])?)?$/;

function secondsOf(text: string = '0'): number {
  return +text.replace(',', '.');
}

function withColons(text: string): string {
  return text.replace(COUNTED_TIME, (_, hour: string, minute: string = '0', second: string = '0') =>
    [hour, minute.padStart(2, '0'), second.padStart(2, '0')].join(':'),
  );
}

/** A time of day, such as `13:05`, `9am` or `午後1:05`, as a fraction of the day. `24:00` is its end. */
export function readTimeOfDay(text: string, locale: string): number | undefined {
  const [, before, hour, minute, second, after] = CLOCK.exec(withColons(text)) ?? [];
  if (!hour || (before && after)) return undefined;
  let half: string | undefined;
  if (before || after) {
    const { halves, fillers } = dateWordsOf(locale);
    const word = foldWord(before || after);
    half = halves.get(word);
    // AM 5 and PM2 name things. A word that says nothing, as in 14:30 Uhr, needs the minutes to be a time.
    const isTime = half ? !!after || !!minute : !!after && !!minute && fillers.has(word);
    if (!isTime) return undefined;
  } else if (!minute) return undefined;
  const time = timeOf(+hour, +(minute ?? 0), secondsOf(second), half);
  return time !== undefined && time <= 1 ? time : undefined;
}

/** A length of time in days, such as `37:30`, `-1:30` or `1:02.5`. */
export function readDuration(text: string): number | undefined {
  const [, sign, hours, minutes, seconds] = DURATION.exec(text) ?? [];
  if (hours) {
    const length = timeOf(+hours, +minutes, secondsOf(seconds))!;
    return sign ? 0 - length : length;
  }
  const lap = LAP_TIME.exec(text);
  return lap ? timeOf(0, +lap[1], secondsOf(lap[2])) : undefined;
}
