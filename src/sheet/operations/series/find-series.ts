import { type Entry, isTyped, timeKindOf } from '../../entries/entry.js';
import { dateSeries, timeSeries } from './date-series.js';
import type { Series } from './line.js';
import { numberSeries } from './number-series.js';
import { textSeries } from './text-series.js';

/** How a line of entries goes on, or `undefined` when they are simply repeated. */
export function findSeries(entries: readonly Entry[], locale: string): Series | undefined {
  const values = entries.map((entry) => (isTyped(entry) ? entry.value : entry));
  if (values.every((value) => typeof value === 'string')) return textSeries(values, locale);
  if (!values.every((value) => typeof value === 'number')) return undefined;
  const typed = entries.filter(isTyped);
  if (typed.length === entries.length && typed.every(({ isDate }) => isDate)) {
    return typed.every((seed) => timeKindOf(seed) === 'duration')
      ? timeSeries(typed, locale)
      : dateSeries(typed, locale);
  }
  return numberSeries(
    values,
    typed.map(({ input }) => input),
    locale,
  );
}
