// The widths of columns and the heights of rows, and which of them are hidden.
import { LAST_ROW } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { MAX_COLUMNS } from '../../../formula/limits.js';
import { MAX_COLUMN_WIDTH } from '../../../sheet/arguments.js';
import { hiddenSpans, isRowHidden } from '../../../sheet/range-state/hidden/is-hidden.js';
import type { RangeState } from '../../../sheet/range-state/range-state.js';
import type { Attributes } from '../../markup.js';
import type { SlicedWork } from '../../slices.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import { type AttributeValues, element, xmlList } from '../package/xml-writer.js';
import type { ReadContext } from './read-context.js';
import type { WriteContext } from './write-context.js';

/** The padding that a width in the file includes, in characters. */
const COLUMN_PADDING = 0.7109375;
/** In characters: a width this close to the default counts as the default. */
const WIDTH_TOLERANCE = 2;
const ROW_POINTS = { min: 0.25, max: 409.5 };

export interface LineRun {
  first: number;
  last: number;
  /** A width in characters, or a height in points. */
  size: number | undefined;
  isHidden: boolean;
  isCustom: boolean;
}

export function fromFileWidth(width: number): number {
  return clamp(Math.round(width - COLUMN_PADDING), 1, MAX_COLUMN_WIDTH);
}

export function clampHeight(height: number): number {
  return clamp(height, ROW_POINTS.min, ROW_POINTS.max);
}

export function lineRun(
  first: number,
  last: number,
  size: string | undefined,
  isCustom: string | undefined,
  { hidden }: Attributes,
): LineRun {
  const number = numberIn(size);
  return {
    first,
    last,
    size: number,
    isHidden: isTrue(hidden) || number === 0,
    isCustom: isTrue(isCustom),
  };
}

export function readColumns({ model }: ReadContext, columns: LineRun[], defaultWidth: number): void {
  for (const { first, last, size, isHidden, isCustom } of columns) {
    // A column that is listed only for its style repeats the default width.
    const hasWidth = size && (isCustom || Math.abs(size - defaultWidth) > WIDTH_TOLERANCE);
    if (hasWidth) model.setColumnWidth(first, last, fromFileWidth(size));
    if (isHidden)
      model.rangeState = model.rangeState.update('hiddenColumns', (lines) => lines.set(first, last, true));
  }
}

/** Reads only custom heights. Rows that Excel auto-fitted are auto-fitted again here. */
export function* readRows({ root, model }: ReadContext, rows: LineRun[]): SlicedWork<void> {
  const { zeroHeight } = root.attributesAt('sheetFormatPr');
  const defaultHeight = model.rangeState.get('settings').rowHeight;
  let heights = model.rangeState.get('heights');
  let hiddenRows = model.rangeState.get('hiddenRows');
  // `zeroHeight` hides every row that the file does not list.
  if (isTrue(zeroHeight) && rows.length) hiddenRows = hiddenRows.set(0, LAST_ROW, true);
  for (const { first, last, size, isHidden, isCustom } of rows) {
    if (size && isCustom && size !== defaultHeight) heights = heights.set(first, last, clampHeight(size));
    hiddenRows = hiddenRows.set(first, last, isHidden || undefined);
    yield 0;
  }
  model.rangeState = model.rangeState.with('heights', heights).with('hiddenRows', hiddenRows);
}

export function toFileWidth(characters: number): number {
  return Math.min(characters + COLUMN_PADDING, MAX_COLUMN_WIDTH);
}

/** `styles` has the style index of each column. */
export function writeColumns({ model }: WriteContext, styles: Uint32Array): string {
  const widths = model.rangeState.get('widths');
  const hiddenColumns = model.rangeState.get('hiddenColumns');
  const starts = new Set([...widths.runs(), ...hiddenColumns.runs()].map(([first]) => first));
  const columns: string[] = [];
  for (let first = 0, next = 1; first < MAX_COLUMNS; next++) {
    if (next < MAX_COLUMNS && styles[next] === styles[first] && !starts.has(next)) continue;
    const custom = {
      style: styles[first] || undefined,
      hidden: hiddenColumns.at(first),
      customWidth: !!widths.at(first),
    };
    const width = toFileWidth(model.columnWidth(first));
    if (Object.values(custom).some(Boolean))
      columns.push(element('col', { min: first + 1, max: next, width, ...custom }));
    first = next;
  }
  return xmlList('cols', columns);
}

/** The rows that a file must list, even if they have no cells. */
export function* rowsWithAttributes(rangeState: RangeState): Generator<number> {
  const hidden = hiddenSpans(rangeState, 'rows');
  // If the last row is hidden, so is every row that is not listed.
  const spans = isRowHidden(rangeState, LAST_ROW) ? [[0, hidden.at(-1)![0] - 1]] : hidden;
  for (const [first, last] of [...spans, ...rangeState.get('heights').filledRuns()]) {
    for (let row = first; row <= last; row++) yield row;
  }
}

export function rowAttributes(rangeState: RangeState, row: number): AttributeValues {
  const height = rangeState.get('heights').at(row);
  return { ht: height, hidden: isRowHidden(rangeState, row), customHeight: !!height };
}
