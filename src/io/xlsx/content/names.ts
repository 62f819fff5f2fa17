import type { Area } from '../../../formula/area.js';
import { isValidName, stringifyPrefix } from '../../../formula/syntax/names.js';
import type { DefinedName, SheetTab } from '../../../formula/workbook-structure.js';
import { type Scope, translateNames } from '../formulas/scope.js';
import { spellText } from '../formulas/spell-formula.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { textElement } from '../package/xml-writer.js';
import { corners } from './ranges.js';

const BUILT_IN_PREFIX = '_xlnm.';
/** Those that Excel gives a meaning. As ordinary names they follow their cells, and keep it in an export. */
const PRINT_NAMES = /^Print_(Area|Titles)$/i;
const FILTER_NAME = `${BUILT_IN_PREFIX}_FilterDatabase`;

/** Excel keeps notes to itself as names: the ranges of filters and charts, and the newer functions in use. */
function isBookkeeping(name: string): boolean {
  return name === FILTER_NAME || (/^_xl\w+\./.test(name) && !name.startsWith(BUILT_IN_PREFIX));
}

/**
 * With their formulas still as the file spells them. A name gives its sheet by its position among all the tabs:
 * `sheetIds` has the id for each position, where that sheet is opened.
 */
export function readNames(workbook: XmlElement, sheetIds: (number | undefined)[]): DefinedName[] {
  const elements = [...workbook.all('definedNames', 'definedName'), ...workbook.all('definedName')];
  return elements.flatMap(({ attributes: { name: written = '', localSheetId }, text }) => {
    const name = written.replace(BUILT_IN_PREFIX, '');
    const sheet = sheetIds[numberIn(localSheetId) ?? -1];
    const isInScope = localSheetId === undefined || sheet !== undefined;
    return isInScope && !isBookkeeping(written) && isValidName(name) ? { name, sheet, formula: text } : [];
  });
}

/** Those that Excel can hold, with their formulas as a file spells them. The rest become the scope's `lostNames`. */
export function spellNames(scope: Scope): DefinedName[] {
  const { sheets } = scope;
  return translateNames(scope, ({ formula, sheet }) => {
    const own = sheets.length === 1 ? sheets[0] : sheets.find(({ id }) => id === sheet);
    if (sheet !== undefined && own?.id !== sheet) return undefined;
    // In a file's names, every reference says which sheet it is on. A bare `!` is the one that uses the name.
    return spellText(formula, { scope, home: sheet, defaultPrefix: own ? stringifyPrefix(own.name) : '!' });
  });
}

export function nameElement({ name, sheet, formula }: DefinedName, sheets: readonly SheetTab[]): string {
  const position = sheets.findIndex(({ id }) => id === sheet);
  const isBuiltIn = position >= 0 && PRINT_NAMES.test(name);
  return textElement('definedName', formula, {
    name: isBuiltIn ? BUILT_IN_PREFIX + name : name,
    localSheetId: position >= 0 && position,
  });
}

/** Excel needs a hidden name for the range of a worksheet's filter, and LibreOffice finds the filter by it. */
export function filterNameElement(area: Area, sheetName: string, position: number): string {
  const formula = stringifyPrefix(sheetName) + corners(area).replace(/[A-Z]+|\d+/g, '$$$&');
  return textElement('definedName', formula, { name: FILTER_NAME, localSheetId: position, hidden: true });
}
