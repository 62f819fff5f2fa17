import { type Area, areaOf } from '../../../formula/area.js';
import { Reference } from '../../../formula/grid.js';
import type { SheetCells } from '../sheet-cells.js';

const A1 = { row: 0, column: 0 };

/** The cells that a link such as `#Rates!B2` or `#Total` names, with the id of their sheet. */
export function findPlace(
  { id, book }: SheetCells,
  target: string,
): { sheet: number; area: Area } | undefined {
  const result = book.calculator.evaluateAsReference(id, `=${target.slice(1)}`, A1, A1);
  if (!(result instanceof Reference)) return undefined;
  return { sheet: result.sheet.id, area: areaOf(result.top, result.left, result.bottom, result.right) };
}
