import { timeOf } from './date-fields.js';
import { dateWordsOf, foldWord } from './date-words.js';

/** Captures a word before the time, the hours, minutes and seconds, and a word after it. */
const TIME = /^([\p{L}\p{M}.]*)\s?(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s?([\p{L}\p{M}.\s]*)$/u;
const DURATION = /^(-?)(\d{1,4}|[1-9]\d{4}(?=:.*:)):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
/** A stopwatch's minutes and seconds. The fraction distinguishes them from hours and minutes. */
const LAP_TIME = /^([0-5]?\d):([0-5]\d[.,]\d{1,3})$/;
/** 13時05分09秒 and its Chinese and Korean forms. */
const CJK_TIME = /(\d+)[時时시点點]\s?(?:(\d+)[分분]\s?(?:(\d+)[秒초])?)?$/;

function secondsOf(text: string = '0'): number {
  return +text.replace(',', '.');
}

function withColons(text: string): string {
  return text.replace(CJK_TIME, (_, hour: string, minute: string = '0', second: string = '0') =>
    [hour, minute.padStart(2, '0'), second.padStart(2, '0')].join(':'),
  );
}

/** A time of day, such as `13:05`, `9am` or `午後1:05`, as a fraction of the day. `24:00` is its end. */
export function readTimeOfDay(text: string, locale: string): number | undefined {
  const [, before, hour, minute, second, after] = TIME.exec(withColons(text)) ?? [];
  if (!hour || (before && after)) return undefined;
  let meridiem: string | undefined;
  if (before || after) {
    const { meridiems, fillers } = dateWordsOf(locale);
    const word = foldWord(before || after);
    meridiem = meridiems.get(word);
    // AM 5 and PM2 are names. With a filler, as in 14:30 Uhr, a time needs its minutes.
    const isTime = meridiem ? !!after || !!minute : !!after && !!minute && fillers.has(word);
    if (!isTime) return undefined;
  } else if (!minute) return undefined;
  const time = timeOf(+hour, +(minute ?? 0), secondsOf(second), meridiem);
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
