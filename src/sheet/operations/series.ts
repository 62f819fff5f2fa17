import { dateNamesOf } from '../../format/date-names.js';
import { denoise } from '../../formula/coerce.js';
import { datePartsOf, daysInMonth, isoDate, serialOf } from '../../formula/date-serial.js';
import { Formula } from '../../formula/syntax/formula.js';
import { readDate } from '../../formula/reading/read-date.js';
import { type Entry, numberEntry, type Typed, typedEntry } from '../entries/entry.js';
import { numberInput } from '../entries/read-input.js';

/** The entry at a place in a series whose given entries are at 0, 1, 2 and so on. */
export type Series = (place: number) => Entry;

function valueOf(entry: Entry): unknown {
  return typeof entry === 'object' && !(entry instanceof Formula) ? entry?.value : entry;
}

function isDate(entry: Entry): boolean {
  return typeof entry === 'object' && !(entry instanceof Formula) && !!entry?.isDate;
}

function decimalsOf(number: number): number {
  const [mantissa, exponent] = number.toExponential().split('e');
  return Math.max((mantissa.split('.')[1]?.length ?? 0) - +exponent, 0);
}

/** The straight line through the numbers, or nearest to them. One number counts up by one. */
function line(numbers: readonly number[]): (place: number) => number {
  const count = numbers.length;
  // Scaled to whole numbers, 0.1 and 0.2 go on to 0.3 exactly.
  const power = +`1e${numbers.reduce((most, number) => Math.max(most, decimalsOf(number)), 0)}`;
  const scaled = numbers.map((number) => Math.round(number * power));
  const exact = power <= 1e22 && scaled.every(Number.isSafeInteger);
  const [points, scale] = exact ? [scaled, power] : [numbers, 1];
  const step = count > 1 ? points[1] - points[0] : scale;
  if (exact && points.every((point, index) => point === points[0] + index * step)) {
    return (place) => (points[0] + place * step) / scale;
  }
  const middle = (count - 1) / 2;
  const mean = numbers.reduce((total, number) => total + number, 0) / count;
  const moment = numbers.reduce((total, number, index) => total + (index - middle) * (number - mean), 0);
  const slope = count > 1 ? (12 * moment) / (count ** 3 - count) : 1;
  return (place) => denoise(mean + slope * (place - middle));
}

function dateEntry(serial: number): Entry {
  const input = isoDate(serial);
  return input ? { input, value: readDate(input, 'en-US') ?? serial, isDate: true } : numberEntry(serial);
}

/** Dates on one day of the month, or all on the last, go on by months. Others go on by days, and a time by hours. */
function dateSeries(serials: readonly number[]): Series {
  if (serials.length === 1 && serials[0] < 1) return (place) => dateEntry(serials[0] + place / 24);
  const parts = serials.map(datePartsOf);
  const [[year, firstMonth, firstDay]] = parts;
  const step = parts[1] ? (parts[1][0] - year) * 12 + parts[1][1] - firstMonth : 0;
  const day = parts.every(([year, month, day]) => day === daysInMonth(year, month)) ? 31 : firstDay;
  const byMonths = (place: number): number => {
    const month = firstMonth + place * step;
    return serialOf(year, month, Math.min(day, daysInMonth(year, month)));
  };
  const serialAt =
    step && serials.every((serial, place) => serial === byMonths(place)) ? byMonths : line(serials);
  return (place) => dateEntry(serialAt(place));
}

export function wrap(index: number, length: number): number {
  return ((index % length) + length) % length;
}

function nameSeries(texts: readonly string[], locale: string): Series | undefined {
  const [first] = texts;
  const { long, short } = dateNamesOf(locale);
  for (const names of [long.months, long.weekdays, short.months, short.weekdays]) {
    const places = texts.map((text) => names.findIndex((name) => name.toLowerCase() === text.toLowerCase()));
    const step = places.length > 1 ? places[1] - places[0] : 1;
    const placeAt = (index: number): number => wrap(places[0] + index * step, names.length);
    if (!places.every((place, index) => place === placeAt(index))) continue;
    return (place) => {
      const name = names[placeAt(place)];
      return first === first.toUpperCase()
        ? name.toUpperCase()
        : first === first.toLowerCase()
          ? name.toLowerCase()
          : name;
    };
  }
  return undefined;
}

/** `Item 1`, `Item 2`: the same words before an evenly rising number. */
function numberedSeries(texts: readonly string[]): Series | undefined {
  const parts = texts.map((text) => /^(|[^]*\D)(\d{1,15})$/.exec(text));
  if (!parts.every((part) => part && part[1] === parts[0]![1])) return undefined;
  const [, words, digits] = parts[0]!;
  const numberAt = line(parts.map((part) => +part![2]));
  if (!parts.every((part, index) => +part![2] === numberAt(index))) return undefined;
  return (place) =>
    words + String(Math.abs(numberAt(place))).padStart(digits[0] === '0' ? digits.length : 0, '0');
}

/** How a line of entries goes on, or `undefined` when they are simply repeated. */
export function findSeries(entries: readonly Entry[], locale: string): Series | undefined {
  const values = entries.map(valueOf);
  if (values.every((value) => typeof value === 'string'))
    return nameSeries(values, locale) ?? numberedSeries(values);
  if (!values.every((value) => typeof value === 'number')) return undefined;
  if (entries.every(isDate)) return dateSeries(values);
  if (values.length === 1) return undefined;
  const numberAt = line(values);
  if (!entries.every((entry) => (entry as Typed).input?.endsWith('%')))
    return (place) => numberEntry(numberAt(place));
  return (place) => typedEntry(`${numberInput(denoise(numberAt(place) * 100), locale)}%`, locale);
}
