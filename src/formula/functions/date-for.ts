import { type FormatSpec, refuse } from '../../format/format-spec.js';
import { datePartsOf, isSerial, wholeMilliseconds } from '../date-serial.js';

/** Converts a date serial to a UTC `Date` for printf's `%t` conversion. */
export function dateFor(spec: FormatSpec, serial: number): Date {
  // No Date stands for serial 0 (0 January) or 60 (29 February 1900), though a time of day needs no day.
  const [year, month, day] = datePartsOf(serial);
  const isReal = day > 0 && Math.floor(serial) !== 60;
  if (!isSerial(serial) || !(isReal || /[HIklMSLNpRTr]/.test(spec.modifier))) refuse(spec, 'needs a date');
  return new Date(Date.UTC(year, month - 1, day) + wholeMilliseconds(serial % 1));
}
