import { withCommas } from '../../formula/limits.js';
import { sameName, type SheetTab, type WorkbookStructure } from '../../formula/workbook-structure.js';
import { show } from '../arguments.js';

export const MAX_SHEETS = 1000;
export const FIRST_SHEET_NAME = 'Sheet1';
export const MAX_SHEET_NAME_LENGTH = 31;

/** Why `name` is invalid, if it is. The rules are Excel's, so that every workbook can be exported. */
export function sheetNameProblem(name: unknown): string | undefined {
  if (typeof name !== 'string' || !name) return 'it must be a text of at least one character';
  if (name.length > MAX_SHEET_NAME_LENGTH) return `it is longer than ${MAX_SHEET_NAME_LENGTH} characters`;
  if (/[:\\/?*[\]]|\p{Cc}/u.test(name)) return 'it cannot hold : \\ / ? * [ ] or a control character';
  if (/^'|'$/.test(name)) return 'it cannot start or end with an apostrophe';
  return undefined;
}

export function checkSheets(sheets: readonly Omit<SheetTab, 'id'>[]): void {
  if (sheets.length > MAX_SHEETS)
    throw new RangeError(`A workbook has at most ${withCommas(MAX_SHEETS)} sheets.`);
  const taken = new Set<string>();
  for (const { name } of sheets) {
    const problem =
      sheetNameProblem(name) ?? (taken.has(name.toUpperCase()) && 'another sheet has that name');
    if (problem) throw new RangeError(`${show(name)} cannot name a sheet: ${problem}.`);
    taken.add(name.toUpperCase());
  }
  if (sheets.every(({ hidden }) => hidden))
    throw new RangeError('A workbook needs at least one visible sheet.');
}

export function freeSheetName({ sheets }: WorkbookStructure): string {
  for (let number = sheets.length + 1; ; number++) {
    if (!sheets.some(({ name }) => sameName(name, `Sheet${number}`))) return `Sheet${number}`;
  }
}
