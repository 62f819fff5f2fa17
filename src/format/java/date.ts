import { cached } from '../cache.js';
import { dateFormatOf, dateNamesOf, datePart } from '../date-names.js';
import { zeroPad } from '../digits.js';

const DAY = 86_400_000;

/** Suffixes that expand to other suffixes. `P` is `p` in upper case. */
const COMPOSITES: Record<string, string | undefined> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d T Z Y',
  h: 'b',
};

/** Intl abbreviates a time zone only in the locales of its region. */
const ZONE_NAME_LOCALES = ['en-US', 'en-GB', 'en-CA', 'en-AU', 'en-IN', 'ja'];

const zoneFormatOf: (key: string) => Intl.DateTimeFormat = /* @__PURE__ */ cached((key) => {
  const [locale, style, ...zone] = key.split(' ');
  return dateFormatOf(locale, { timeZoneName: style as 'short', timeZone: zone.join(' ') || undefined });
});

const dayPeriodsOf: (locale: string) => string[] = /* @__PURE__ */ cached((locale) => {
  const format = dateFormatOf(locale, { hour: 'numeric', hour12: true });
  return [0, DAY / 2].map((time) => datePart(format, time, 'dayPeriod').toLowerCase());
});

function zoneText(time: number, timeZone: string, locale: string, style: 'short' | 'longOffset'): string {
  return datePart(zoneFormatOf(`${locale} ${style} ${timeZone}`), time, 'timeZoneName');
}

/** Milliseconds ahead of UTC. */
function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const text = zoneText(time, timeZone, 'en-US', 'longOffset');
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d+/g) ?? []).map(Number);
  return ((hours * 60 + minutes) * 60 + seconds) * (text.includes('+') ? 1000 : -1000);
}

function offsetText(offset: number, separator: string): string {
  return (
    (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16).replace(':', separator)
  );
}

function zoneName(time: number, timeZone: string, offset: number): string {
  for (const locale of ZONE_NAME_LOCALES) {
    const name = zoneText(time, timeZone, locale, 'short');
    if (!/\d/.test(name)) return name;
  }
  return `GMT${offsetText(offset, ':')}`;
}

/** Formats epoch milliseconds as Java's `%t` does with the given suffix. */
export function dateText(suffix: string, time: number, locale: string, timeZone: string = ''): string {
  const offset = offsetAt(time, timeZone);
  const local = new Date(time + offset);
  const hour = local.getUTCHours();
  const month = local.getUTCMonth();
  const fullYear = local.getUTCFullYear();
  // Java counts years within their era: the year before 1 is 1 BC.
  const year = fullYear > 0 ? fullYear : 1 - fullYear;

  const suffixes: Record<string, () => string | number> = {
    H: () => zeroPad(hour, 2),
    I: () => zeroPad(hour % 12 || 12, 2),
    k: () => hour,
    l: () => hour % 12 || 12,
    M: () => zeroPad(local.getUTCMinutes(), 2),
    S: () => zeroPad(local.getUTCSeconds(), 2),
    L: () => zeroPad(local.getUTCMilliseconds(), 3),
    N: () => `${write('L')}000000`,
    p: () => dayPeriodsOf(locale)[+(hour > 11)],
    P: () => write('p').toLocaleUpperCase(locale),
    z: () => offsetText(offset, ''),
    Z: () => zoneName(time, timeZone, offset),
    s: () => Math.trunc(time / 1000),
    Q: () => time,
    B: () => dateNamesOf(locale).long.monthsOfDay[month],
    b: () => dateNamesOf(locale).short.monthsOfDay[month],
    A: () => dateNamesOf(locale).long.weekdays[local.getUTCDay()],
    a: () => dateNamesOf(locale).short.weekdays[local.getUTCDay()],
    C: () => zeroPad(Math.floor(year / 100), 2),
    Y: () => zeroPad(year, 4),
    y: () => zeroPad(year % 100, 2),
    j: () => zeroPad((+local - new Date(local).setUTCMonth(0, 1)) / DAY + 1, 3),
    m: () => zeroPad(month + 1, 2),
    d: () => zeroPad(local.getUTCDate(), 2),
    e: () => local.getUTCDate(),
  };
  const write = (letter: string): string =>
    COMPOSITES[letter]?.replace(/\w/g, write) ?? `${suffixes[letter]()}`;
  return write(suffix);
}
