import { exactDurationText, isoDate } from '../../formula/date-serial.js';

/**
 * A cell as documents and the clipboard hold it, the same in every locale. A string is a formula when it starts
 * with `=`, and otherwise text. A list is an input with its value, where the one is not the other's plain form.
 */
export type SavedCell =
  | null
  | number
  | boolean
  | string
  | [input: string, value: number | string | boolean, kind?: 'date' | 'error'];

/** Text that stays text whatever it looks like. */
export function savedText(text: string): SavedCell {
  return text[0] === '=' ? [`'${text}`, text] : text;
}

export function savedDate(serial: number): SavedCell {
  const input = isoDate(serial);
  return input ? [input, serial, 'date'] : serial;
}

export function savedDuration(days: number): SavedCell {
  return [exactDurationText(days), days, 'date'];
}
