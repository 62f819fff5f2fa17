import { SECONDS_PER_DAY } from '../../formula/date-serial.js';
import { readAmount } from '../../formula/reading/read-amount.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readNumber } from '../../formula/reading/read-number.js';
import type { Temporal } from '../../formula/value.js';
import { compileFormat } from './cell-format.js';
import { fitAmount, fitPlain } from './fit-amount.js';
import { type FitResult, isRounded } from './fit-result.js';
import { fitTime, isFinerThan } from './fit-time.js';
import { type TimeTraits, timeTraitsOf } from './format-traits.js';

export interface NumberCell {
  value: number;
  /** `undefined` for the result of a formula. */
  input: string | undefined;
  temporal: Temporal | undefined;
  format: string | undefined;
}

/** The most characters that a number may take. */
export interface WidthLimits {
  /** For a number without a format: `maxDisplayWidth` applies. */
  plain: number;
  /** For a formatted number or a date: the whole cell. */
  cell: number;
  /** For a date as typed, which may be painted a little smaller to fit. */
  typedDate: number;
}

/** Matches scaling commas, as in `$#,##0,`, which shows thousands. */
const SCALING = /[0#],+(?![0#,])/;
/** A cheap test for a possible % or currency sign. */
const UNIT = /[^-\d.,e]/;

function timeRounds(display: string, value: number, { kind, seconds }: TimeTraits, locale: string): boolean {
  if (kind === 'clock' && value >= 1) return true;
  if (seconds) return isFinerThan(seconds, value);
  const shown = readDate(display, locale);
  return shown !== undefined && Math.abs(shown - value) * SECONDS_PER_DAY > 1e-3;
}

function formatRounds(display: string, value: number, locale: string): boolean {
  // Strip the words and signs that the format puts around the number.
  const digits = /[.,]?\d(.*\d)?\s?%?/.exec(display)?.[0];
  return digits ? isRounded(readNumber(digits, locale), Math.abs(value)) : !Number.isInteger(value);
}

/** The fallback for a date or time that is too long in its format, or that the format cannot show. */
function fitFormattedTime(
  value: number,
  { kind }: TimeTraits,
  width: number,
  locale: string,
): FitResult | undefined {
  return fitTime(
    value,
    kind === 'duration' || (kind === 'clock' && value < 1) ? 'duration' : 'date',
    width,
    locale,
  );
}

/** `undefined` where the format leaves the number to the default display. */
function showFormatted(
  value: number,
  format: string,
  { plain, cell: width }: WidthLimits,
  locale: string,
): FitResult | undefined {
  const display = compileFormat(format, locale)(value);
  const time = timeTraitsOf(format);
  if (display === undefined) return time && fitFormattedTime(value, time, width, locale);
  if (display.length <= width) {
    const rounded = time ? timeRounds(display, value, time, locale) : formatRounds(display, value, locale);
    return { display, rounded };
  }
  const isAmount = !time && !SCALING.test(format) && readAmount(display, locale) !== undefined;
  const shorter = time
    ? fitFormattedTime(value, time, width, locale)
    : isAmount && fitAmount(display, value, width, locale);
  return shorter || fitPlain(value, plain, locale);
}

/** A number's display text: formatted or as typed if that fits, and otherwise shortened. */
export function showNumber(cell: NumberCell, limits: WidthLimits, locale: string): FitResult {
  const { value, input, temporal, format } = cell;
  const formatted = format && showFormatted(value, format, limits, locale);
  if (formatted) return formatted;
  if (input !== undefined && input.length <= (temporal ? limits.typedDate : limits.plain)) {
    return { display: input, rounded: false };
  }
  const fitted = temporal
    ? fitTime(value, temporal, limits.cell, locale)
    : input && UNIT.test(input) && fitAmount(input, value, limits.plain, locale);
  return fitted || fitPlain(value, limits.plain, locale);
}
