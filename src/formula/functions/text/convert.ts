import { toText } from '../../coerce.js';
import { quoteText } from '../../syntax/quote-text.js';
import type { ValueGrid } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { upTo } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { checkLength } from './join.js';

function isStrict(format: number): boolean {
  return checkBounds('format', format, 0, 1) === 1;
}

/** The strict format is that of a formula, with text in quotes. */
export function valueToText(value: Value, format: number = 0): string {
  if (isStrict(format) && typeof value === 'string') return quoteText(value);
  return value instanceof CellError ? value.code : toText(value);
}

export function arrayToText(grid: ValueGrid, format: number = 0): string {
  // Each value takes at least a separator.
  checkLength(grid.rows * grid.columns - 1);
  const rows = upTo(grid.rows).map((row) =>
    upTo(grid.columns).map((column) => valueToText(grid.at(row, column), format)),
  );
  return isStrict(format) ? `{${rows.map((row) => row.join(',')).join(';')}}` : rows.flat().join(', ');
}

export function encodeUrl(text: string): string {
  if (/\p{Surrogate}/u.test(text)) fail('#VALUE!', 'The text holds half of a character.');
  // Excel also escapes the punctuation that `encodeURIComponent` leaves.
  return encodeURIComponent(text).replace(
    /[!'()*~]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

const HALF_WIDTH_KANA = { first: 0xff61, count: 63 };
let halfWidthForms: Map<string, string> | undefined;

/** Inverts Unicode's mapping of half-width kana to their usual forms. Voicing is a separate mark. */
function halfWidthKana(kana: string): string {
  const forms = (halfWidthForms ??= new Map(
    upTo(HALF_WIDTH_KANA.count)
      .map((offset) => String.fromCharCode(HALF_WIDTH_KANA.first + offset))
      .map((form) => [form.normalize('NFKC'), form]),
  ));
  const parts = [...kana.normalize('NFKD').trim()].map((part) => forms.get(part));
  return parts.includes(undefined) ? kana : parts.join('');
}

export function toHalfWidth(text: string): string {
  return text
    .replace(/[\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u3001\u3002\u300c\u300d\u309b\u309c\u30a1-\u30fc]/g, halfWidthKana);
}
