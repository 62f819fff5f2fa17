import { type Entry, isVerbatim, temporalOf } from '../../entries/entry.js';
import { dateSeries, timeSeries } from './date-series.js';
import { numberSeries } from './number-series.js';
import type { Series } from './series.js';
import { textSeries } from './text-series.js';

/** The series in which the fill handle continues a line of entries, or `undefined` if it repeats them. */
export function findSeries(entries: readonly Entry[], locale: string): Series | undefined {
  const values = entries.map((entry) => (isVerbatim(entry) ? entry.value : entry));
  if (values.every((value) => typeof value === 'string')) return textSeries(values, locale);
  if (!values.every((value) => typeof value === 'number')) return undefined;
  const typed = entries.filter(isVerbatim);
  if (typed.length === entries.length && typed.every(({ isDate }) => isDate)) {
    return typed.every((seed) => temporalOf(seed) === 'duration')
      ? timeSeries(typed, locale)
      : dateSeries(typed, locale);
  }
  return numberSeries(
    values,
    typed.map(({ input }) => input),
    locale,
  );
}
