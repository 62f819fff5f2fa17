import type { Expression, Spans } from '../../../formula/syntax/expression.js';
import { parse } from '../../../formula/syntax/parse.js';
import { asCellError } from '../../../formula/value.js';

/** A formula with its syntax tree, so that parts of its text can be edited and the rest left as written. */
export interface ParsedFormula {
  /** With the `=`. */
  text: string;
  tree: Expression;
  spans: Spans;
}

/** `end` is exclusive. */
export type TextEdit = [start: number, end: number, replacement: string];

/** `undefined` on a syntax error. */
export function parseFormula(text: string): ParsedFormula | undefined {
  const spans: Spans = new Map();
  try {
    return { text, tree: parse(text, spans), spans };
  } catch (thrown) {
    asCellError(thrown);
    return undefined;
  }
}

export function textOf({ text, spans }: ParsedFormula, expression: Expression): string {
  return text.slice(...spans.get(expression)!);
}

/** The edits must not overlap. Insertions at one offset keep their order, and precede a replacement there. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let edited = '';
  let position = 0;
  const ordered = [...edits].sort((first, second) => first[0] - second[0] || first[1] - second[1]);
  for (const [start, end, replacement] of ordered) {
    edited += text.slice(position, start) + replacement;
    position = end;
  }
  return edited + text.slice(position);
}

export function literalNumber(expression: Expression | undefined): number | undefined {
  return expression?.type === 'constant' && typeof expression.value === 'number'
    ? expression.value
    : undefined;
}
