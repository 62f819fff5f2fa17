import { heightOf, type Position, widthOf } from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import { sameName } from '../../formula/outline.js';
import { Formula } from '../../formula/syntax/formula.js';
import { CellError } from '../../formula/value.js';
import type { Model } from '../model.js';
import type { Shift } from '../range-state/kind.js';
import { mapFor, type Relocation } from '../references/relocation.js';
import { type Chunk, CHUNK_SIZE, isSpill, OFFSET_MASK, PENDING } from '../storage/chunk.js';

// A deleted place goes to just after the gap when it starts a range, and to just before it when it ends one.
function moveStart(place: number, { index, count }: Shift): number {
  return place < index ? place : Math.max(place + count, index);
}

function moveEnd(place: number, { index, count }: Shift): number {
  return place < index ? place : Math.max(place + count, index - 1);
}

/** Moves the cells of one sheet by `shift`, and makes its formulas follow those of `shifted`. */
function shiftSheet(model: Model, shift: Shift, relocation: Relocation, resultsCanMove: boolean): void {
  const { store } = model;
  const [shifted] = relocation.sheets;
  const { name } = shifted;
  const { index } = shift;
  const isRows = shift.axis === 'rows';

  /** Whether each reference of the formula that was rewritten last still names the same cells. */
  let readsTheSame = true;
  const map = mapFor(relocation, model);
  const rewrite = model.formulas.rewriter((area, reference) => {
    const { sheet, lastSheet } = reference;
    const moved = map(area, reference);
    const isElsewhere = sheet === undefined ? model !== shifted : !lastSheet && !sameName(sheet, name);
    readsTheSame &&=
      isElsewhere ||
      (!lastSheet &&
        (isRows ? heightOf(area) < MAX_ROWS : widthOf(area) < MAX_COLUMNS) &&
        !!moved &&
        heightOf(moved) === heightOf(area) &&
        widthOf(moved) === widthOf(area));
    return moved;
  });

  const placeOf = (chunk: Chunk, offset: number): number => (isRows ? chunk.top + offset : chunk.column);
  const targetOf = (chunk: Chunk, offset: number): Position => {
    const place = moveStart(placeOf(chunk, offset), shift);
    return isRows ? { row: place, column: chunk.column } : { row: chunk.top + offset, column: place };
  };

  /** Writes cells that have one source and all move equally far. */
  const moveRun = (chunk: Chunk, first: number, last: number): void => {
    const { row, column } = targetOf(chunk, first);
    const source = chunk.source(first);
    if (isSpill(source)) return;
    if (!(source instanceof Formula)) return store.copy(chunk, first, last, row, column, source);
    const rewriteAt = (offset: number): Formula =>
      rewrite(source, { row: chunk.top + offset, column: chunk.column }, targetOf(chunk, offset));
    readsTheSame = true;
    const formula = rewriteAt(first);
    // Down the run each reference crosses the gap at most once, so what holds for both ends holds between them.
    if (formula !== rewriteAt(last) && first < last) {
      const middle = (first + last) >> 1;
      moveRun(chunk, first, middle);
      return moveRun(chunk, middle + 1, last);
    }
    const keepsResults =
      resultsCanMove &&
      readsTheSame &&
      !source.functions.some((called) => model.declarationOf(called)?.readsPlaces);
    store.copy(chunk, first, last, row, column, formula);
    for (let offset = first; (!keepsResults || chunk.others) && offset <= last; offset++) {
      // An error's message may name a cell.
      if (!keepsResults || chunk.value(offset) instanceof CellError)
        store.write(row + offset - first, column, PENDING, formula);
    }
  };

  const namesSheets = (source: unknown): boolean =>
    source instanceof Formula && source.references.some(({ prefix }) => prefix);
  const chunks = store
    .chunksIn()
    .filter((chunk) =>
      model === shifted ? chunk.sources || placeOf(chunk, OFFSET_MASK) >= index : chunk.sources?.some(namesSheets),
    );
  for (const chunk of chunks) store.drop(chunk);
  for (const chunk of chunks) {
    const { sources } = chunk;
    for (let first = 0, last = 0; first < CHUNK_SIZE; first = ++last) {
      const place = placeOf(chunk, first);
      if (moveStart(place, shift) !== moveEnd(place, shift) || !chunk.kinds[first]) continue;
      const end = isRows && place < index ? Math.min(index - chunk.top, CHUNK_SIZE) : CHUNK_SIZE;
      if (!sources) last = end - 1;
      else while (last + 1 < end && sources[last + 1] === sources[first]) last++;
      // Empty cells at the end may be on their way off the sheet.
      while (!chunk.kinds[last]) last--;
      moveRun(chunk, first, last);
    }
  }
}

/** Moves a sheet's cells, and rewrites the formulas of every sheet. A formula that reads the same keeps its result. */
export function shiftEntries(shifted: Model, shift: Shift, relocation: Relocation): void {
  const { models, calculator, outline } = shifted.book;
  const move = (resultsCanMove: boolean): void => {
    for (const model of models)
      shiftSheet(model, model === shifted ? shift : { ...shift, count: 0 }, relocation, resultsCanMove);
  };
  // What a formula reads through a name or a table is not among its references.
  if (outline.names.length || outline.tables.length) move(false);
  else calculator.rearrange(move);
}
