import { exactIsoDate } from '../../formula/date-serial.js';
import { hasZoneOffset, readDate } from '../../formula/reading/read-date.js';
import type { Note } from '../../sheet/entries/notes.js';
import type { Input } from '../../sheet/types.js';
import { dateInput, DateSurvey, splitYearLast } from '../date-survey.js';

/**
 * Respells pasted dates so that each column has one order of day and month: the one that its dates show, or else
 * those of the whole block, or else the locale's. Gives what the user should know of how they were read.
 */
export function orderDates(inputs: Input[][], locale: string): Note | undefined {
  const whole = new DateSurvey();
  const columns: DateSurvey[] = [];
  const dates: [cells: Input[], column: number][] = [];
  let note: Note | undefined;
  for (const cells of inputs) {
    cells.forEach((field, column) => {
      if (typeof field !== 'string') return;
      const moment = !note && hasZoneOffset(field) && readDate(field, locale);
      if (moment) note = (strings) => strings.readAs(field, `${exactIsoDate(moment)} UTC`);
      const date = splitYearLast(field, locale);
      if (!date) return;
      dates.push([cells, column]);
      for (const survey of [whole, (columns[column] ??= new DateSurvey())]) survey.add(field, date, locale);
    });
  }

  for (const [cells, column] of dates) {
    const field = cells[column] as string;
    const survey = columns[column];
    const order = survey.shownOrder ?? whole.shownOrder;
    const date = splitYearLast(field, locale)!;
    // No custom puts the month first between dots, so 1.13.2024 is a version.
    const mayBeVersion = date.separator[0] === '.' && order === 'mdy';
    if (!order || mayBeVersion) continue;
    const input = dateInput(field, date, { order, hasZeroLedDots: survey.hasZeroLedDots }, locale);
    // A date in the other order stays text, rather than make a column of two orders.
    cells[column] = input ?? { text: field };
    if (input && input !== field && field === survey.ambiguous)
      note = (strings) => strings.readAs(field, input);
    if (!input && survey.showsBothOrders) note = (strings) => strings.dateStaysText(field);
  }
  return note;
}
