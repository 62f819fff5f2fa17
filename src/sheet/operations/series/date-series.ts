import {
  datePartsOf,
  daysInMonth,
  MILLISECONDS_PER_DAY,
  serialOf,
  temporalText,
  wholeMilliseconds,
} from '../../../formula/date-serial.js';
import { normalizeCharacters } from '../../../formula/reading/normalize-characters.js';
import { readDate } from '../../../formula/reading/read-date.js';
import type { Temporal } from '../../../formula/value.js';
import { type Entry, numberEntry, type Verbatim } from '../../entries/entry.js';
import { dateWriter, timeWriter } from './date-writer.js';
import { linearTrend, type Series, wrap } from './series.js';

const MILLISECONDS_PER_HOUR = 3_600_000;

/** Uses `styled` as the input if it parses back to the same moment, and otherwise the standard form. */
function entryOf(milliseconds: number, kind: Temporal, styled: string | undefined, locale: string): Entry {
  const days = milliseconds / MILLISECONDS_PER_DAY;
  for (const input of [styled, temporalText(days, kind)]) {
    const value = input === undefined ? undefined : readDate(input, locale);
    if (value !== undefined && wholeMilliseconds(value) === milliseconds)
      return { input: input!, value, isDate: true };
  }
  return numberEntry(days);
}

/** Steps by months if the dates share their day of the month or are all month ends. Otherwise `undefined`. */
export function monthSteps(serials: readonly number[]): ((index: number) => number) | undefined {
  const parts = serials.map(datePartsOf);
  const [[year, firstMonth, firstDay]] = parts;
  const step = parts[1] ? (parts[1][0] - year) * 12 + parts[1][1] - firstMonth : 0;
  const day = parts.every(([year, month, day]) => day === daysInMonth(year, month)) ? 31 : firstDay;
  const serialAt = (index: number): number => {
    const month = firstMonth + index * step;
    return serialOf(year, month, Math.min(day, daysInMonth(year, month)));
  };
  return step && serials.every((serial, index) => serial === serialAt(index)) ? serialAt : undefined;
}

/** Steps by months or by the seeds' interval. A single date steps by days. */
export function dateSeries(seeds: readonly Verbatim[], locale: string): Series {
  const serials = seeds.map(({ value }) => value as number);
  const write = dateWriter(normalizeCharacters(seeds.at(-1)!.input, locale), serials.at(-1)!, locale);
  const byMonths = monthSteps(serials);
  const byStep = linearTrend(serials.map(wholeMilliseconds), MILLISECONDS_PER_DAY);
  return (index) => {
    const milliseconds = byMonths ? wholeMilliseconds(byMonths(index)) : Math.round(byStep(index));
    const seconds = Math.floor(wrap(milliseconds, MILLISECONDS_PER_DAY) / 1000);
    return entryOf(
      milliseconds,
      'date',
      write?.(Math.floor(milliseconds / MILLISECONDS_PER_DAY), seconds),
      locale,
    );
  };
}

/** Times of day wrap at midnight, and durations do not. A single seed steps by hours. */
export function timeSeries(seeds: readonly Verbatim[], locale: string): Series {
  const lengths = seeds.map(({ value }) => wholeMilliseconds(value as number));
  const isClock = lengths.every((length) => length >= 0 && length < MILLISECONDS_PER_DAY);
  // Evenly spaced seeds may cross midnight, so the first two give the step.
  const step = lengths[1] - lengths[0];
  const isEven = lengths.every(
    (length, index) => !index || length === wrap(lengths[0] + index * step, MILLISECONDS_PER_DAY),
  );
  const lengthAt = linearTrend(isClock && isEven ? lengths.slice(0, 2) : lengths, MILLISECONDS_PER_HOUR);
  const write = timeWriter(normalizeCharacters(seeds.at(-1)!.input, locale), locale);
  return (index) => {
    const length = Math.round(lengthAt(index));
    const milliseconds = isClock ? wrap(length, MILLISECONDS_PER_DAY) : length;
    return entryOf(milliseconds, 'duration', write(Math.trunc(milliseconds / 1000)), locale);
  };
}
