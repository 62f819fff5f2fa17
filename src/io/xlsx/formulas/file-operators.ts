// A file stores the newer operators as calls: `A1#` is `ANCHORARRAY(A1)`, and `@A1:A9` is `SINGLE(A1:A9)`.
import { childrenOf, type Expression } from '../../../formula/syntax/expression.js';
import { applyEdits, type ParsedFormula, type TextEdit } from './parsed-formula.js';

/** The TRIMRANGE arguments equivalent to `A1.:A9`, `A1:.A9` and `A1.:.A9`. */
const TRIMS: ReadonlyMap<string, string> = new Map([
  ['_TRO_LEADING', '1,1'],
  ['_TRO_TRAILING', '2,2'],
  ['_TRO_ALL', '3,3'],
]);

export function isFileOperator(name: string): boolean {
  return name === 'ANCHORARRAY' || name === 'SINGLE' || TRIMS.has(name);
}

function bindsTightly(expression: Expression): boolean {
  if (expression.type === 'chain') return ': '.includes(expression.operators[0]);
  return expression.type !== 'unary';
}

/** The texts that replace `NAME(` and `)` around the operand. */
function surroundings(name: string, operand: Expression): [before: string, after: string] {
  if (name === 'ANCHORARRAY') return operand.type === 'chain' ? ['(', ')#'] : ['', '#'];
  if (name === 'SINGLE') return bindsTightly(operand) ? ['@', ''] : ['@(', ')'];
  return ['TRIMRANGE(', `,${TRIMS.get(name)})`];
}

export function callsToOperators({ text, tree, spans }: ParsedFormula): string {
  const edits: TextEdit[] = [];
  const visit = (expression: Expression, isRangeEnd: boolean): void => {
    const children = childrenOf(expression);
    if (expression.type === 'call' && isFileOperator(expression.name) && children.length === 1) {
      const [start, end] = spans.get(expression)!;
      const [operandStart, operandEnd] = spans.get(children[0])!;
      const [before, after] = surroundings(expression.name, children[0]);
      // `@` binds more loosely than `:`.
      const [opening, closing] = isRangeEnd && expression.name === 'SINGLE' ? ['(', ')'] : ['', ''];
      edits.push([start, operandStart, opening + before], [operandEnd, end, after + closing]);
    }
    for (const child of children) visit(child, expression.type === 'chain' && bindsTightly(expression));
  };
  visit(tree, false);
  return applyEdits(text, edits);
}

export function operatorsToCalls({ text, tree, spans }: ParsedFormula): string {
  const edits: TextEdit[] = [];
  const visit = (expression: Expression): void => {
    if (expression.type !== 'unary' || !'@#'.includes(expression.operator)) {
      return childrenOf(expression).forEach(visit);
    }
    const [start, end] = spans.get(expression)!;
    const isSpill = expression.operator === '#';
    edits.push(isSpill ? [start, start, '_xlfn.ANCHORARRAY('] : [start, start + 1, '_xlfn.SINGLE(']);
    visit(expression.operand);
    edits.push([isSpill ? end - 1 : end, end, ')']);
  };
  visit(tree);
  return applyEdits(text, edits);
}

/** Removes every `@`, which an ordinary formula in a file leaves implicit. */
export function withoutIntersections({ text, tree, spans }: ParsedFormula): string {
  const edits: TextEdit[] = [];
  const visit = (expression: Expression): void => {
    if (expression.type === 'unary' && expression.operator === '@') {
      const [start, end] = spans.get(expression)!;
      const [operandStart, operandEnd] = spans.get(expression.operand)!;
      if (expression === tree) edits.push([start, operandStart, ''], [operandEnd, end, '']);
      else edits.push([start, start + 1, '']);
    }
    childrenOf(expression).forEach(visit);
  };
  visit(tree);
  return applyEdits(text, edits);
}
