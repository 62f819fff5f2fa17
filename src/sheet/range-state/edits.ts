// The edits of range state behind the public API and the toolbar. Each checks its arguments.
import { parseArea } from '../../formula/address.js';
import { type Area, LAST_ROW } from '../../formula/area.js';
import { checkInteger, show } from '../arguments.js';
import type { ConditionalFormat } from './conditional/types.js';
import type { Axis } from './field.js';
import { checkHeight } from './heights/field.js';
import { checkLink } from './links/target.js';
import { areaOfLines, isWholeLines, spanOf } from './maps/line-field.js';
import { checkNote } from './notes/field.js';
import type { RangeState } from './range-state.js';
import { changeSettings, type SheetSettings } from './settings/field.js';
import type { StyleChange } from './styles/types.js';

/** A `SheetModel` inside a transaction. */
interface HasRangeState {
  rangeState: RangeState;
}

/** Parses `3:5` or `B:B`, or a lone `3` or `B`. */
export function toLines(range: string): [axis: Axis, area: Area] {
  const area =
    typeof range === 'string' ? parseArea(range.includes(':') ? range : `${range}:${range}`) : undefined;
  const axis = /\d/.test(range) ? 'rows' : 'columns';
  if (area && isWholeLines(axis, area)) return [axis, area];
  throw new RangeError(`${show(range)} is not a range of whole rows or columns, such as "3:5" or "B:B".`);
}

/** Accepts a zero-based index, or a range of whole rows. */
export function toRows(row: number | string): Area {
  if (typeof row !== 'string') return areaOfLines('rows', checkInteger('row', row, 0, LAST_ROW), row);
  const [axis, area] = toLines(row);
  if (axis === 'rows') return area;
  throw new RangeError(`${show(row)} is not a range of rows, such as "3:5".`);
}

export function setStyle(sheet: HasRangeState, area: Area, change: StyleChange | null): void {
  sheet.rangeState = sheet.rangeState.update('styles', (styles) =>
    change === null ? styles.set(area, undefined) : styles.merge(area, change),
  );
}

export function setRowHeight(sheet: HasRangeState, { top, bottom }: Area, points: number | null): void {
  const height = points === null ? undefined : checkHeight(points, 'A row height');
  sheet.rangeState = sheet.rangeState.update('heights', (heights) => heights.set(top, bottom, height));
}

export function setHidden(sheet: HasRangeState, axis: Axis, area: Area, hidden: boolean): void {
  sheet.rangeState = sheet.rangeState.update(axis === 'rows' ? 'hiddenRows' : 'hiddenColumns', (lines) =>
    lines.set(...spanOf(axis, area), hidden || undefined),
  );
}

export function setSettings(sheet: HasRangeState, change: SheetSettings): void {
  sheet.rangeState = sheet.rangeState.update('settings', (settings) => changeSettings(settings, change));
}

export function setNote(sheet: HasRangeState, area: Area, text: string | null): void {
  const note = text === null ? undefined : checkNote(text);
  sheet.rangeState = sheet.rangeState.update('notes', (notes) => notes.set(area, note));
}

export function setLink(sheet: HasRangeState, area: Area, target: string | null): void {
  const link = target === null ? undefined : checkLink(target);
  sheet.rangeState = sheet.rangeState.update('links', (links) => links.set(area, link));
}

/** Replaces the rules of an area. Where two set the same thing, the earlier wins. */
export function setConditionalFormat(
  sheet: HasRangeState,
  area: Area,
  rules: ConditionalFormat | readonly ConditionalFormat[] | null,
): void {
  const groups = (rules === null ? [] : [rules].flat()).map((value) => ({ areas: [area], value }));
  sheet.rangeState = sheet.rangeState.update('conditionalFormats', (formats) =>
    formats.clear(area).add(groups),
  );
}

/** Removes styles, number formats, merges and conditional formats. `locked` is not formatting, so it stays. */
export function clearFormatting(sheet: HasRangeState, area: Area): void {
  sheet.rangeState = sheet.rangeState
    .update('styles', (styles) => styles.map(area, (style) => ({ locked: style?.locked })))
    .update('formats', (formats) => formats.set(area, undefined))
    .update('merges', (merges) => merges.remove(merges.list(area)))
    .update('conditionalFormats', (formats) => formats.clear(area));
}
