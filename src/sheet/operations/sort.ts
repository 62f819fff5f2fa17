import { stringifyArea } from '../../formula/address.js';
import { type Area, areaOf, enclose, intersect, sameArea, WHOLE_SHEET } from '../../formula/area.js';
import { compareInOrder } from '../../formula/functions/order.js';
import { isSpill } from '../storage/chunk.js';
import type { Model } from '../model.js';

function refuseSpills(model: Model, area: Area): void {
  for (const chunk of model.store.chunksIn(area)) {
    const spill = chunk.sources?.find((source) => isSpill(source) && intersect(source, area)) as
      Area | undefined;
    if (spill)
      throw new Error(`${stringifyArea(spill)} is filled by an array formula, and cannot be sorted.`);
  }
}

/**
 * Sorts an area's rows by one column: numbers, text, booleans, errors, and blanks last either way. Equal rows keep
 * their order. Formats go with their rows, and formulas move as copies do.
 */
export function sortRows(model: Model, selection: Area, column: number, descending: boolean): void {
  const [rows] = model.extent(selection);
  if (rows < 2) return;
  const { top } = selection;
  const area: Area = { ...selection, bottom: top + rows - 1 };
  refuseSpills(model, area);

  const keys = Array.from({ length: rows }, (_, index) => model.value(top + index, column));
  const indexes = [...keys.keys()];
  const direction = descending ? -1 : 1;
  const order = indexes
    .filter((index) => keys[index] !== null)
    .sort((first, second) => direction * compareInOrder(keys[first], keys[second]))
    .concat(indexes.filter((index) => keys[index] === null));
  const targets = new Int32Array(rows);
  order.forEach((index, place) => (targets[index] = top + place));

  const chunks = model.store.chunksIn(area);
  model.store.freeze();
  model.clear(area);
  model.eachEntry(chunks, area, (entry, row, left) => model.setEntry(targets[row - top], left, entry));

  const uneven = model.formatAreas(area).filter(([range]) => range.top > top || range.bottom < area.bottom);
  if (!uneven.length) return;
  const { left, right } = uneven.map(([range]) => range).reduce(enclose);
  const formats = order.map((index) =>
    model.formatAreas({ top: top + index, left, bottom: top + index, right }),
  );
  model.setFormat({ ...area, left, right }, undefined);
  formats.forEach((row, place) => {
    for (const [range, format] of row)
      model.setFormat({ ...range, top: top + place, bottom: top + place }, format);
  });
}

/** Whether the first row is all text, over a column that is not. */
function hasHeader(model: Model, { top, left, bottom, right }: Area): boolean {
  let found = false;
  for (let column = left; column <= right && top < bottom; column++) {
    const heading = model.value(top, column);
    if (heading !== null && typeof heading !== 'string') return false;
    found ||= heading !== null && typeof (model.value(top + 1, column) ?? '') !== 'string';
  }
  return found;
}

/** The block of filled cells around a cell, bounded by empty rows and columns, without its header row. */
export function dataRegion(model: Model, row: number, column: number): Area {
  let region = areaOf(row, column);
  for (let previous: Area | undefined; !previous || !sameArea(previous, region);) {
    previous = region;
    for (const [down, across] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      for (;;) {
        const { top, left, bottom, right } = region;
        const edgeRow = down > 0 ? bottom + 1 : top - 1;
        const edgeColumn = across > 0 ? right + 1 : left - 1;
        const edge = intersect(
          down
            ? areaOf(edgeRow, left - 1, edgeRow, right + 1)
            : areaOf(top - 1, edgeColumn, bottom + 1, edgeColumn),
          WHOLE_SHEET,
        );
        if (!edge || !model.extent(edge)[0]) break;
        region = enclose(region, down ? areaOf(edgeRow, left) : areaOf(top, edgeColumn));
      }
    }
  }
  return hasHeader(model, region) ? { ...region, top: region.top + 1 } : region;
}
