import {
  datePartsOf,
  daysInMonth,
  MILLISECONDS_PER_DAY,
  serialOf,
  temporalText,
  wholeMilliseconds,
} from '../../../formula/date-serial.js';
import { plainCharacters } from '../../../formula/reading/plain-characters.js';
import { readDate } from '../../../formula/reading/read-date.js';
import type { Temporal } from '../../../formula/value.js';
import { type Entry, numberEntry, type Typed } from '../../entries/entry.js';
import { dateStyleOf, timeStyleOf } from './date-style.js';
import { line, type Series, wrap } from './line.js';

const MILLISECONDS_PER_HOUR = 3_600_000;

/** The moment as `styled` writes it, if that is read back as the moment, and else in the form that always is. */
function entryOf(milliseconds: number, kind: Temporal, styled: string | undefined, locale: string): Entry {
  const days = milliseconds / MILLISECONDS_PER_DAY;
  for (const input of [styled, temporalText(days, kind)]) {
    const value = input === undefined ? undefined : readDate(input, locale);
    if (value !== undefined && wholeMilliseconds(value) === milliseconds)
      return { input: input!, value, isDate: true };
  }
  return numberEntry(days);
}

/** Days on one day of the month, or all on the last, go on by months. Nothing for any others. */
export function monthSteps(serials: readonly number[]): ((place: number) => number) | undefined {
  const parts = serials.map(datePartsOf);
  const [[year, firstMonth, firstDay]] = parts;
  const step = parts[1] ? (parts[1][0] - year) * 12 + parts[1][1] - firstMonth : 0;
  const day = parts.every(([year, month, day]) => day === daysInMonth(year, month)) ? 31 : firstDay;
  const serialAt = (place: number): number => {
    const month = firstMonth + place * step;
    return serialOf(year, month, Math.min(day, daysInMonth(year, month)));
  };
  return step && serials.every((serial, place) => serial === serialAt(place)) ? serialAt : undefined;
}

/** Dates go on by months or by their own step, and a single one by days. */
export function dateSeries(seeds: readonly Typed[], locale: string): Series {
  const serials = seeds.map(({ value }) => value as number);
  const style = dateStyleOf(plainCharacters(seeds.at(-1)!.input, locale), serials.at(-1)!, locale);
  const byMonths = monthSteps(serials);
  const byStep = line(serials.map(wholeMilliseconds), MILLISECONDS_PER_DAY);
  return (place) => {
    const milliseconds = byMonths ? wholeMilliseconds(byMonths(place)) : Math.round(byStep(place));
    const seconds = Math.floor(wrap(milliseconds, MILLISECONDS_PER_DAY) / 1000);
    return entryOf(
      milliseconds,
      'date',
      style?.(Math.floor(milliseconds / MILLISECONDS_PER_DAY), seconds),
      locale,
    );
  };
}

/** Times of day start again at midnight, and durations run on. A single one goes on by hours. */
export function timeSeries(seeds: readonly Typed[], locale: string): Series {
  const lengths = seeds.map(({ value }) => wholeMilliseconds(value as number));
  const isClock = lengths.every((length) => length >= 0 && length < MILLISECONDS_PER_DAY);
  // Seeds that pass midnight are laid out along one line.
  const step = lengths[1] - lengths[0];
  const isEven = lengths.every(
    (length, place) => !place || length === wrap(lengths[0] + place * step, MILLISECONDS_PER_DAY),
  );
  const lengthAt = line(isClock && isEven ? lengths.slice(0, 2) : lengths, MILLISECONDS_PER_HOUR);
  const style = timeStyleOf(plainCharacters(seeds.at(-1)!.input, locale), locale);
  return (place) => {
    const length = Math.round(lengthAt(place));
    const milliseconds = isClock ? wrap(length, MILLISECONDS_PER_DAY) : length;
    return entryOf(milliseconds, 'duration', style(Math.trunc(milliseconds / 1000)), locale);
  };
}
