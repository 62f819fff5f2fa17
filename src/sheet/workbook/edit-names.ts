import { type DefinedName, findName, findSheet, sameName } from '../../formula/outline.js';
import { inspectFormula } from '../../formula/syntax/formula.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import { mapTokens, renameName as renameInFormula } from '../../formula/syntax/rename.js';
import { show } from '../arguments.js';
import { rewordFormulas } from '../references/reword.js';
import type { Book } from './book.js';
import { withNames, withoutName } from './names.js';

/** Puts a sheet before each address that has none, so that the name means the same cells wherever it is used. */
function qualify(formula: string, sheet: string): string {
  return mapTokens(formula, ({ type, text, prefix }) =>
    type === 'reference' && !prefix ? stringifyPrefix(sheet) + text : text,
  );
}

/** Defines a name as a person writes it, on the sheet with the id `seenFrom`. Throws if it is bad. */
export function defineName(book: Book, defined: DefinedName, seenFrom: number): void {
  withNames(book.outline, [defined]);
  const { error } = inspectFormula(defined.formula);
  if (error) throw new SyntaxError(`${defined.name} cannot stand for ${show(defined.formula)}. ${error}`);
  book.addNames([{ ...defined, formula: qualify(defined.formula, book.model(seenFrom).name) }]);
}

/** Changes how a name is spelt, in every formula that means it too. */
export function renameName(book: Book, old: DefinedName, name: string): void {
  const { outline } = book;
  const others = withoutName(outline, old.name, old.sheet);
  if (others.names.some((other) => other.sheet === old.sheet && sameName(other.name, name)))
    throw new RangeError(`${show(name)} is defined already.`);
  withNames(others, [{ ...old, name }]);
  rewordFormulas(book, (formula, home) =>
    renameInFormula(formula, old.name, name, (prefix, isCalled) => {
      const sheet = prefix === undefined ? home.sheet : findSheet(outline, prefix)?.id;
      const isShadowed = isCalled && book.declarationOf(old.name.toUpperCase());
      return !isShadowed && findName(outline, old.name, sheet) === old;
    }),
  );
  const place = outline.names.indexOf(old);
  const names = book.outline.names.map((defined, index) =>
    index === place ? { ...defined, name } : defined,
  );
  book.setOutline({ ...book.outline, names });
}
