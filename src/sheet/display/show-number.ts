import { SECONDS_PER_DAY } from '../../formula/date-serial.js';
import { readAmount } from '../../formula/reading/read-amount.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readNumber } from '../../formula/reading/read-number.js';
import type { Temporal } from '../../formula/value.js';
import { compileFormat } from './cell-format.js';
import { fitAmount, fitPlain } from './fit-amount.js';
import { fitTime, isFinerThan } from './fit-time.js';
import { type TimeShape, timeShapeOf } from './format-traits.js';
import { differs, type Shown } from './shown.js';

/** A cell's number, and all else that decides how it is written. */
export interface NumberCell {
  value: number;
  /** Nothing for the result of a formula. */
  input: string | undefined;
  temporal: Temporal | undefined;
  format: string | undefined;
}

/** The characters that a number may take. */
export interface Space {
  /** For a number without a format: W. */
  width: number;
  /** For a format or a date: the column. */
  room: number;
  /** For a date as it was typed, which may be painted a little smaller to fit. */
  typedRoom: number;
}

/** As in `$#,##0,`, which shows thousands. */
const SCALING = /[0#],+(?![0#,])/;
/** Spares plain numbers a closer look. */
const UNIT = /[^-\d.,e]/;

function timeRounds(display: string, value: number, { kind, seconds }: TimeShape, locale: string): boolean {
  if (kind === 'clock' && value >= 1) return true;
  if (seconds) return isFinerThan(seconds, value);
  const shown = readDate(display, locale);
  return shown !== undefined && Math.abs(shown - value) * SECONDS_PER_DAY > 1e-3;
}

function formatRounds(display: string, value: number, locale: string): boolean {
  // Leave out the words and signs that the format puts around the number.
  const digits = /[.,]?\d(.*\d)?\s?%?/.exec(display)?.[0];
  return digits ? differs(readNumber(digits, locale), Math.abs(value)) : !Number.isInteger(value);
}

/** A date or time in a shorter form than its format gives, or one that its format cannot show. */
function fitFormattedTime(
  value: number,
  { kind }: TimeShape,
  room: number,
  locale: string,
): Shown | undefined {
  return fitTime(
    value,
    kind === 'duration' || (kind === 'clock' && value < 1) ? 'duration' : 'date',
    room,
    locale,
  );
}

/** Gives nothing where the format leaves the number to the default display. */
function showFormatted(
  value: number,
  format: string,
  { width, room }: Space,
  locale: string,
): Shown | undefined {
  const display = compileFormat(format, locale)(value);
  const time = timeShapeOf(format);
  if (display === undefined) return time && fitFormattedTime(value, time, room, locale);
  if (display.length <= room) {
    const rounded = time ? timeRounds(display, value, time, locale) : formatRounds(display, value, locale);
    return { display, rounded };
  }
  const isAmount = !time && !SCALING.test(format) && readAmount(display, locale) !== undefined;
  const shorter = time
    ? fitFormattedTime(value, time, room, locale)
    : isAmount && fitAmount(display, value, room, locale);
  return shorter || fitPlain(value, width, locale);
}

export function showNumber(cell: NumberCell, space: Space, locale: string): Shown {
  const { value, input, temporal, format } = cell;
  const formatted = format && showFormatted(value, format, space, locale);
  if (formatted) return formatted;
  if (input !== undefined && input.length <= (temporal ? space.typedRoom : space.width)) {
    return { display: input, rounded: false };
  }
  const fitted = temporal
    ? fitTime(value, temporal, space.room, locale)
    : input && UNIT.test(input) && fitAmount(input, value, space.width, locale);
  return fitted || fitPlain(value, space.width, locale);
}
