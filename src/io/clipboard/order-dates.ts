import { exactIsoDate } from '../../formula/date-serial.js';
import { hasZoneOffset, readDate } from '../../formula/reading/read-date.js';
import type { InputWarning } from '../../sheet/entries/input-warning.js';
import type { Input } from '../../sheet/types.js';
import { dateInput, DateOrderDetector, splitYearLast } from '../date-order-detector.js';

/**
 * Rewrites pasted dates in place so that each column has one day-month order: the order that its dates show, or else
 * the whole block's, or else the locale's. Returns a message for the user if something was assumed.
 */
export function orderDates(inputs: Input[][], locale: string): InputWarning | undefined {
  const whole = new DateOrderDetector();
  const columns: DateOrderDetector[] = [];
  const dates: [cells: Input[], column: number][] = [];
  let warning: InputWarning | undefined;
  for (const cells of inputs) {
    cells.forEach((field, column) => {
      if (typeof field !== 'string') return;
      const moment = !warning && hasZoneOffset(field) && readDate(field, locale);
      if (moment) warning = (strings) => strings.readAs(field, `${exactIsoDate(moment)} UTC`);
      const date = splitYearLast(field, locale);
      if (!date) return;
      dates.push([cells, column]);
      for (const detector of [whole, (columns[column] ??= new DateOrderDetector())])
        detector.add(field, date, locale);
    });
  }

  for (const [cells, column] of dates) {
    const field = cells[column] as string;
    const detector = columns[column];
    const order = detector.majorityOrder ?? whole.majorityOrder;
    const date = splitYearLast(field, locale)!;
    // No locale puts the month first between dots, so 1.13.2024 is a version number.
    const mayBeVersion = date.separator[0] === '.' && order === 'mdy';
    if (!order || mayBeVersion) continue;
    const input = dateInput(field, date, { order, hasZeroLedDots: detector.hasZeroLedDots }, locale);
    // A date in the other order stays text, rather than make a column of two orders.
    cells[column] = input ?? { text: field };
    if (input && input !== field && field === detector.ambiguous)
      warning = (strings) => strings.readAs(field, input);
    if (!input && detector.hasBothOrders) warning = (strings) => strings.dateStaysText(field);
  }
  return warning;
}
