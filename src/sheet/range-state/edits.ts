// The changes that a page and the toolbar can make to a sheet's looks. Each checks what it is given.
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

/** A `Model` inside a transaction. */
interface Holder {
  rangeState: RangeState;
}

/** Reads `3:5` or `B:B`. A lone row number or column name, `3` or `B`, will do too. */
export function toLines(range: string): [axis: Axis, area: Area] {
  const area =
    typeof range === 'string' ? parseArea(range.includes(':') ? range : `${range}:${range}`) : undefined;
  const axis = /\d/.test(range) ? 'rows' : 'columns';
  if (area && isWholeLines(axis, area)) return [axis, area];
  throw new RangeError(`${show(range)} is not a range of whole rows or columns, such as "3:5" or "B:B".`);
}

/** A zero-based index, or a range of whole rows. */
export function toRows(row: number | string): Area {
  if (typeof row !== 'string') return areaOfLines('rows', checkInteger('row', row, 0, LAST_ROW), row);
  const [axis, area] = toLines(row);
  if (axis === 'rows') return area;
  throw new RangeError(`${show(row)} is not a range of rows, such as "3:5".`);
}

export function setStyle(sheet: Holder, area: Area, change: StyleChange | null): void {
  sheet.rangeState = sheet.rangeState.update('styles', (styles) =>
    change === null ? styles.set(area, undefined) : styles.merge(area, change),
  );
}

export function setRowHeight(sheet: Holder, { top, bottom }: Area, points: number | null): void {
  const height = points === null ? undefined : checkHeight(points, 'A row height');
  sheet.rangeState = sheet.rangeState.update('heights', (heights) => heights.set(top, bottom, height));
}

export function setHidden(sheet: Holder, axis: Axis, area: Area, hidden: boolean): void {
  sheet.rangeState = sheet.rangeState.update(axis === 'rows' ? 'hiddenRows' : 'hiddenColumns', (lines) =>
    lines.set(...spanOf(axis, area), hidden || undefined),
  );
}

export function setSettings(sheet: Holder, change: SheetSettings): void {
  sheet.rangeState = sheet.rangeState.update('settings', (settings) => changeSettings(settings, change));
}

export function setNote(sheet: Holder, area: Area, text: string | null): void {
  const note = text === null ? undefined : checkNote(text);
  sheet.rangeState = sheet.rangeState.update('notes', (notes) => notes.set(area, note));
}

export function setLink(sheet: Holder, area: Area, target: string | null): void {
  const link = target === null ? undefined : checkLink(target);
  sheet.rangeState = sheet.rangeState.update('links', (links) => links.set(area, link));
}

/** Replaces the rules of an area. Where two of them set the same thing, the earlier holds. */
export function setConditionalFormat(
  sheet: Holder,
  area: Area,
  rules: ConditionalFormat | readonly ConditionalFormat[] | null,
): void {
  const groups = (rules === null ? [] : [rules].flat()).map((value) => ({ areas: [area], value }));
  sheet.rangeState = sheet.rangeState.update('conditionalFormats', (formats) =>
    formats.clear(area).add(groups),
  );
}

/** Takes away styles, number formats, merges and conditional formats. Whether a cell is locked is no look, and stays. */
export function clearFormatting(sheet: Holder, area: Area): void {
  sheet.rangeState = sheet.rangeState
    .update('styles', (styles) => styles.map(area, (style) => ({ locked: style?.locked })))
    .update('formats', (formats) => formats.set(area, undefined))
    .update('merges', (merges) => merges.remove(merges.list(area)))
    .update('conditionalFormats', (formats) => formats.clear(area));
}
