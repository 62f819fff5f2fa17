import { parseArea } from '../../formula/address.js';
import type { Area } from '../../formula/area.js';
import { bodyOf, tokenize } from '../../formula/syntax/tokenize.js';

const REFERENCE_COLORS = 6;

/** A stretch of a formula. A reference has its area, and a colour that every mention of that area shares. */
export interface Piece {
  text: string;
  start: number;
  area?: Area;
  /** Such as `Rates!`, or empty. */
  prefix?: string;
  color?: number;
}

/** The text cut at its references. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  const seen: string[] = [];
  let start = 0;
  for (const token of text[0] === '=' ? tokenize(text) : []) {
    const area = token.type === 'reference' && parseArea(bodyOf(token));
    if (!area) continue;
    const key = JSON.stringify([token.prefix.toUpperCase(), area]);
    if (!seen.includes(key)) seen.push(key);
    pieces.push(
      { text: text.slice(start, token.start), start },
      {
        text: token.text,
        start: token.start,
        area,
        prefix: token.prefix,
        color: seen.indexOf(key) % REFERENCE_COLORS,
      },
    );
    start = token.start + token.text.length;
  }
  return [...pieces, { text: text.slice(start), start }];
}

/** A formula up to some point, with each string, quoted sheet name and table column emptied; `undefined` if that point is inside a string or no formula. */
function codeOf(text: string): string | undefined {
  const code = text.replace(/"[^"]*"|'[^'"]*'(?=!)|\[[^[\]]*\]/g, '0');
  return text[0] === '=' && !/["']/.test(code) ? code : undefined;
}

/** Whether a reference could be put between two parts of a formula. */
export function expectsReference(before: string, after: string): boolean {
  return /[-+*/^&=<>(,;:@]\s*$/.test(codeOf(before) ?? '') && !/^[\w$"(]/.test(after);
}

/** What separates arguments in a formula: what it has already, else what people write where that is the decimal mark. */
export function argumentSeparator(text: string, decimal: string): string {
  const code = text.replace(/"[^"]*"|\{[^}]*\}|\[[^\]]*\]/g, '');
  return code.includes(';') || (decimal === ',' && !/,(?!\d)/.test(code)) ? ';' : ',';
}

/** The start of a name that the text ends with, where a function could stand. */
export function wordAtEnd(before: string): string {
  return /[-+*/^&=<>(,;@\s]([\p{L}_][\p{L}\p{N}_.]*)$/u.exec(codeOf(before) ?? '')?.[1] ?? '';
}

/** The brackets that are still open at the end of the text, innermost last, each with its function and argument. */
export function openCalls(before: string): { name: string; argument: number }[] {
  const calls = [];
  for (const [sign, name = ''] of (codeOf(before) ?? '').matchAll(/([\w.]+)?[({]|[)},;]|[\w.]+/g)) {
    if (/[({]/.test(sign)) calls.push({ name: name.toUpperCase(), argument: 0 });
    else if (/[)}]/.test(sign)) calls.pop();
    else if (/[,;]/.test(sign) && calls.length) calls.at(-1)!.argument++;
  }
  return calls;
}

/** What F4 makes of a reference: `A1`, `$A$1`, `A$1`, `$A1`, and round again. */
export function cycleAnchors(reference: string): string {
  const [first] = reference.split(':');
  const isColumnFixed = /\$[a-z]/i.test(first);
  const isRowFixed = /\$\d/.test(first);
  const isCell = /[a-z]\$?\d/i.test(first);
  const fixesRow = isCell ? isColumnFixed === isRowFixed : !isRowFixed;
  return reference
    .replaceAll('$', '')
    .replace(/[a-z]+|\d+/gi, (part) => ((+part ? fixesRow : !isColumnFixed) ? `$${part}` : part));
}
