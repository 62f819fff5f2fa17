import { inspectFormula } from '../../formula/syntax/formula.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import { mapTokens, renameName as renameInFormula } from '../../formula/syntax/rename.js';
import { type DefinedName, findName, findSheet, sameName } from '../../formula/workbook-structure.js';
import { show } from '../arguments.js';
import { rewriteFormulas } from '../references/rewrite-formulas.js';
import { withNames, withoutName } from './defined-names.js';
import type { WorkbookModel } from './workbook-model.js';

/** Prefixes each bare address with a sheet, so that the name means the same cells everywhere. */
function qualify(formula: string, sheet: string): string {
  return mapTokens(formula, ({ type, text, prefix }) =>
    type === 'reference' && !prefix ? stringifyPrefix(sheet) + text : text,
  );
}

/** Bare addresses refer to the sheet with id `defaultSheet`. Throws if the name or formula is invalid. */
export function defineName(workbook: WorkbookModel, defined: DefinedName, defaultSheet: number): void {
  withNames(workbook.structure, [defined]);
  const { error } = inspectFormula(defined.formula);
  if (error) throw new SyntaxError(`${defined.name} cannot stand for ${show(defined.formula)}. ${error}`);
  workbook.addNames([{ ...defined, formula: qualify(defined.formula, workbook.model(defaultSheet).name) }]);
}

/** Renames a defined name, also in every formula that resolves to it. */
export function renameName(workbook: WorkbookModel, old: DefinedName, name: string): void {
  const { structure } = workbook;
  const others = withoutName(structure, old.name, old.sheet);
  if (others.names.some((other) => other.sheet === old.sheet && sameName(other.name, name)))
    throw new RangeError(`${show(name)} is defined already.`);
  withNames(others, [{ ...old, name }]);
  rewriteFormulas(workbook, (formula, site) =>
    renameInFormula(formula, old.name, name, (prefix, isCalled) => {
      const sheet = prefix === undefined ? site.sheet : findSheet(structure, prefix)?.id;
      const isShadowed = isCalled && workbook.declarationOf(old.name.toUpperCase());
      return !isShadowed && findName(structure, old.name, sheet) === old;
    }),
  );
  const place = structure.names.indexOf(old);
  const names = workbook.structure.names.map((defined, index) =>
    index === place ? { ...defined, name } : defined,
  );
  workbook.setStructure({ ...workbook.structure, names });
}
