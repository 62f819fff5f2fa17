import { parseArea, stringifyAddress, stringifyArea } from '../../formula/address.js';
import { type Area, areaOf, heightOf, LAST_ROW, WHOLE_SHEET } from '../../formula/area.js';
import { limitText, MAX_FILE_BYTES, MAX_ROWS } from '../../formula/limits.js';
import { show } from '../arguments.js';
import type { Model } from '../model.js';
import { saveEntry } from '../entries/save-entry.js';
import type { SavedCell } from '../entries/saved-cell.js';

const VERSION = 1;

/** A sheet as JSON. It holds what was entered, and no calculated value. */
export interface SheetDocument {
  version: number;
  /** Each list runs down a column from the address that is its key. */
  cells: Record<string, SavedCell[]>;
  /** By range. Where ranges overlap, the later one holds. */
  formats?: Record<string, string>;
  /** In characters, by range of columns. */
  widths?: Record<string, number>;
}

export function saveDocument(model: Model): SheetDocument {
  const saved: SheetDocument = { version: VERSION, cells: {} };
  let list: SavedCell[] = [];
  let nextRow = -1;
  let listColumn = -1;
  model.eachEntry(model.store.chunksIn(), WHOLE_SHEET, (entry, row, column) => {
    if (row !== nextRow || column !== listColumn) saved.cells[stringifyAddress(row, column)] = list = [];
    list.push(saveEntry(entry, row, column));
    nextRow = row + 1;
    listColumn = column;
  });
  for (const [area, format] of model.formatAreas()) (saved.formats ??= {})[stringifyArea(area)] = format;
  for (const [first, last, characters] of model.columnWidthRuns()) {
    (saved.widths ??= {})[stringifyArea(areaOf(0, first, LAST_ROW, last))] = characters;
  }
  return saved;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseJson(text: string): unknown {
  if (text.length > MAX_FILE_BYTES)
    throw new RangeError(`It is larger than ${limitText(MAX_FILE_BYTES / 1e6)} MB.`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new SyntaxError(`It is damaged, or is not JSON (${(error as Error).message}).`);
  }
}

/** Visits one of the document's maps from ranges to values. `read` returns false for an entry it cannot use. */
function eachRange(name: string, map: unknown, read: (area: Area, value: unknown) => boolean | void): void {
  if (!isRecord(map)) throw new TypeError(`It is damaged: "${name}" must be an object.`);
  for (const [key, value] of Object.entries(map)) {
    const area = parseArea(key);
    if (!area || read(area, value) === false)
      throw new TypeError(`It is damaged at ${show(key)} in "${name}".`);
  }
}

function readDocument(model: Model, saved: unknown): void {
  if (!isRecord(saved) || !Number.isInteger(saved.version) || (saved.version as number) < 1) {
    throw new TypeError('It has no format version, so it is damaged or is not a number-sheet document.');
  }
  const { version, cells, formats = {}, widths = {}, ...unknown } = saved;
  if (version !== VERSION) {
    throw new RangeError(
      `It is in format version ${version}, newer than version ${VERSION}, which this release reads.`,
    );
  }
  for (const key in unknown) throw new TypeError(`It is damaged: ${show(key)} is not part of the format.`);
  model.reset();
  eachRange('cells', cells, ({ top, left, bottom, right }, list) => {
    if (!Array.isArray(list) || top !== bottom || left !== right) return false;
    for (let index = 0; index < list.length; index++) model.setSaved(top + index, left, list[index]);
  });
  eachRange(
    'formats',
    formats,
    (area, format) => typeof format === 'string' && model.setFormat(area, format),
  );
  eachRange(
    'widths',
    widths,
    (area, width) =>
      heightOf(area) === MAX_ROWS &&
      typeof width === 'number' &&
      model.setColumnWidth(area.left, area.right, width),
  );
}

/** Replaces the content. Only for use inside a transaction, which takes back a load that fails halfway. */
export function loadDocument(model: Model, saved: SheetDocument | string): void {
  try {
    readDocument(model, typeof saved === 'string' ? parseJson(saved) : saved);
  } catch (cause) {
    throw new Error(`The document cannot be opened. ${(cause as Error).message}`, { cause });
  }
}
