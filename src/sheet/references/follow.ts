import type { Outline } from '../../formula/outline.js';
import type { Model } from '../model.js';
import { relocateColumns } from '../tables/columns.js';
import { mapFor, relocateName, type Relocation, rewriteBy } from './relocation.js';
import { rewriteCells } from './rewrite-cells.js';

/** Makes the formulas of a sheet follow a relocation that leaves them where they are. */
export function followInPlace(model: Model, relocation: Relocation): void {
  const map = mapFor(relocation, model);
  const rewrite = model.formulas.rewriter(map);
  const isConcerned = relocation.sheets.includes(model);
  rewriteCells(model, (formula, place) =>
    isConcerned || formula.references.some(({ prefix }) => prefix) ? rewrite(formula, place, place) : formula,
  );
  model.layout = model.layout.rewrite(rewriteBy(map));
}

/** Makes the names, and the formulas of the tables' columns, follow a relocation. No table moves. */
export function followInOutline(outline: Outline, relocation: Relocation): Outline {
  return {
    ...outline,
    names: outline.names.map((name) => relocateName(name, relocation)),
    tables: outline.tables.map((table) => relocateColumns(table, relocation)),
  };
}
