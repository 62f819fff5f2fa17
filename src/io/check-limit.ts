import { MAX_COLUMNS, MAX_FILE_BYTES, MAX_FILLED_CELLS, MAX_ROWS, withCommas } from '../formula/limits.js';

export function checkLimit(subject: string, amount: number, limit: number, unit: string): void {
  if (amount > limit) throw new RangeError(`${subject} is past the limit of ${withCommas(limit)} ${unit}.`);
}

export function checkSize(subject: string, rows: number, columns: number, cells: number): void {
  checkLimit(subject, rows, MAX_ROWS, 'rows');
  checkLimit(subject, columns, MAX_COLUMNS, 'columns');
  checkLimit(subject, cells, MAX_FILLED_CELLS, 'cells');
}

export function checkFileSize(bytes: number): void {
  checkLimit('The file', bytes, MAX_FILE_BYTES, 'bytes');
}
