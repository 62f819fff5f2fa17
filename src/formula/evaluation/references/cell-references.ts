import { type Area, areaOf, LAST_COLUMN, LAST_ROW } from '../../area.js';
import { areaKey } from '../../caches/expression-cache.js';
import type { Lazy } from '../../declaration.js';
import type { Formula } from '../../syntax/formula.js';
import {
  columnOf,
  hasFixedRows,
  type RelativeReference,
  resolve,
  rowOf,
} from '../../syntax/relative-reference.js';
import { Union } from '../../union.js';
import { Reference } from '../../value-grid.js';
import { CellError } from '../../value.js';
import type { LinkedSheet, Linker } from '../linker.js';
import type { Precedent, ReferenceUse } from '../program.js';
import type { Runtime } from '../runtime.js';

/** A defined name's references are relative to A1, and reach up and left by wrapping round the sheet. */
function resolveWrapped({ start, end }: RelativeReference, row: number, column: number): Area {
  return areaOf(
    rowOf(start, row) & LAST_ROW,
    columnOf(start, column) & LAST_COLUMN,
    rowOf(end, row) & LAST_ROW,
    columnOf(end, column) & LAST_COLUMN,
  );
}

/** The commonest reference has its own function, so that the closure captures as little as it can. */
function compileCellRead(index: number, sheet: LinkedSheet, runtime: Runtime): Lazy {
  return () => {
    const { start } = runtime.formula.references[index];
    return sheet.read(rowOf(start, runtime.row), columnOf(start, runtime.column));
  };
}

/**
 * `ownSheet` is the sheet of a reference without a prefix. With `index`, `reference` is only a sample, and the running
 * formula's reference at that index is read. Without `index` it belongs to a defined name.
 */
export function compileReference(
  reference: RelativeReference,
  index: number | undefined,
  use: ReferenceUse,
  ownSheet: number,
  linker: Linker,
): Lazy {
  const { environment } = linker;
  const { runtime } = environment;
  const ids =
    reference.sheet === undefined ? [ownSheet] : linker.sheetIds(reference.sheet, reference.lastSheet);
  if (ids instanceof CellError) return () => ids;
  if (use !== 'place')
    for (const sheet of ids) linker.precedents.push({ sheet, reference: index ?? reference });
  const sheets = ids.map((id) => environment.sheetById(id));
  const [sheet] = sheets;

  const area =
    index === undefined
      ? (): Area => resolveWrapped(reference, runtime.row, runtime.column)
      : (): Area => resolve(runtime.formula.references[index], runtime.row, runtime.column);
  const isCell = reference.start === reference.end;
  if (use !== 'value' || !isCell || reference.lastSheet !== undefined) {
    linker.footprint.inputs.push(() => areaKey(area()));
    linker.footprint.hasFixedRange ||= !isCell && hasFixedRows(reference);
    if (reference.lastSheet === undefined) return () => new Reference(sheet, area());
    // An insert into one of the sheets does not rewrite the reference.
    linker.readsPositions = true;
    return () =>
      new Union(
        sheets.map((part) => new Reference(part, area())),
        true,
      );
  }
  linker.footprint.inputs.push(() => {
    const { top, left } = area();
    return sheet.peek(top, left);
  });
  if (index !== undefined) return compileCellRead(index, sheet, runtime);
  const { start } = reference;
  return () =>
    sheet.read(rowOf(start, runtime.row) & LAST_ROW, columnOf(start, runtime.column) & LAST_COLUMN);
}

export function precedentArea({ reference }: Precedent, formula: Formula, row: number, column: number): Area {
  return resolveWrapped(
    typeof reference === 'number' ? formula.references[reference] : reference,
    row,
    column,
  );
}
