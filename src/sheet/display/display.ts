import { stringifyAddress } from '../../formula/address.js';
import { temporalText } from '../../formula/date-serial.js';
import { Formula } from '../../formula/syntax/formula.js';
import { plainInput } from '../entries/entry.js';
import { readInput, TEXT_FORMAT } from '../entries/read-input.js';
import { isColumnHidden } from '../range-state/hidden/is-hidden.js';
import { decorateCell } from '../range-state/look/decorate-cell.js';
import type { RangeState } from '../range-state/range-state.js';
import { type Chunk, isSpill, OFFSET_MASK } from '../storage/chunk.js';
import type { Cell, SheetOptions } from '../types.js';
import { compileFormat } from './cell-format.js';
import { showNumber, type WidthLimits } from './show-number.js';

export interface DisplayContext extends Required<Pick<SheetOptions, 'locale' | 'maxDisplayWidth'>> {
  rangeState: RangeState;
}

const DEFAULT_COLUMN_WIDTH = 12;
/** A typed date as long as `2024-03-04 13:05` is still legible when it is scaled down to the default column. */
const DEFAULT_TYPED_DATE_WIDTH = 16;

export function columnWidthIn({ rangeState, maxDisplayWidth }: DisplayContext, column: number): number {
  return (
    rangeState.get('widths').at(column) ??
    rangeState.get('settings').columnWidth ??
    Math.max(DEFAULT_COLUMN_WIDTH, maxDisplayWidth === 'auto' ? 0 : maxDisplayWidth)
  );
}

/** The text that the user edits for a cell of `chunk`. */
export function inputOf(
  chunk: Chunk,
  row: number,
  column: number,
  { locale, rangeState }: DisplayContext,
): string {
  const offset = row & OFFSET_MASK;
  const source = chunk.source(offset);
  const value = chunk.value(offset);
  if (source instanceof Formula) return source.textAt(row, column);
  if (isSpill(source)) return '';
  if (source === undefined) {
    const isVerbatim =
      typeof value === 'string' &&
      /^[^']/.test(value) &&
      rangeState.get('formats').at(row, column) === TEXT_FORMAT;
    return isVerbatim ? value : plainInput(value, locale);
  }
  // Typed in another locale, `7.000` or `03/04/2024` would show, and be edited, as a different value.
  if (typeof value === 'object' || readInput(source, locale) === value) return source;
  return temporalText(value as number, chunk.temporal(offset)) ?? plainInput(value, locale);
}

/** In characters. A merged cell has the width of all its visible columns. */
function cellWidthAt(context: DisplayContext, row: number, column: number): number {
  const merge = context.rangeState.get('merges').at(row, column);
  let width = columnWidthIn(context, column);
  if (merge?.top !== row || merge.left !== column) return width;
  for (let next = column + 1; next <= merge.right; next++) {
    if (!isColumnHidden(context.rangeState, next)) width += columnWidthIn(context, next);
  }
  return width;
}

function limitsAt(context: DisplayContext, row: number, column: number, characters?: number): WidthLimits {
  const { rangeState, maxDisplayWidth } = context;
  const width = characters ?? cellWidthAt(context, row, column);
  const isDefault = characters === undefined && rangeState.get('widths').at(column) === undefined;
  return {
    plain: maxDisplayWidth === 'auto' ? width : Math.min(width, maxDisplayWidth),
    cell: width,
    typedDate: isDefault ? Math.max(width, DEFAULT_TYPED_DATE_WIDTH) : width,
  };
}

/** Builds the public `Cell`. For the display, `characters` overrides the width and `shownFormat` the format. */
export function describeCell(
  chunk: Chunk,
  row: number,
  column: number,
  context: DisplayContext,
  characters?: number,
  shownFormat?: string,
): Cell {
  const { locale } = context;
  const offset = row & OFFSET_MASK;
  const value = chunk.value(offset);
  const input = inputOf(chunk, row, column, context);
  const ownFormat = context.rangeState.get('formats').at(row, column);
  const format = shownFormat ?? ownFormat;
  const isCalculated = typeof chunk.source(offset) === 'object';
  let display: string;
  let rounded = false;

  if (typeof value === 'number') {
    const number = {
      value,
      input: isCalculated ? undefined : input,
      temporal: chunk.temporal(offset),
      format,
    };
    ({ display, rounded } = showNumber(number, limitsAt(context, row, column, characters), locale));
  } else if (typeof value === 'string') {
    display = (format ? compileFormat(format, locale)(value) : undefined) ?? value;
  } else {
    display = isCalculated ? plainInput(value, locale) : input;
  }

  const cell: Cell = { address: stringifyAddress(row, column), row, column, input, value, display, rounded };
  if (ownFormat) cell.format = ownFormat;
  return decorateCell(cell, context.rangeState);
}
