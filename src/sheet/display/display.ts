import { fitNumber } from '../../format/fit-number.js';
import { stringifyAddress } from '../../formula/address.js';
import { isoDate, SECONDS_PER_DAY } from '../../formula/date-serial.js';
import { isDateFormat } from '../../formula/excel-format.js';
import { Formula } from '../../formula/syntax/formula.js';
import { readDate } from '../../formula/reading/read-date.js';
import { readNumber } from '../../formula/reading/read-number.js';
import { compileFormat } from './cell-format.js';
import { type Chunk, isSpill, OFFSET_MASK } from '../storage/chunk.js';
import { plainInput } from '../entries/entry.js';
import type { Layout } from '../range-state/layout.js';
import { readInput, TEXT_FORMAT } from '../entries/read-input.js';
import type { Cell, SheetOptions } from '../types.js';

/** Everything besides the cells that decides how they look. */
export interface View extends Required<SheetOptions> {
  layout: Layout;
}

export { TEXT_FORMAT };

const DEFAULT_COLUMN_WIDTH = 12;

export function columnWidthIn({ layout, maxDisplayWidth }: View, column: number): number {
  return (
    layout.width(column) ?? Math.max(DEFAULT_COLUMN_WIDTH, maxDisplayWidth === 'auto' ? 0 : maxDisplayWidth)
  );
}

/** The input of a cell, which `chunk` holds. */
export function inputOf(chunk: Chunk, row: number, column: number, { locale, layout }: View): string {
  const offset = row & OFFSET_MASK;
  const source = chunk.source(offset);
  const value = chunk.value(offset);
  if (source instanceof Formula) return source.textAt(row, column);
  if (isSpill(source)) return '';
  if (source === undefined) {
    const asItIs =
      typeof value === 'string' && /^[^']/.test(value) && layout.format(row, column) === TEXT_FORMAT;
    return asItIs ? value : plainInput(value, locale);
  }
  // Typed in another locale, `7.000` or `03/04/2024` would show, and be edited, as a different value.
  if (typeof value === 'object' || readInput(source, locale) === value) return source;
  return (chunk.isDate(offset) && isoDate(value as number)) || plainInput(value, locale);
}

function differs(shown: number | undefined, value: number): boolean {
  return shown !== value && shown?.toPrecision(15) !== value.toPrecision(15);
}

/** Dates are written to the second, and a serial is a little off most seconds. */
function dateDiffers(shown: number | undefined, value: number): boolean {
  return shown !== undefined && Math.abs(shown - value) * SECONDS_PER_DAY > 1e-3;
}

function formatRounds(display: string, value: number, format: string, locale: string): boolean {
  const isPattern = /^(java|c|decimal):/.test(format);
  const date = readDate(display, locale);
  if (date !== undefined || (!isPattern && isDateFormat(format))) return dateDiffers(date, value);
  // Leave out the words and signs that the format puts around the number.
  const digits = /[.,]?\d(.*\d)?\s?%?/.exec(display)?.[0];
  return digits ? differs(readNumber(digits, locale), Math.abs(value)) : !Number.isInteger(value);
}

/** A cell's three faces. */
export function describeCell(
  chunk: Chunk,
  row: number,
  column: number,
  view: View,
  characters?: number,
): Cell {
  const { locale, maxDisplayWidth } = view;
  const offset = row & OFFSET_MASK;
  const value = chunk.value(offset);
  const input = inputOf(chunk, row, column, view);
  const format = view.layout.format(row, column);
  const calculated = typeof chunk.source(offset) === 'object';
  const formatted =
    format && typeof value !== 'object' && typeof value !== 'boolean'
      ? compileFormat(format, locale)(value)
      : undefined;
  let display: string | undefined;
  let rounded = false;

  if (typeof value === 'number') {
    const room = characters ?? columnWidthIn(view, column);
    const width = maxDisplayWidth === 'auto' ? room : Math.min(room, maxDisplayWidth);
    if (formatted !== undefined) {
      if (formatted.length <= room)
        [display, rounded] = [formatted, formatRounds(formatted, value, format!, locale)];
    } else if (!calculated) {
      if (input.length <= width || chunk.isDate(offset)) display = input;
    } else if (chunk.isDate(offset)) {
      display = isoDate(value);
      // The time of day goes before the date is cut.
      if (display && display.length > room) display = display.split(' ')[0];
      rounded = !!display && dateDiffers(readDate(display, locale), value);
    }
    if (display === undefined) {
      display = fitNumber(value, width, view);
      rounded = differs(readNumber(display, locale), value);
    }
  } else {
    display =
      typeof value === 'string' ? (formatted ?? value) : calculated ? plainInput(value, locale) : input;
  }

  const cell: Cell = { address: stringifyAddress(row, column), row, column, input, value, display, rounded };
  if (format) cell.format = format;
  return cell;
}
