import { inspectFormula } from '../../formula/syntax/formula.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import { mapTokens, renameName as renameInFormula } from '../../formula/syntax/rename.js';
import { type DefinedName, findName, findSheet, sameName } from '../../formula/workbook-structure.js';
import { show } from '../arguments.js';
import { rewordFormulas } from '../references/reword.js';
import { withNames, withoutName } from './names.js';
import type { WorkbookModel } from './workbook-model.js';

/** Puts a sheet before each address that has none, so that the name means the same cells wherever it is used. */
function qualify(formula: string, sheet: string): string {
  return mapTokens(formula, ({ type, text, prefix }) =>
    type === 'reference' && !prefix ? stringifyPrefix(sheet) + text : text,
  );
}

/** Defines a name as a person writes it, on the sheet with the id `seenFrom`. Throws if it is bad. */
export function defineName(workbook: WorkbookModel, defined: DefinedName, seenFrom: number): void {
  withNames(workbook.structure, [defined]);
  const { error } = inspectFormula(defined.formula);
  if (error) throw new SyntaxError(`${defined.name} cannot stand for ${show(defined.formula)}. ${error}`);
  workbook.addNames([{ ...defined, formula: qualify(defined.formula, workbook.model(seenFrom).name) }]);
}

/** Changes how a name is spelt, in every formula that means it too. */
export function renameName(workbook: WorkbookModel, old: DefinedName, name: string): void {
  const { structure } = workbook;
  const others = withoutName(structure, old.name, old.sheet);
  if (others.names.some((other) => other.sheet === old.sheet && sameName(other.name, name)))
    throw new RangeError(`${show(name)} is defined already.`);
  withNames(others, [{ ...old, name }]);
  rewordFormulas(workbook, (formula, home) =>
    renameInFormula(formula, old.name, name, (prefix, isCalled) => {
      const sheet = prefix === undefined ? home.sheet : findSheet(structure, prefix)?.id;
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
