import { exactDurationText, isoDate } from '../../formula/date-serial.js';

/**
 * A cell serialized for documents and the clipboard, the same in every locale. A string is a formula if it starts
 * with `=`, and otherwise text. A tuple adds the input where that is not the value's canonical form.
 */
export type SavedCell =
  | null
  | number
  | boolean
  | string
  | [input: string, value: number | string | boolean, kind?: 'date' | 'error'];

/** Escapes text that would load as a formula. */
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
