import { type Area, heightOf, type Position, sizeOf, topLeftOf, widthOf } from '../../formula/area.js';
import { MAX_FILLED_CELLS } from '../../formula/limits.js';
import type { Entry } from '../entries/entry.js';
import { unfilteredParts } from '../range-state/hidden/shown-parts.js';
import type { SheetModel } from '../sheet-model.js';
import { refuseFilledCells } from '../storage/store.js';
import { copyRangeState, rowsOf } from './fill-target.js';
import { findSeries } from './series/find-series.js';
import { type Series, wrap } from './series/series.js';

/** The rows or the columns that a fill writes. */
interface FillAxis {
  places: number[];
  /** `start` and `length` give the source's slice of `places`. */
  start: number;
  length: number;
}

function axisOf(places: number[], first: number, last: number): FillAxis {
  const length = places.filter((place) => place >= first && place <= last).length;
  return { places, start: places.findIndex((place) => place >= first), length };
}

/** The series for one source line. Cells covered by a merge are gaps in it. */
function seriesOf(seeds: Entry[], isCovered: (index: number) => boolean, locale: string): Series | undefined {
  const slots = [...seeds.keys()].filter((index) => seeds[index] !== null || !isCovered(index));
  const series = slots.length
    ? findSeries(
        slots.map((index) => seeds[index]),
        locale,
      )
    : undefined;
  if (!series || slots.length === seeds.length) return series;
  return (place) => {
    const slot = slots.indexOf(wrap(place, seeds.length));
    return slot < 0 ? null : series(Math.floor(place / seeds.length) * slots.length + slot);
  };
}

/** Fills the target from the source's columns, or from its rows if `sideways`. Skips filtered rows. */
function fillEntries(
  model: SheetModel,
  source: Area,
  target: Area,
  sideways: boolean,
  continues: boolean,
): void {
  const parts = unfilteredParts(model.rangeState, target);
  const rows = axisOf(rowsOf(parts), source.top, source.bottom);
  const columnPlaces = Array.from({ length: widthOf(target) }, (_, index) => target.left + index);
  const columns = axisOf(columnPlaces, source.left, source.right);
  if (!rows.length) return;
  const [along, across] = sideways ? [columns, rows] : [rows, columns];
  const positionOf = (place: number, line: number): [row: number, column: number] =>
    sideways ? [line, place] : [place, line];

  // Only lines with entries are read, so empty ones cost nothing.
  const tiles =
    Math.floor(rows.places.length / rows.length) * Math.floor(columns.places.length / columns.length);
  const filledLines = new Set<number>();
  let count = 0;
  model.eachEntry(model.store.chunksIn(source), source, (_, row, column) => {
    filledLines.add(sideways ? row : column);
    if (++count * tiles > MAX_FILLED_CELLS) refuseFilledCells();
  });
  const seedPlaces = along.places.slice(along.start, along.start + along.length);
  const merges = model.rangeState.get('merges');
  const lines = across.places.slice(across.start, across.start + across.length).map((line) => {
    if (!filledLines.has(line)) return undefined;
    const seeds = seedPlaces.map((place) => model.entry(...positionOf(place, line)));
    const isCovered = (index: number): boolean => !!merges.at(...positionOf(seedPlaces[index], line));
    return { seeds, series: continues ? seriesOf(seeds, isCovered, model.locale) : undefined };
  });

  for (const part of parts) model.clear(part);
  across.places.forEach((line, lineIndex) => {
    const { seeds, series } = lines[wrap(lineIndex - across.start, across.length)] ?? {};
    if (!seeds) return;
    along.places.forEach((place, placeIndex) => {
      const index = placeIndex - along.start;
      const isSeed = index >= 0 && index < along.length;
      const entry = series && !isSeed ? series(index) : seeds[wrap(index, along.length)];
      if (sideways) model.setEntry(line, place, entry);
      else model.setEntry(place, line, entry);
    });
  });
}

function fill(model: SheetModel, source: Area, target: Area, sideways: boolean, continues: boolean): void {
  const { rangeState } = model;
  fillEntries(model, source, target, sideways, continues);
  for (const part of unfilteredParts(rangeState, target)) {
    copyRangeState(model, rangeState, source, part, topLeftOf(source));
  }
}

/** The fill handle: continues numbers, dates, names and numbered text, and repeats the rest. Target includes source. */
export function fillSeries(model: SheetModel, source: Area, target: Area): void {
  fill(model, source, target, widthOf(target) > widthOf(source), true);
}

/** Repeats the source over a target that includes it. */
export function fillCopy(model: SheetModel, source: Area, target: Area): void {
  fill(
    model,
    source,
    target,
    widthOf(target) > widthOf(source) && heightOf(target) === heightOf(source),
    false,
  );
}

/** Copies one cell's entry and format over an area, whose styles, rules and merges stay. */
export function fillEntry(model: SheetModel, { row, column }: Position, area: Area): void {
  const [entry, format] = [model.entry(row, column), model.format(row, column)];
  if (entry !== null && sizeOf(area) > MAX_FILLED_CELLS) refuseFilledCells();
  const merges = model.rangeState.get('merges');
  for (const part of unfilteredParts(model.rangeState, area)) {
    model.setFormat(part, format);
    model.clear(part);
    if (entry === null) continue;
    for (let left = part.left; left <= part.right; left++) {
      for (let top = part.top; top <= part.bottom; top++) {
        if (!merges.covers(top, left)) model.setEntry(top, left, entry);
      }
    }
  }
}
