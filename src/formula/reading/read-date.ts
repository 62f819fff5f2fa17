import { isSerial, MILLISECONDS_PER_DAY, SECONDS_PER_DAY, wholeMilliseconds } from '../date-serial.js';
import { LONGEST_DATE, timeOf } from './date-fields.js';
import { firstWordsOf } from './date-words.js';
import { readNamedDate } from './named-date.js';
import { normalizeCharacters } from './normalize-characters.js';
import {
  type DateConvention,
  dateConventionOf,
  serialOfNumericDate,
  splitNumericDate,
} from './numeric-date.js';
import { readDuration, readTimeOfDay } from './read-time.js';
import { scanText } from './scan-text.js';

/** Captures the zone's name, and the sign, hours and minutes of its offset. */
const ZONE = /(?<=[\dm])\s?(?=[-+zug])(z|utc|gmt)?(?:([-+])(1[0-4]|0?\d)(?::?([0-5]\d))?)?$/i;
/** The commonest form, for a fast path. */
const PLAIN_TIME = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?Z?$/;
/** The separator between a numeric date and its time. */
const BEFORE_TIME = /^(?:T|,?\s+)/;
/** The time at the end of a date in words, with its zone, and with a word before it in East Asian languages. */
const FINAL_TIME = /(?:(?<=[\s日])[^\d\s]{2}\s?)?(?<![\d:])\d\d?(?:[:時时시点點].*|\s?[ap]\.?m\.?)$/i;
/** A date has a day and a year, and a time has minutes or a word after its hour. */
const LIKE_DATE = /\d\D+\d|\d\s?[^\d\s]+$/;

/** A time of day, and how far its zone is ahead of UTC, both in days. */
interface ZonedTime {
  time: number;
  offset: number;
}

function readZonedTime(text: string, locale: string, isIso: boolean): ZonedTime | undefined {
  const plain = PLAIN_TIME.exec(text);
  if (plain) return { time: timeOf(+plain[1], +plain[2], +(plain[3] ?? 0))!, offset: 0 };
  const [zone = '', name, sign, hours = 0, minutes = 0] = ZONE.exec(text) ?? [];
  const clock = text.slice(0, text.length - zone.length);
  // 09:00-10:00 is a span of time.
  if (sign === '-' && !name && !isIso && !/:.*:/.test(clock)) return undefined;
  // Finnish and Danish write 13.05, which is a time only after a date.
  const time = readTimeOfDay(/^\d\d?(\.\d\d){1,2}$/.test(clock) ? clock.replaceAll('.', ':') : clock, locale);
  const offset = ((sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60)) / SECONDS_PER_DAY;
  return time === undefined ? undefined : { time, offset };
}

function atTime(day: number | undefined, zoned: ZonedTime | undefined): number | undefined {
  if (day === undefined || !zoned) return undefined;
  // Rounds to milliseconds, so that one instant has one serial in every zone.
  const shifted = wholeMilliseconds(zoned.time - zoned.offset) / MILLISECONDS_PER_DAY;
  const serial = day + (zoned.offset ? shifted : zoned.time);
  return isSerial(serial) ? serial : undefined;
}

function readDateInWords(text: string, locale: string): number | undefined {
  const time = FINAL_TIME.exec(text);
  if (!time) return readNamedDate(text, locale);
  // If the two letters before the time do not mean AM or PM, they belong to the date.
  for (const start of [time.index, time.index + time[0].search(/\d/)]) {
    const zoned = readZonedTime(text.slice(start), locale, false);
    if (zoned) return atTime(readNamedDate(text.slice(0, start), locale), zoned);
  }
  return undefined;
}

/**
 * Parses a date, a time, both, or a duration into a serial. A date needs its day, month and year. A time with a zone
 * is converted to UTC. `convention` overrides the locale's, as a file may need.
 */
export function readDate(text: string, locale: string, convention?: DateConvention): number | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const { hasDigit, isAscii, wordStart, wordEnd } = scanText(text);
  if (
    !hasDigit ||
    (isAscii && wordEnd && !firstWordsOf(locale).has(text.slice(wordStart, wordEnd).toLowerCase()))
  )
    return undefined;
  text = (isAscii && !wordEnd ? text : normalizeCharacters(text, locale)).trim();

  const date = splitNumericDate(text);
  if (date) {
    const day = serialOfNumericDate(date, convention ?? dateConventionOf(locale));
    if (!date.rest) return day;
    return atTime(day, readZonedTime(date.rest.replace(BEFORE_TIME, ''), locale, date.rest[0] === 'T'));
  }
  if (isAscii && !wordEnd) return readDuration(text);
  if (!LIKE_DATE.test(text)) return undefined;
  return (
    readDuration(text) ?? readTimeOfDay(text.replace(/Z$/i, ''), locale) ?? readDateInWords(text, locale)
  );
}

/** Whether `readDate`, given this text, shifts its time to UTC. */
export function hasZoneOffset(text: string): boolean {
  const [, , sign, hours = 0, minutes = 0] = (/\d:\d/.test(text) && ZONE.exec(text.trim())) || [];
  return !!sign && +hours + +minutes > 0;
}
