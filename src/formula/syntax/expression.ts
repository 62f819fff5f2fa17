import type { Value } from '../value.js';
import type { TableReference } from './table-reference.js';

/** An `undefined` argument was left empty. */
export type Arguments = (Expression | undefined)[];

export type Expression =
  /** `literal` indexes the formula's numbers and texts outside arrays. */
  | { type: 'constant'; value: Value; literal?: number }
  /** The rows are equally long. */
  | { type: 'array'; rows: Value[][] }
  /** `index` indexes the formula's references. */
  | { type: 'reference'; index: number }
  | { type: 'name'; name: string; sheet?: string }
  | ({ type: 'table' } & TableReference)
  /** `name` is in upper case, and may be a variable or a defined name. */
  | { type: 'call'; name: string; args: Arguments }
  /** A call of any other value: `LAMBDA(x,x)(1)`, `Sheet2!Double(1)`. */
  | { type: 'invoke'; callee: Expression; args: Arguments }
  | { type: 'unary'; operator: string; operand: Expression }
  /** Left-associative operators of one precedence, flat to keep the tree shallow. `,` unites; a space intersects. */
  | { type: 'chain'; operators: string[]; operands: Expression[] };

/** Where each expression starts and ends in the text, without the parentheses around it. */
export type Spans = Map<Expression, [start: number, end: number]>;

export function childrenOf(expression: Expression): Expression[] {
  switch (expression.type) {
    case 'call':
      return expression.args.filter((argument) => !!argument);
    case 'invoke':
      return [expression.callee, ...expression.args.filter((argument) => !!argument)];
    case 'unary':
      return [expression.operand];
    case 'chain':
      return expression.operands;
    default:
      return [];
  }
}

/** Whether the syntax allows a reference as the result. `(1,5)` is not a union, so it does not parse. */
export function mayBeReference(expression: Expression): boolean {
  switch (expression.type) {
    case 'constant':
      return typeof expression.value === 'object';
    case 'array':
      return false;
    case 'unary':
      return '#@'.includes(expression.operator);
    case 'chain':
      return ': ,'.includes(expression.operators[0]);
    default:
      return true;
  }
}
