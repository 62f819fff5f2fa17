import type { Area } from '../../../formula/area.js';
import { isValidName, stringifyPrefix } from '../../../formula/syntax/names.js';
import type { DefinedName, SheetTab } from '../../../formula/workbook-structure.js';
import { serializeText } from '../formulas/serialize-formula.js';
import { type SymbolTable, translateNames } from '../formulas/symbol-table.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { textElement } from '../package/xml-writer.js';
import { toRef } from './ranges.js';

const BUILT_IN_PREFIX = '_xlnm.';
/** Built-in names that are imported as ordinary names, so they follow their cells, and exported as built-in. */
const PRINT_NAMES = /^Print_(Area|Titles)$/i;
const FILTER_NAME = `${BUILT_IN_PREFIX}_FilterDatabase`;

/** Excel uses internal names for the ranges of filters and charts, and for the newer functions in use. */
function isInternal(name: string): boolean {
  return name === FILTER_NAME || (/^_xl\w+\./.test(name) && !name.startsWith(BUILT_IN_PREFIX));
}

/** Leaves formulas in file syntax. `sheetIds` maps a tab's position (`localSheetId`) to its id, if it is imported. */
export function readNames(workbook: XmlElement, sheetIds: (number | undefined)[]): DefinedName[] {
  const elements = [...workbook.all('definedNames', 'definedName'), ...workbook.all('definedName')];
  return elements.flatMap(({ attributes: { name: written = '', localSheetId }, text }) => {
    const name = written.replace(BUILT_IN_PREFIX, '');
    const sheet = sheetIds[numberIn(localSheetId) ?? -1];
    const isInScope = localSheetId === undefined || sheet !== undefined;
    return isInScope && !isInternal(written) && isValidName(name) ? { name, sheet, formula: text } : [];
  });
}

/** The defined names in file syntax. Names that Excel cannot hold go to `symbols.droppedNames` instead. */
export function serializeNames(symbols: SymbolTable): DefinedName[] {
  const { sheets } = symbols;
  return translateNames(symbols, ({ formula, sheet }) => {
    const own = sheets.length === 1 ? sheets[0] : sheets.find(({ id }) => id === sheet);
    if (sheet !== undefined && own?.id !== sheet) return undefined;
    // Every reference in a defined name needs a sheet prefix. A bare `!` means the sheet that uses the name.
    const defaultPrefix = own ? stringifyPrefix(own.name) : '!';
    return serializeText(formula, { symbols, sheetId: sheet, defaultPrefix });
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
  const formula = stringifyPrefix(sheetName) + toRef(area).replace(/[A-Z]+|\d+/g, '$$$&');
  return textElement('definedName', formula, { name: FILTER_NAME, localSheetId: position, hidden: true });
}
