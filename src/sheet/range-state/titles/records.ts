import { columnName } from '../../../formula/address.js';
import { areaOf, LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../../formula/area.js';
import { MAX_COLUMNS, MAX_FILLED_CELLS, MAX_ROWS, withCommas } from '../../../formula/limits.js';
import { CellError, type Value } from '../../../formula/value.js';
import { refuse, refuseOffSheet, show } from '../../arguments.js';
import { isVerbatim } from '../../entries/entry.js';
import type { SheetModel } from '../../sheet-model.js';
import type { Input } from '../../types.js';
import { listOf } from '../checks.js';
import { applyFilter } from '../filter/set-filter.js';
import { isRecord } from '../maps/saved-ranges.js';
import { TITLES } from './field.js';
import { countTitled, setColumnTitle, titleOf } from './titles.js';

const checkRecords = listOf(
  (record, name) => (isRecord(record) ? record : refuse(name, 'an object', record)),
  0,
  MAX_ROWS,
);

/** A column's key is its title, or else its letters if it has content. A repeated title gets the letters appended. */
function columnsByKey(model: SheetModel): Map<string, number> {
  const columns = new Map<string, number>();
  const count = Math.max(countTitled(model), model.extent()[1]);
  for (let column = 0; column < count; column++) {
    const letters = columnName(column);
    let key = titleOf(model, column) ?? (model.extent(areaOf(0, column, LAST_ROW, column))[0] ? letters : '');
    while (columns.has(key)) key += ` (${letters})`;
    if (key) columns.set(key, column);
  }
  return columns;
}

export function getRecords(model: SheetModel): Record<string, Value>[] {
  const columns = [...columnsByKey(model)];
  const [length] = model.extent();
  if (length * columns.length > MAX_FILLED_CELLS)
    throw new RangeError(`getRecords gives at most ${withCommas(MAX_FILLED_CELLS)} cells.`);
  const valueAt = (row: number, column: number): Value => {
    const value = model.value(row, column);
    return value === '' ? null : value;
  };
  return Array.from({ length }, (_, row) =>
    Object.fromEntries(columns.map(([key, column]) => [key, valueAt(row, column)])),
  );
}

/** Assigns each key a column. If the records share no key with the sheet, it is cleared first, titles included. */
function assignColumns(model: SheetModel, keys: ReadonlySet<string>): Map<string, number> {
  let columns = columnsByKey(model);
  if (keys.size && ![...keys].some((key) => columns.has(key))) {
    model.clear(WHOLE_SHEET);
    model.rangeState = model.rangeState.with('titles', TITLES.empty);
    columns = columnsByKey(model);
  }
  let next = Math.max(-1, ...columns.values()) + 1;
  for (const key of keys) {
    if (columns.has(key)) continue;
    if (!key) throw new TypeError('A record has an empty key, which cannot be the title of a column.');
    if (next === MAX_COLUMNS) refuseOffSheet();
    setColumnTitle(model, next, key);
    columns.set(key, next++);
  }
  return columns;
}

function inputFor(value: unknown, row: number, key: string): Input {
  if (typeof value === 'string') return value ? { text: value } : null;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return value;
  if (value instanceof CellError) return value.code;
  const name = `records[${row}][${show(key)}]`;
  const kind = value instanceof Date ? 'a Date' : typeof value === 'bigint' ? 'a BigInt' : show(value);
  throw new TypeError(`${name} must be a string, number, boolean or null, not ${kind}.`);
}

/** A page that writes back the records it read must not turn a typed `$5` or date into a bare number. */
function isTypedAs(model: SheetModel, row: number, column: number, value: unknown): boolean {
  const entry = model.entry(row, column);
  return isVerbatim(entry) && entry.value === value;
}

export function setRecords(model: SheetModel, given: unknown): void {
  const records = checkRecords(given, 'records');
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  for (const [key, column] of assignColumns(model, keys)) {
    records.forEach((record, row) => {
      const value = Object.hasOwn(record, key) ? (record[key] ?? null) : null;
      if (!isTypedAs(model, row, column, value)) model.setInput(row, column, inputFor(value, row, key));
    });
  }
  if (records.length < MAX_ROWS) model.clear(areaOf(records.length, 0, LAST_ROW, LAST_COLUMN));
  // Reapply the filters, whose hidden rows belong to the old records.
  const filters = model.rangeState.get('filters').map((filter) => {
    const bottom = filter.isTitled ? Math.max(filter.area.bottom, records.length - 1) : filter.area.bottom;
    return applyFilter(model, { ...filter, area: { ...filter.area, bottom } });
  });
  model.rangeState = model.rangeState.with('filters', filters);
}
