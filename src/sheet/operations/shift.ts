import { stringifyAddress } from '../../formula/address.js';
import { type Area, LAST_COLUMN, LAST_ROW, type Position, WHOLE_SHEET } from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import { limitText } from '../../formula/limits.js';
import type { RelativeReference } from '../../formula/syntax/relative-reference.js';
import { CellError } from '../../formula/value.js';
import { type Chunk, CHUNK_SIZE, isSpill, OFFSET_MASK, PENDING } from '../storage/chunk.js';
import type { Axis } from '../range-state/layout.js';
import type { Model } from '../model.js';

/** Inserts `count` rows or columns at `index`, or deletes as many when it is negative. References follow. */
export function shiftCells(model: Model, axis: Axis, index: number, count: number): void {
  const { store } = model;
  const isRows = axis === 'rows';
  const limit = isRows ? LAST_ROW : LAST_COLUMN;

  if (count > 0) {
    const edge: Area = { ...WHOLE_SHEET, [isRows ? 'top' : 'left']: limit - count + 1 };
    model.eachEntry(store.chunksIn(edge), edge, (_, row, column) => {
      const cell = stringifyAddress(row, column);
      throw new RangeError(
        `A sheet has at most ${limitText(limit + 1)} ${axis}, and ${cell} would be pushed off it.`,
      );
    });
  }

  // A deleted place goes to just after the gap when it starts a range, and to just before it when it ends one.
  const moveStart = (place: number): number => (place < index ? place : Math.max(place + count, index));
  const moveEnd = (place: number): number => (place < index ? place : Math.max(place + count, index - 1));

  /** Whether each reference of the formula that was rewritten last still names the same cells. */
  let readsTheSame = true;
  const rewrite = model.formulas.rewriter((area: Area, reference: RelativeReference): Area | undefined => {
    const { top, left, bottom, right } = area;
    const [start, end] = isRows ? [top, bottom] : [left, right];
    const isWhole = !(isRows ? reference.hasRows : reference.hasColumns);
    const first = moveStart(start);
    const last = Math.min(moveEnd(end), limit);
    readsTheSame &&= !isWhole && last - first === end - start;
    if (isWhole) return area;
    if (first > last) return undefined;
    return isRows ? { top: first, left, bottom: last, right } : { top, left: first, bottom, right: last };
  });

  const placeOf = (chunk: Chunk, offset: number): number => (isRows ? chunk.top + offset : chunk.column);
  const targetOf = (chunk: Chunk, offset: number): Position => {
    const place = moveStart(placeOf(chunk, offset));
    return isRows ? { row: place, column: chunk.column } : { row: chunk.top + offset, column: place };
  };

  /** Writes cells that have one source and all move equally far. */
  const moveRun = (chunk: Chunk, first: number, last: number, resultsCanMove: boolean): void => {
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
      moveRun(chunk, first, middle, resultsCanMove);
      return moveRun(chunk, middle + 1, last, resultsCanMove);
    }
    const keepsResults =
      resultsCanMove &&
      readsTheSame &&
      !source.functions.some((name) => model.declarationOf(name)?.readsPlaces);
    store.copy(chunk, first, last, row, column, formula);
    for (let offset = first; (!keepsResults || chunk.others) && offset <= last; offset++) {
      // An error's message may name a cell.
      if (!keepsResults || chunk.value(offset) instanceof CellError)
        store.write(row + offset - first, column, PENDING, formula);
    }
  };

  model.calculator.rearrange((resultsCanMove) => {
    const chunks = store.chunksIn().filter((chunk) => chunk.sources || placeOf(chunk, OFFSET_MASK) >= index);
    for (const chunk of chunks) store.drop(chunk);
    for (const chunk of chunks) {
      const { sources } = chunk;
      for (let first = 0, last = 0; first < CHUNK_SIZE; first = ++last) {
        const place = placeOf(chunk, first);
        if (moveStart(place) !== moveEnd(place) || !chunk.kinds[first]) continue;
        const end = isRows && place < index ? Math.min(index - chunk.top, CHUNK_SIZE) : CHUNK_SIZE;
        if (!sources) last = end - 1;
        else while (last + 1 < end && sources[last + 1] === sources[first]) last++;
        // Empty cells at the end may be on their way off the sheet.
        while (!chunk.kinds[last]) last--;
        moveRun(chunk, first, last, resultsCanMove);
      }
    }
  });
  model.writableLayout.shift(axis, index, count);
}
