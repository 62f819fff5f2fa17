import { MAX_COLUMNS, MAX_TEXT_LENGTH } from '../formula/limits.js';
import { checkLimit } from './check-limit.js';

const SLICE_LENGTH = 65_536;

export interface RowSlice {
  rows: string[][];
  /** Where in the text the slice ends. */
  end: number;
  /** The first field that opens a quote and does not close it. Such a field is read literally. */
  stray?: string;
}

/**
 * Splits delimited text into rows, a slice at a time. Line ends may be mixed, and a final one starts no row.
 * `separator` is one character, plus a space if one may follow it in the text. `isLiteral` gets the inside of a
 * quoted field, and returns whether the quotes are part of its text.
 */
export function* splitRows(
  text: string,
  separator: string,
  isLiteral?: (inside: string) => boolean,
): Generator<RowSlice> {
  const [delimiter, space] = separator;
  const notEnd = `[^${delimiter.replace(/\W/, '\\$&')}\\r\\n]`;
  const plain = RegExp(`${notEnd}*`, 'y');
  const quoted = RegExp(`"([^"]*(?:""[^"]*){0,${MAX_TEXT_LENGTH}})" *?(?!${notEnd})`, 'y');
  let rows: string[][] = [];
  let stray: string | undefined;
  let start = 0;
  let end = 0;
  do {
    const fields: string[] = [];
    do {
      if (space && fields.length && text[end] === space) end++;
      plain.lastIndex = quoted.lastIndex = end;
      const opensQuote = text[end] === '"';
      const match = opensQuote && quoted.exec(text);
      if (match && !isLiteral?.(match[1])) {
        fields.push(match[1].replaceAll('""', '"'));
        end = quoted.lastIndex;
      } else {
        plain.test(text);
        fields.push(text.slice(end, (end = plain.lastIndex)));
        if (opensQuote) stray ??= fields.at(-1);
      }
      checkLimit('A row', fields.length, MAX_COLUMNS, 'columns');
    } while (text[end++] === delimiter);
    if (text[end - 1] === '\r' && text[end] === '\n') end++;
    rows.push(fields);
    if (end - start > SLICE_LENGTH || end >= text.length) {
      yield { rows, end: Math.min(end, text.length), stray };
      rows = [];
      start = end;
    }
  } while (end < text.length);
}
