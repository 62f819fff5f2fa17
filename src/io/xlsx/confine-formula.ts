// Every formula here may spill. These keep Excel's two older kinds within the cells that they had.
import { parseArea } from '../../formula/address.js';
import { type Area, heightOf, widthOf } from '../../formula/area.js';
import { Matrix } from '../../formula/grid.js';
import type { Expression } from '../../formula/syntax/parse.js';
import { tokenize } from '../../formula/syntax/tokenize.js';
import type { DeclarationOf } from '../xlsx-support.js';
import { GIVES_ARRAY, GIVES_RANGE, operandsOf } from './formula-tree.js';

/** The expression and those inside it whose size becomes the size of its result. */
function sizingParts(expression: Expression, declarationOf: DeclarationOf): Expression[] {
  return [
    expression,
    ...operandsOf(expression, declarationOf).flatMap(([operand, isWhole]) =>
      isWhole ? [] : sizingParts(operand, declarationOf),
    ),
  ];
}

function callsAny(parts: Expression[], test: (name: string) => boolean): boolean {
  return parts.some((part) => part.type === 'call' && test(part.name));
}

/** An ordinary formula reads one cell of a range that stands where a value belongs. Excel shows the same `@`. */
export function confineToCell(formula: string, tree: Expression, declarationOf: DeclarationOf): string {
  const parts = sizingParts(tree, declarationOf);
  if (formula.includes(':')) {
    const indexes = new Set(parts.map((part) => part.type === 'reference' && part.index));
    let index = 0;
    formula = tokenize(formula)
      .map(({ type, text }) =>
        type === 'reference' && indexes.has(index++) && text.includes(':') ? `@${text}` : text,
      )
      .join('');
  }
  return callsAny(parts, (name) => /^(FREQUENCY|MMULT|TRANSPOSE)$/.test(name))
    ? `=@(${formula.slice(1)})`
    : formula;
}

/** `undefined` if the result is smaller than the area, which Excel fills by repeating it or with #N/A. */
export function confineToArea(
  formula: string,
  tree: Expression,
  area: Area,
  declarationOf: DeclarationOf,
): string | undefined {
  const [height, width] = [heightOf(area), widthOf(area)];
  const clipped = `=TAKE(${formula.slice(1)},${height},${width})`;
  const parts = sizingParts(tree, declarationOf);
  const mayGiveRange = (name: string): boolean => height * width > 1 && GIVES_RANGE.has(name);
  const isNumbering = (name: string): boolean => /^(ROW|COLUMN)$/.test(name) && formula.includes(':');
  if (callsAny(parts, (name) => GIVES_ARRAY.has(name) || mayGiveRange(name) || isNumbering(name)))
    return clipped;
  const references = tokenize(formula).filter(({ type }) => type === 'reference');
  let [rows, columns] = [1, 1];
  for (const part of parts) {
    const range = part.type === 'reference' && parseArea(references[part.index].text);
    const array = part.type === 'constant' && part.value instanceof Matrix && part.value;
    rows = Math.max(rows, range ? heightOf(range) : array ? array.rows : 1);
    columns = Math.max(columns, range ? widthOf(range) : array ? array.columns : 1);
  }
  if (rows < height || columns < width) return undefined;
  return rows === height && columns === width ? formula : clipped;
}
