import { MAX_FORMULA_LENGTH, withCommas } from '../../formula/limits.js';
import { isValidName } from '../../formula/syntax/names.js';
import {
  type DefinedName,
  findTable,
  sameName,
  type WorkbookStructure,
} from '../../formula/workbook-structure.js';
import { show } from '../arguments.js';

/** Defined names and table names follow the same rule. */
export function checkName(name: unknown, what: string): string {
  if (typeof name === 'string' && isValidName(name)) return name;
  throw new RangeError(
    `${show(name)} cannot name ${what}: use a letter or "_", then letters, digits, "_" or ".", and nothing that reads as a cell's address.`,
  );
}

function checkDefinedName(structure: WorkbookStructure, { name, formula }: DefinedName): void {
  checkName(name, 'a range or formula');
  if (findTable(structure, name)) throw new RangeError(`${show(name)} is the name of a table.`);
  if (typeof formula !== 'string' || !/^=[^]/.test(formula)) {
    throw new TypeError(`${name} must stand for a formula, such as "=Sheet1!$B$2", not ${show(formula)}.`);
  }
  if (formula.length > MAX_FORMULA_LENGTH) {
    throw new RangeError(
      `A formula holds at most ${withCommas(MAX_FORMULA_LENGTH)} characters, and that of ${name} has more.`,
    );
  }
}

/** Replaces any name with the same scope and spelling, ignoring case. Throws if one is invalid. */
export function withNames(structure: WorkbookStructure, added: readonly DefinedName[]): WorkbookStructure {
  if (!added.length) return structure;
  for (const defined of added) checkDefinedName(structure, defined);
  const byKey = new Map(
    [...structure.names, ...added].map((defined) => [
      `${defined.sheet} ${defined.name.toUpperCase()}`,
      defined,
    ]),
  );
  return { ...structure, names: [...byKey.values()] };
}

export function withoutName(
  structure: WorkbookStructure,
  name: string,
  sheet: number | undefined,
): WorkbookStructure {
  checkName(name, 'a range or formula');
  const names = structure.names.filter((defined) => defined.sheet !== sheet || !sameName(defined.name, name));
  return { ...structure, names };
}
