import { type Area, heightOf, intersect, translate, widthOf } from '../../formula/area.js';
import { MAX_FILLED_CELLS } from '../../formula/limits.js';
import type { Entry } from '../entries/entry.js';
import type { Model } from '../model.js';
import { refuseFilledCells } from '../storage/store.js';
import { findSeries, type Series, wrap } from './series.js';

/** Repeats the source's formats over the target. */
function fillFormats(model: Model, source: Area, target: Area): void {
  const formats = model.formatAreas(source);
  const height = heightOf(source);
  const width = widthOf(source);
  model.setFormat(target, undefined);
  for (const [range, format] of formats) {
    // A format that spans the source needs no repeating: it spans the target.
    const tall = heightOf(range) === height;
    const wide = widthOf(range) === width;
    const tile: Area = {
      ...range,
      ...(tall && { top: target.top, bottom: target.bottom }),
      ...(wide && { left: target.left, right: target.right }),
    };
    const firstDown = tall ? 0 : Math.floor((target.top - source.top) / height) * height;
    const firstAcross = wide ? 0 : Math.floor((target.left - source.left) / width) * width;
    for (let across = firstAcross; tile.left + across <= target.right; across += wide ? Infinity : width) {
      for (let down = firstDown; tile.top + down <= target.bottom; down += tall ? Infinity : height) {
        const part = intersect(translate(tile, down, across), target);
        if (part) model.setFormat(part, format);
      }
    }
  }
}

/** Fills the target from the source's columns, or its rows when `sideways`. */
function fill(model: Model, source: Area, target: Area, sideways: boolean, continues: boolean): void {
  const flip = ({ top, left, bottom, right }: Area): Area =>
    sideways ? { top: left, left: top, bottom: right, right: bottom } : { top, left, bottom, right };
  const from = flip(source);
  const to = flip(target);
  const length = heightOf(from);
  const tiles = Math.floor(heightOf(to) / length) * Math.floor(widthOf(to) / widthOf(from));

  // Only the lines that hold something are kept, so an empty stretch costs nothing.
  const lines = new Map<number, Entry[]>();
  let count = 0;
  model.eachEntry(model.store.chunksIn(source), source, (entry, row, column) => {
    const [place, line] = sideways ? [column, row] : [row, column];
    if (!lines.has(line)) lines.set(line, []);
    lines.get(line)![place - from.top] = entry;
    if (++count * tiles > MAX_FILLED_CELLS) refuseFilledCells();
  });

  fillFormats(model, source, target);
  model.clear(target);
  for (const [sourceLine, entries] of lines) {
    const given =
      continues && entries.length === length ? Array.from(entries, (entry) => entry ?? null) : undefined;
    const series: Series | undefined = given && findSeries(given, model.locale);
    for (
      let line = to.left + wrap(sourceLine - to.left, widthOf(from));
      line <= to.right;
      line += widthOf(from)
    ) {
      for (let place = to.top; place <= to.bottom; place++) {
        const index = place - from.top;
        const isGiven = index >= 0 && index < length;
        const entry = series && !isGiven ? series(index) : (entries[wrap(index, length)] ?? null);
        if (sideways) model.setEntry(line, place, entry);
        else model.setEntry(place, line, entry);
      }
    }
  }
}

/** The fill handle: numbers, dates, names and numbered text go on; the rest repeats. The target holds the source. */
export function fillSeries(model: Model, source: Area, target: Area): void {
  fill(model, source, target, widthOf(target) > widthOf(source), true);
}

/** Repeats the source over a target that holds it. */
export function fillCopy(model: Model, source: Area, target: Area): void {
  fill(
    model,
    source,
    target,
    widthOf(target) > widthOf(source) && heightOf(target) === heightOf(source),
    false,
  );
}
