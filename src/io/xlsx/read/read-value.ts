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

/** What a format shows a number as. A `clock` has no day, and a `duration` runs past midnight. */
type TimeKind = 'date' | 'clock' | 'duration' | 'none';

export const DAYS_FROM_1900_TO_1904: number = 1462;
/** What is left of a format code without these is its placeholders. */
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

/** Strict files write dates out. They count from 30 December 1899, so a bare time may come with that day. */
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

/** Reads the constants of a file's cells, and the results that were saved with its formulas. */
export class ValueReader {
  readonly #file: WorkbookFile;
  readonly #locale: string;
  /** By the number of a style. */
  readonly #timeKinds: Map<number, TimeKind> = new Map();

  constructor(file: WorkbookFile, locale: string) {
    this.#file = file;
    this.#locale = locale;
  }

  /** A date of the 1904 system comes as the same day in ours. */
  value(cell: FileCell): Value {
    const { type, value: text } = cell;
    if (text === undefined) return null;
    if (type === 'str' || type === 'inlineStr') return text;
    const trimmed = text.trim();
    if (!trimmed) return null;
    // Some writers put NaN, or text, in a cell that they call a number.
    if (type === 'n') return isFinite(+trimmed) ? this.#number(+trimmed, cell.style) : trimmed;
    if (type === 'b') return /^(1|true)$/i.test(trimmed);
    if (type === 'e') return readError(trimmed) ?? new CellError('#VALUE!');
    if (type === 'd') return readIsoDate(trimmed) ?? trimmed;
    const shared = type === 's' ? this.#file.strings[parseInt(trimmed)] : undefined;
    if (shared === undefined)
      throw damaged(`the value of ${stringifyAddress(cell.row, cell.column)} cannot be read`);
    return shared;
  }

  /** That value as an entry. */
  entry(value: Value, cell: FileCell): SavedCell {
    if (typeof value === 'string') {
      checkLimit('The text of a cell', value.length, MAX_TEXT_LENGTH, 'characters');
      return savedText(value);
    }
    if (value instanceof CellError) return [value.code, value.code, 'error'];
    if (typeof value !== 'number') return value;
    const kind = this.#timeKindAt(cell.style);
    if (kind === 'duration' && isSerial(Math.abs(value))) return savedDuration(value);
    // Day 0 is how files spell no date.
    if (kind === 'clock' || (value !== 0 && (kind !== 'none' || cell.type === 'd'))) return savedDate(value);
    const digits = cell.value!.trim();
    const isLong = digits.length > 15 && LONG_NUMBER.test(digits) && digits !== `${value}`;
    return isLong ? [digits.replace('.', separatorsOf(this.#locale).decimal), value] : value;
  }

  #timeKindAt(style: number): TimeKind {
    if (!this.#timeKinds.has(style))
      this.#timeKinds.set(style, timeKindOf(this.#file.styles.cellStyle(style).format));
    return this.#timeKinds.get(style)!;
  }

  #number(number: number, style: number): number {
    if (!this.#file.is1904) return number;
    const kind = this.#timeKindAt(style);
    // A time such as 24:00 is past 1, and still no day.
    const isDay = kind === 'date' || (kind === 'clock' && number >= DAYS_FROM_1900_TO_1904);
    return isDay ? number + DAYS_FROM_1900_TO_1904 : number;
  }
}
