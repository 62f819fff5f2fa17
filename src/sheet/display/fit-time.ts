import { datePartsOf, durationText, isoDate, SECONDS_PER_DAY } from '../../formula/date-serial.js';
import { dateCustomOf } from '../../formula/reading/numeric-date.js';
import type { Temporal } from '../../formula/value.js';
import type { Shown } from './shown.js';

/** A way to write a time, and how many seconds its last field counts. */
type Form = [text: string, seconds: number];

/** A serial is a little off most seconds. */
const TOLERANCE_SECONDS = 1e-3;

/** Whether a time has more to it than a field of so many seconds can show. */
export function isFinerThan(seconds: number, days: number): boolean {
  const count = (days * SECONDS_PER_DAY) / seconds;
  return Math.abs(count - Math.round(count)) * seconds > TOLERANCE_SECONDS;
}

function withoutSeconds(text: string): string {
  return text.slice(0, -':00'.length);
}

function durationForms(days: number): Form[] {
  const full = durationText(days);
  const minutes = withoutSeconds(full);
  return [
    [full, 1],
    [minutes, 60],
    [minutes.replace(/^(-?)0/, '$1'), 60],
  ];
}

/** The day in the locale's order, with a year of two digits where those are read back as that year. */
function shortDates(serial: number, locale: string): string[] {
  const [year, month, day] = datePartsOf(serial);
  const { order, separator } = dateCustomOf(locale);
  const years = year >= 1930 && year < 2030 ? [`${year}`, `${year}`.slice(2)] : [`${year}`];
  return years.map((y) => [...order].map((field) => ({ y, m: month, d: day })[field]).join(separator));
}

function dateForms(serial: number, locale: string): Form[] {
  const full = isoDate(serial);
  if (!full) return [];
  const [day, time] = full.split(' ');
  const days = [day, ...shortDates(serial, locale)].map((text): Form => [text, SECONDS_PER_DAY]);
  return time ? [[full, 1], [withoutSeconds(full), 60], ...days] : days;
}

/** The fullest form of a date or duration that fits, and never its serial. Gives nothing for a day that is none. */
export function fitTime(value: number, kind: Temporal, room: number, locale: string): Shown | undefined {
  const isDuration = kind === 'duration' || (value >= 0 && value < 1);
  const forms = isDuration ? durationForms(value) : dateForms(value, locale);
  if (!forms.length || Math.abs(value) > Number.MAX_SAFE_INTEGER / SECONDS_PER_DAY) return undefined;
  const form = forms.find(([text]) => text.length <= room);
  if (!form) return { display: '#'.repeat(room), rounded: true };
  return { display: form[0], rounded: isFinerThan(form[1], value) };
}
