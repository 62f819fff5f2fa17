import { parseArea } from '../../formula/address.js';
import type { Area } from '../../formula/area.js';
import { bodyOf, tokenize } from '../../formula/syntax/tokenize.js';

const REFERENCE_COLORS = 6;

/** Part of a formula's text. A reference has an area, and a colour shared by every mention of that area. */
export interface FormulaSegment {
  text: string;
  start: number;
  area?: Area;
  /** Such as `Rates!`, or empty. */
  prefix?: string;
  color?: number;
}

export function segmentsOf(text: string): FormulaSegment[] {
  const segments: FormulaSegment[] = [];
  const seen: string[] = [];
  let start = 0;
  for (const token of text[0] === '=' ? tokenize(text) : []) {
    const area = token.type === 'reference' && parseArea(bodyOf(token));
    if (!area) continue;
    const key = JSON.stringify([token.prefix.toUpperCase(), area]);
    if (!seen.includes(key)) seen.push(key);
    segments.push(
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
  return [...segments, { text: text.slice(start), start }];
}

/** Replaces strings, quoted sheet names and table columns by `0`. `undefined` for no formula or an open quote. */
function maskQuoted(text: string): string | undefined {
  const code = text.replace(/"[^"]*"|'[^'"]*'(?=!)|\[[^[\]]*\]/g, '0');
  return text[0] === '=' && !/["']/.test(code) ? code : undefined;
}

/** Whether a reference fits between the texts before and after the caret. */
export function expectsReference(before: string, after: string): boolean {
  return /[-+*/^&=<>(,;:@]\s*$/.test(maskQuoted(before) ?? '') && !/^[\w$"(]/.test(after);
}

/** A semicolon if the formula has one, or if `decimal` is a comma and no comma separates arguments yet. */
export function argumentSeparator(text: string, decimal: string): string {
  const code = text.replace(/"[^"]*"|\{[^}]*\}|\[[^\]]*\]/g, '');
  return code.includes(';') || (decimal === ',' && !/,(?!\d)/.test(code)) ? ';' : ',';
}

/** The partly typed name at the end of the text, if a function could stand there. */
export function wordAtEnd(before: string): string {
  return /[-+*/^&=<>(,;@\s]([\p{L}_][\p{L}\p{N}_.]*)$/u.exec(maskQuoted(before) ?? '')?.[1] ?? '';
}

/** The brackets that are still open at the end of the text, innermost last, each with its function and argument. */
export function openCalls(before: string): { name: string; argument: number }[] {
  const calls = [];
  for (const [token, name = ''] of (maskQuoted(before) ?? '').matchAll(/([\w.]+)?[({]|[)},;]|[\w.]+/g)) {
    if (/[({]/.test(token)) calls.push({ name: name.toUpperCase(), argument: 0 });
    else if (/[)}]/.test(token)) calls.pop();
    else if (/[,;]/.test(token) && calls.length) calls.at(-1)!.argument++;
  }
  return calls;
}

/** The next form in F4's cycle: `A1`, `$A$1`, `A$1`, `$A1`. */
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
