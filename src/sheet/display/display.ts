import { stringifyAddress } from '../../formula/address.js';
import { temporalText } from '../../formula/date-serial.js';
import { Formula } from '../../formula/syntax/formula.js';
import { plainInput } from '../entries/entry.js';
import { readInput, TEXT_FORMAT } from '../entries/read-input.js';
import { isColumnHidden } from '../range-state/hidden/is-hidden.js';
import { withLooks } from '../range-state/look/with-looks.js';
import type { RangeState } from '../range-state/range-state.js';
import { type Chunk, isSpill, OFFSET_MASK } from '../storage/chunk.js';
import type { Cell, SheetOptions } from '../types.js';
import { compileFormat } from './cell-format.js';
import { showNumber, type Space } from './show-number.js';

/** Everything besides the cells that decides how they look. */
export interface View extends Required<Pick<SheetOptions, 'locale' | 'maxDisplayWidth'>> {
  rangeState: RangeState;
}

const DEFAULT_COLUMN_WIDTH = 12;
/** A typed date as long as `2024-03-04 13:05` is still legible when it is scaled down to the default column. */
const DEFAULT_TYPED_DATE_WIDTH = 16;

export function columnWidthIn({ rangeState, maxDisplayWidth }: View, column: number): number {
  return (
    rangeState.get('widths').at(column) ??
    rangeState.get('settings').columnWidth ??
    Math.max(DEFAULT_COLUMN_WIDTH, maxDisplayWidth === 'auto' ? 0 : maxDisplayWidth)
  );
}

/** The input of a cell, which `chunk` holds. */
export function inputOf(chunk: Chunk, row: number, column: number, { locale, rangeState }: View): string {
  const offset = row & OFFSET_MASK;
  const source = chunk.source(offset);
  const value = chunk.value(offset);
  if (source instanceof Formula) return source.textAt(row, column);
  if (isSpill(source)) return '';
  if (source === undefined) {
    const asItIs =
      typeof value === 'string' &&
      /^[^']/.test(value) &&
      rangeState.get('formats').at(row, column) === TEXT_FORMAT;
    return asItIs ? value : plainInput(value, locale);
  }
  // Typed in another locale, `7.000` or `03/04/2024` would show, and be edited, as a different value.
  if (typeof value === 'object' || readInput(source, locale) === value) return source;
  return temporalText(value as number, chunk.temporal(offset)) ?? plainInput(value, locale);
}

/** A merged cell has the width of all its visible columns. */
function roomOf(view: View, row: number, column: number): number {
  const merge = view.rangeState.get('merges').at(row, column);
  let room = columnWidthIn(view, column);
  if (merge?.top !== row || merge.left !== column) return room;
  for (let next = column + 1; next <= merge.right; next++) {
    if (!isColumnHidden(view.rangeState, next)) room += columnWidthIn(view, next);
  }
  return room;
}

function spaceOf(view: View, row: number, column: number, characters: number | undefined): Space {
  const { rangeState, maxDisplayWidth } = view;
  const room = characters ?? roomOf(view, row, column);
  const isDefault = characters === undefined && rangeState.get('widths').at(column) === undefined;
  return {
    width: maxDisplayWidth === 'auto' ? room : Math.min(room, maxDisplayWidth),
    room,
    typedRoom: isDefault ? Math.max(room, DEFAULT_TYPED_DATE_WIDTH) : room,
  };
}

/** A cell's three faces. `shownFormat`, as a conditional format gives it, takes the place of its own in the display. */
export function describeCell(
  chunk: Chunk,
  row: number,
  column: number,
  view: View,
  characters?: number,
  shownFormat?: string,
): Cell {
  const { locale } = view;
  const offset = row & OFFSET_MASK;
  const value = chunk.value(offset);
  const input = inputOf(chunk, row, column, view);
  const ownFormat = view.rangeState.get('formats').at(row, column);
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
    ({ display, rounded } = showNumber(number, spaceOf(view, row, column, characters), locale));
  } else if (typeof value === 'string') {
    display = (format ? compileFormat(format, locale)(value) : undefined) ?? value;
  } else {
    display = isCalculated ? plainInput(value, locale) : input;
  }

  const cell: Cell = { address: stringifyAddress(row, column), row, column, input, value, display, rounded };
  if (ownFormat) cell.format = ownFormat;
  return withLooks(cell, view.rangeState);
}
