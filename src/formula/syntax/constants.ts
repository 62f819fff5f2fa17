import { readBoolean } from '../coerce.js';
import { CellError, fail, readError, type Value } from '../value.js';
import type { TokenReader } from './token-reader.js';

/** The value of a `number` or `text` token. */
export function literalValue(text: string): Value {
  if (text[0] === '"') return text.slice(1, -1).replaceAll('""', '"');
  const number = +text;
  return isFinite(number) ? number : new CellError('#NUM!', `${text} is too large a number.`);
}

export function readConstant(tokens: TokenReader, expected: string): Value {
  const { type, text = '' } = tokens.next ?? {};
  let value: Value | undefined;
  if (type === 'text' || type === 'number') value = literalValue(text);
  if (type === 'name') value = readBoolean(text);
  if (type === 'error') {
    value = readError(text);
    if (!value || value.code === '#REF!') {
      value = new CellError('#REF!', 'The formula refers to a cell that was deleted or is off the sheet.');
    }
  }
  if (value === undefined) tokens.unexpected(expected);
  tokens.skip();
  return value;
}

/** Starts after the opening brace. */
export function readArray(tokens: TokenReader): Value[][] {
  const rows: Value[][] = [];
  do {
    const row: Value[] = [];
    do {
      const sign = tokens.accept('-+');
      if (sign && tokens.next?.type !== 'number') tokens.unexpected('a number');
      const value = readConstant(tokens, 'a constant');
      row.push(sign === '-' && typeof value === 'number' ? 0 - value : value);
    } while (tokens.accept(','));
    rows.push(row);
  } while (tokens.accept(';'));
  tokens.close('}');
  const columns = rows[0].length;
  if (rows.some((row) => row.length !== columns))
    fail('#ERROR!', 'The rows of an array must be equally long.');
  return rows;
}
