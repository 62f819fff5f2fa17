// Describes a move of cells, so that references to them can be updated.
import type { Area, Position } from '../../formula/area.js';
import type { AreaMap } from '../../formula/syntax/formula-cache.js';
import { Formula } from '../../formula/syntax/formula.js';
import { type RelativeReference, resolve } from '../../formula/syntax/relative-reference.js';
import { type DefinedName, sameName } from '../../formula/workbook-structure.js';
import type { Rewrite } from '../range-state/field.js';
import type { SheetModel } from '../sheet-model.js';

export interface Relocation {
  /** The sheets whose cells move or are overwritten. */
  readonly sheets: readonly SheetModel[];
  /** The new position of a range on one of `sheets`, or `undefined` if its cells are gone. */
  relocate(
    sheet: SheetModel,
    range: Area,
    reference: RelativeReference,
  ): { sheet: SheetModel; range: Area } | undefined;
  /** Whether a defined name's reference is updated. A relative one is not, since it names no fixed cell. */
  updatesName(reference: RelativeReference): boolean;
}

const A1: Position = { row: 0, column: 0 };

/** Maps the references of the formulas on sheet `ownSheet`, which themselves end up on `newSheet`. */
export function areaMapFor(
  relocation: Relocation,
  ownSheet: SheetModel | undefined,
  newSheet = ownSheet,
): AreaMap {
  const names = relocation.sheets.map(({ name }) => name);
  return (range, reference) => {
    // As in Excel, a range that spans several sheets stays as it is.
    if (reference.lastSheet !== undefined) return range;
    const { sheet: named } = reference;
    const sheet =
      named === undefined ? ownSheet : relocation.sheets[names.findIndex((name) => sameName(name, named))];
    if (!sheet || !relocation.sheets.includes(sheet)) return range;
    const place = relocation.relocate(sheet, range, reference);
    if (!place || place.sheet === (named === undefined ? newSheet : sheet)) return place?.range;
    return { ...place.range, sheet: place.sheet === newSheet ? null : place.sheet.name };
  };
}

export function textRewriter(map: AreaMap): Rewrite {
  return (text, { row, column }) => {
    const formula = new Formula(text, row, column);
    const targets = formula.references.map((reference) => map(resolve(reference, row, column), reference));
    return formula.textAt(row, column, targets);
  };
}

export function relocateName(defined: DefinedName, relocation: Relocation): DefinedName {
  const map = areaMapFor(
    relocation,
    relocation.sheets.find(({ id }) => id === defined.sheet),
  );
  const rewrite = textRewriter((range, reference) =>
    relocation.updatesName(reference) ? map(range, reference) : range,
  );
  const formula = rewrite(defined.formula, A1, A1);
  return formula === defined.formula ? defined : { ...defined, formula };
}
