import { separatorsOf } from '../../../format/locale.js';
import { stringifyAddress } from '../../../formula/address.js';
import { daysInMonth, isSerial, SECONDS_PER_DAY, serialOf } from '../../../formula/date-serial.js';
import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import { CellError, readError, type Value } from '../../../formula/value.js';
import { type SavedCell, savedDate, savedDuration, savedText } from '../../../sheet/entries/saved-cell.js';
import { checkLimit } from '../../check-limit.js';
import { damaged } from '../package/damaged.js';
import type { WorkbookFile } from './workbook-file.js';
import type { FileCell } from './worksheet-part.js';

/** How a format shows a number. A `clock` is a time without a date, and a `duration` can exceed 24 hours. */
type TimeKind = 'date' | 'clock' | 'duration' | 'none';

export const DAYS_FROM_1900_TO_1904: number = 1462;
/** Removing these from a format code leaves its placeholders. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[-+]|a[m]?\/p[m]?/gi;
const ISO_DATE =
  /^(?:(\d{4})-(\d\d)-(\d\d))?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[-+]\d\d:?\d\d)?$/;
const ISO_DURATION = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?$/;
/** More digits than a double holds, but not the 17 that Excel writes for any fraction. */
const LONG_NUMBER = /^-?(\d{16,}|0\.0*[1-9]\d{17,}|[1-9][\d.]{18,})$/;

function timeKindOf(format: string = ''): TimeKind {
  const placeholders = format.replace(LITERALS, '');
  if (placeholders.includes('[')) return 'duration';
  if (/[yd]/i.test(placeholders)) return 'date';
  if (/[hs]/i.test(placeholders)) return 'clock';
  return /m/i.test(placeholders) ? 'date' : 'none';
}

function daysOf(hours: string = '0', minutes: string = '0', seconds: string = '0'): number {
  return ((+hours * 60 + +minutes) * 60 + +seconds) / SECONDS_PER_DAY;
}

/** Strict files store dates in ISO 8601. Their epoch is 30 December 1899, so a bare time may carry that date. */
function readIsoDate(text: string): number | undefined {
  const duration = ISO_DURATION.exec(text);
  if (duration) return daysOf(duration[1], duration[2], duration[3]);
  const [match, year, month, day, hours, minutes, seconds] = ISO_DATE.exec(text) ?? [];
  if (!match || (!year && !hours)) return undefined;
  const time = daysOf(hours, minutes, seconds);
  if (!year || /^1899-12-3[01]/.test(text)) return time;
  const isDay =
    +year >= 1900 && +month >= 1 && +month <= 12 && +day >= 1 && +day <= daysInMonth(+year, +month);
  return isDay ? serialOf(+year, +month, +day) + time : undefined;
}

/** Parses the constants in a file's cells, and the cached results of its formulas. */
export class ValueReader {
  readonly #file: WorkbookFile;
  readonly #locale: string;
  readonly #kindByStyle: Map<number, TimeKind> = new Map();

  constructor(file: WorkbookFile, locale: string) {
    this.#file = file;
    this.#locale = locale;
  }

  /** Converts dates from the 1904 system to the 1900 system. */
  value(cell: FileCell): Value {
    const { type, value: text } = cell;
    if (text === undefined) return null;
    if (type === 'str' || type === 'inlineStr') return text;
    const trimmed = text.trim();
    if (!trimmed) return null;
    // Some writers put NaN or text in a cell of type number.
    if (type === 'n') return isFinite(+trimmed) ? this.#number(+trimmed, cell.style) : trimmed;
    if (type === 'b') return /^(1|true)$/i.test(trimmed);
    if (type === 'e') return readError(trimmed) ?? new CellError('#VALUE!');
    if (type === 'd') return readIsoDate(trimmed) ?? trimmed;
    const shared = type === 's' ? this.#file.strings[parseInt(trimmed)] : undefined;
    if (shared === undefined)
      throw damaged(`the value of ${stringifyAddress(cell.row, cell.column)} cannot be read`);
    return shared;
  }

  /** Converts a result of `value` to the form that `SheetModel.setSaved` takes. */
  entry(value: Value, cell: FileCell): SavedCell {
    if (typeof value === 'string') {
      checkLimit('The text of a cell', value.length, MAX_TEXT_LENGTH, 'characters');
      return savedText(value);
    }
    if (value instanceof CellError) return [value.code, value.code, 'error'];
    if (typeof value !== 'number') return value;
    const kind = this.#timeKindAt(cell.style);
    if (kind === 'duration' && isSerial(Math.abs(value))) return savedDuration(value);
    // Files use day 0 for "no date".
    if (kind === 'clock' || (value !== 0 && (kind !== 'none' || cell.type === 'd'))) return savedDate(value);
    const digits = cell.value!.trim();
    const isLong = digits.length > 15 && LONG_NUMBER.test(digits) && digits !== `${value}`;
    return isLong ? [digits.replace('.', separatorsOf(this.#locale).decimal), value] : value;
  }

  #timeKindAt(style: number): TimeKind {
    if (!this.#kindByStyle.has(style))
      this.#kindByStyle.set(style, timeKindOf(this.#file.styles.cellStyle(style).format));
    return this.#kindByStyle.get(style)!;
  }

  #number(number: number, style: number): number {
    if (!this.#file.is1904) return number;
    const kind = this.#timeKindAt(style);
    // A time such as 24:00 can reach 1 without being a date.
    const isDay = kind === 'date' || (kind === 'clock' && number >= DAYS_FROM_1900_TO_1904);
    return isDay ? number + DAYS_FROM_1900_TO_1904 : number;
  }
}
