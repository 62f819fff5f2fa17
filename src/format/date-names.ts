import { cached } from './cache.js';

/** Months start at January, and weekdays at Sunday. */
export interface DateNames {
  readonly months: string[];
  /** The forms used beside a day, which some languages inflect or abbreviate unlike the standalone `months`. */
  readonly monthsOfDay: string[];
  readonly weekdays: string[];
}

/** A Gregorian date formatter, in UTC by default. */
export function dateFormatOf(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([locale, 'en-US'], {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
    ...options,
  });
}

export function datePart(format: Intl.DateTimeFormat, time: number, name: string): string {
  return format.formatToParts(time).find(({ type }) => type === name)?.value ?? '';
}

function namesOf(locale: string, style: 'long' | 'short'): DateNames {
  const month = dateFormatOf(locale, { month: style });
  const full = dateFormatOf(locale, { weekday: style, month: style, day: 'numeric' });
  const months = Array.from({ length: 12 }, (_, index) => month.format(Date.UTC(2023, index)));
  return {
    months,
    monthsOfDay: months.map((alone, index) => {
      const name = datePart(full, Date.UTC(2023, index), 'month');
      // Some locales, such as Japanese, write the month of a date as a bare number.
      return +name ? alone : name;
    }),
    // 2023 began on a Sunday.
    weekdays: Array.from({ length: 7 }, (_, index) =>
      datePart(full, Date.UTC(2023, 0, index + 1), 'weekday'),
    ),
  };
}

export const dateNamesOf: (locale: string) => { long: DateNames; short: DateNames } = /* @__PURE__ */ cached(
  (locale) => ({ long: namesOf(locale, 'long'), short: namesOf(locale, 'short') }),
);
