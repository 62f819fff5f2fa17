import { Formula } from '../../formula/syntax/formula.js';
import { CellError, readError } from '../../formula/value.js';
import { checkLength } from '../arguments.js';
import { constantEntry, type Entry } from './entry.js';
import { isFormulaText } from './read-input.js';
import { type SavedCell, savedText } from './saved-cell.js';

export function saveEntry(entry: Entry, row: number, column: number): SavedCell {
  if (typeof entry === 'string') return savedText(entry);
  if (typeof entry !== 'object' || entry === null) return entry;
  if (entry instanceof Formula) return entry.textAt(row, column);
  const { input, value, isDate } = entry;
  if (value instanceof CellError) return [input, value.code, 'error'];
  return isDate ? [input, value, 'date'] : [input, value];
}

export function savedInput(input: string, locale: string): SavedCell {
  return isFormulaText(input) ? input : saveEntry(constantEntry(input, locale), 0, 0);
}

/** Checks an untrusted `SavedCell` and returns its entry. A formula comes back as text. */
export function loadEntry(saved: unknown, address: () => string): Entry {
  if (saved === null || typeof saved === 'boolean') return saved;
  if (typeof saved === 'string') return checkLength(saved, address);
  if (Array.isArray(saved) && typeof saved[0] === 'string' && saved.length <= 3) {
    const [input, value, kind] = saved as [string, unknown, unknown];
    const error = kind === 'error' && typeof value === 'string' && readError(value);
    if (typeof value === 'string' && kind === undefined) {
      checkLength(value, address);
      if (input === `'${value}`) return value[0] === '=' ? value : { input, value, isDate: false };
    }
    checkLength(input, address);
    if (error) return { input, value: error, isDate: false };
    if (Number.isFinite(value) && (kind === undefined || kind === 'date')) {
      return { input, value: (value as number) + 0, isDate: !!kind };
    }
    if (kind === undefined && (typeof value === 'boolean' || typeof value === 'string')) {
      return { input, value, isDate: false };
    }
  }
  throw new TypeError(`${address()} holds something that is not a cell.`);
}
