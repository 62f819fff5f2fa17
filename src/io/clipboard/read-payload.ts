import { type Area, contains, encloses, heightOf, WHOLE_SHEET, widthOf } from '../../formula/area.js';
import { compileFormat } from '../../sheet/display/cell-format.js';
import { loadEntry } from '../../sheet/entries/save-entry.js';
import { RangeState } from '../../sheet/range-state/range-state.js';
import { unescapeMarkup } from '../markup.js';
import type { Block, Payload } from './block.js';

function isArea(area: Area, within: Area): boolean {
  const { top, left, bottom, right } = area;
  return (
    [top, left, bottom, right].every(Number.isInteger) &&
    top <= bottom &&
    left <= right &&
    encloses(within, area)
  );
}

/** May also throw on a malformed payload. */
function isValid({ id, area, rows, columns, cells, formats }: Payload, locale: string): boolean {
  const block = { ...area, bottom: area.top + rows - 1, right: area.left + columns - 1 };
  return (
    typeof id === 'string' &&
    isArea(area, WHOLE_SHEET) &&
    isArea(block, area) &&
    heightOf(block) === rows &&
    widthOf(block) === columns &&
    cells.every(([row, column, saved, result = null]) => {
      for (const each of [saved, result]) if (typeof each !== 'number') loadEntry(each, String);
      const isFormula = typeof result === 'string' && result[0] === '=';
      return Number.isInteger(row) && Number.isInteger(column) && contains(block, row, column) && !isFormula;
    }) &&
    formats.every(
      ([part, format]) => isArea(part, area) && typeof format === 'string' && compileFormat(format, locale),
    )
  );
}

function rangeStateOf({ formats, layout = {} }: Payload, locale: string): RangeState {
  return RangeState.load(layout, { locale }).update('formats', (empty) =>
    formats.reduce((all, [part, format]) => all.set(part, format), empty),
  );
}

/** Any page can put anything on the clipboard, so a payload that is invalid anywhere gives undefined. */
export function readPayload(html: string, locale: string): Block | undefined {
  try {
    const payload: Payload = JSON.parse(
      unescapeMarkup(/<table[^<>]* data-number-sheet="([^"]*)/.exec(html)![1]),
    );
    if (!isValid(payload, locale)) return undefined;
    const { rows, columns, id } = payload;
    return { rows, columns, id, payload, rangeState: rangeStateOf(payload, locale) };
  } catch {
    return undefined;
  }
}
