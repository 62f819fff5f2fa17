import { cached } from '../../format/cache.js';
import { validSerial, yearOf } from './date-fields.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a locale or a file writes dates in digits. */
export interface DateConvention {
  order: DateOrder;
  /** `/`, `-` or `.`. */
  separator: string;
}

export const dateConventionOf: (locale: string) => DateConvention = cached((locale) => {
  if (locale === 'en-US') return { order: 'mdy', separator: '/' };
  const options = { calendar: 'gregory', numberingSystem: 'latn' };
  const sample = new Date(2033, 10, 22).toLocaleDateString([locale, 'en-US'], options);
  const order = /11.*22.*33/.test(sample) ? 'mdy' : /22.*33/.test(sample) ? 'dmy' : 'ymd';
  return { order, separator: /[-/.]/.exec(sample)?.[0] ?? '/' };
});

/** Three numbers that may be a date. */
export interface NumericDate {
  fields: [string, string, string];
  /** As written, with any space after a dot. */
  separator: string;
  /** What follows the date, such as a time. */
  rest: string;
}

const NUMERIC_DATE = /^(\d{4}|\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d?)(\.?)(?=$|[T,\s])/;

export function splitNumericDate(text: string): NumericDate | undefined {
  const match = NUMERIC_DATE.exec(text);
  if (!match || (match[5] && match[2][0] !== '.')) return undefined;
  const [date, first, separator, second, third] = match;
  return { fields: [first, second, third], separator, rest: text.slice(date.length) };
}

/** Versions have dots, and sort codes and part numbers dashes. If the convention's dates do too, the date wins. */
function isLikeIdentifier({ fields, separator }: NumericDate, convention: DateConvention): boolean {
  if (separator[0] === convention.separator || separator === '/') return false;
  const widths = `${fields[0].length}${fields[1].length}${fields[2].length}`;
  return separator[0] === '.' ? widths !== '422' : widths === '222';
}

/** A four-digit year may come first in any convention. */
export function serialOfNumericDate(date: NumericDate, convention: DateConvention): number | undefined {
  if (isLikeIdentifier(date, convention)) return undefined;
  const [first, second, third] = date.fields;
  const order = first.length > 2 ? 'ymd' : convention.order;
  const [year, month, day] =
    order === 'ymd'
      ? [first, second, third]
      : order === 'mdy'
        ? [third, first, second]
        : [third, second, first];
  return year.length > 1 && day.length <= 2 ? validSerial(yearOf(year), +month, +day) : undefined;
}
