import { toText } from '../../coerce.js';
import { MAX_TEXT_LENGTH } from '../../limits.js';
import { TOO_LONG } from '../../result.js';
import type { ValueGrid } from '../../value-grid.js';
import { valuesOf } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { eachSparse } from '../query/mask.js';
import { sliceCharacters, toCount } from './characters.js';

export function checkLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) throw TOO_LONG;
}

export function repeat(text: string, count: number): string {
  checkLength(text.length * toCount(count));
  return text && text.repeat(count);
}

export function replace(text: string, start: number, count: number, replacement: string): string {
  const from = checkBounds('start', start, 1) - 1;
  return sliceCharacters(text, 0, from) + replacement + sliceCharacters(text, from + toCount(count));
}

export function substitute(text: string, old: string, replacement: string, instance?: number): string {
  const pieces = old ? text.split(old) : [text];
  if (instance === undefined) {
    checkLength(text.length + (pieces.length - 1) * (replacement.length - old.length));
    return pieces.join(replacement);
  }
  if (checkBounds('instance', instance, 1) >= pieces.length) return text;
  return pieces.slice(0, instance).join(old) + replacement + pieces.slice(instance).join(old);
}

/** Cycles through the delimiters. Checking the length at each step also ends a long run of blanks. */
export function join(delimiters: string[], skipsEmpty: boolean, grids: ValueGrid[]): string {
  skipsEmpty ||= !delimiters.some(Boolean);
  let result = '';
  let count = 0;
  const append = (text: string): void => {
    if (!text && skipsEmpty) return;
    result += (count ? delimiters[(count - 1) % delimiters.length] : '') + text;
    checkLength(result.length);
    count++;
  };
  for (const grid of grids) {
    const first = count;
    const appendBlanksBefore = (position: number): void => {
      while (!skipsEmpty && count < first + position) append('');
    };
    eachSparse(
      grid,
      (value) => skipsEmpty && value === '',
      (value, row, column) => {
        appendBlanksBefore(row * grid.columns + column);
        append(toText(value));
      },
    );
    appendBlanksBefore(grid.rows * grid.columns);
  }
  return result;
}

export function textsOf(grid: ValueGrid): string[] {
  return valuesOf(grid).map(toText);
}
