import {
  type Area,
  contains,
  encloses,
  heightOf,
  type Position,
  translate,
  WHOLE_SHEET,
  widthOf,
} from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { refuseOffSheet } from '../arguments.js';
import type { Model } from '../model.js';

/** As in Excel, a range stretches when the whole of one of its edges is moved straight in or out. */
function stretch(range: Area, moved: Area, down: number, across: number): Area {
  let { top, left, bottom, right } = range;
  if (!across && heightOf(range) < MAX_ROWS) {
    if (encloses(moved, { ...range, bottom: top })) top += down;
    else if (encloses(moved, { ...range, top: bottom })) bottom += down;
  }
  if (!down && widthOf(range) < MAX_COLUMNS) {
    if (encloses(moved, { ...range, right: left })) left += across;
    else if (encloses(moved, { ...range, left: right })) right += across;
  }
  return top <= bottom && left <= right ? { top, left, bottom, right } : range;
}

/** Cut and paste: the cells and their formats move, and references to them follow. */
export function moveCells(model: Model, area: Area, to: Position): void {
  const down = to.row - area.top;
  const across = to.column - area.left;
  const target = translate(area, down, across);
  if (!encloses(WHOLE_SHEET, target)) refuseOffSheet();
  if (!down && !across) return;

  const rewrite = model.formulas.rewriter((range) => {
    if (encloses(area, range)) return translate(range, down, across);
    return encloses(target, range) ? undefined : stretch(range, area, down, across);
  });
  const chunks = model.store.chunksIn();
  const formats = model.formatAreas(area);
  model.store.freeze();
  for (const emptied of [area, target]) {
    model.clear(emptied);
    model.setFormat(emptied, undefined);
  }
  for (const [range, format] of formats) model.setFormat(translate(range, down, across), format);
  model.eachEntry(chunks, WHOLE_SHEET, (entry, row, column) => {
    const moves = contains(area, row, column);
    const isFormula = entry instanceof Formula;
    if (!moves && (!isFormula || contains(target, row, column))) return;
    const place = moves ? { row: row + down, column: column + across } : { row, column };
    model.setEntry(place.row, place.column, isFormula ? rewrite(entry, { row, column }, place) : entry);
  });
}
