import { datePartsOf, durationText, isoDate, SECONDS_PER_DAY } from '../../formula/date-serial.js';
import { dateConventionOf } from '../../formula/reading/numeric-date.js';
import type { Temporal } from '../../formula/value.js';
import type { FitResult } from './fit-result.js';

/** One way to write a time, and the length of its finest field in seconds. */
type Candidate = [text: string, seconds: number];

/** A serial number represents most seconds inexactly. */
const TOLERANCE_SECONDS = 1e-3;

/** Whether a time in `days` is not a whole multiple of `seconds`. */
export function isFinerThan(seconds: number, days: number): boolean {
  const count = (days * SECONDS_PER_DAY) / seconds;
  return Math.abs(count - Math.round(count)) * seconds > TOLERANCE_SECONDS;
}

function withoutSeconds(text: string): string {
  return text.slice(0, -':00'.length);
}

function durationCandidates(days: number): Candidate[] {
  const full = durationText(days);
  const minutes = withoutSeconds(full);
  return [
    [full, 1],
    [minutes, 60],
    [minutes.replace(/^(-?)0/, '$1'), 60],
  ];
}

/** The date in the locale's order, also with a two-digit year if that parses back to the same year. */
function shortDates(serial: number, locale: string): string[] {
  const [year, month, day] = datePartsOf(serial);
  const { order, separator } = dateConventionOf(locale);
  const years = year >= 1930 && year < 2030 ? [`${year}`, `${year}`.slice(2)] : [`${year}`];
  return years.map((y) => [...order].map((field) => ({ y, m: month, d: day })[field]).join(separator));
}

function dateCandidates(serial: number, locale: string): Candidate[] {
  const full = isoDate(serial);
  if (!full) return [];
  const [day, time] = full.split(' ');
  const days = [day, ...shortDates(serial, locale)].map((text): Candidate => [text, SECONDS_PER_DAY]);
  return time ? [[full, 1], [withoutSeconds(full), 60], ...days] : days;
}

/** The fullest text of a date or duration that fits, or else `###`. `undefined` if the value is out of range. */
export function fitTime(value: number, kind: Temporal, width: number, locale: string): FitResult | undefined {
  const isDuration = kind === 'duration' || (value >= 0 && value < 1);
  const candidates = isDuration ? durationCandidates(value) : dateCandidates(value, locale);
  if (!candidates.length || Math.abs(value) > Number.MAX_SAFE_INTEGER / SECONDS_PER_DAY) return undefined;
  const best = candidates.find(([text]) => text.length <= width);
  if (!best) return { display: '#'.repeat(width), rounded: true };
  return { display: best[0], rounded: isFinerThan(best[1], value) };
}
