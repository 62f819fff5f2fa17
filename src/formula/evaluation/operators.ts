import { BINARY_OPERATORS, negate } from '../arithmetic/operators.js';
import type { Context } from '../context.js';
import type { Lazy } from '../declaration.js';
import { unwrap } from '../grid.js';
import type { Use } from './program.js';
import { implicitIntersection, REFERENCE_OPERATORS, spilledRange } from './references/reference-operators.js';

export function useOfOperands(operator: string): Use {
  return operator in REFERENCE_OPERATORS || operator === '#' || operator === '@' ? 'reference' : 'value';
}

export function compileChain(symbols: readonly string[], operands: readonly Lazy[], context: Context): Lazy {
  const operators = symbols.map((symbol) => BINARY_OPERATORS[symbol] ?? REFERENCE_OPERATORS[symbol]);
  const [first, second] = operands;
  const [operator] = operators;
  if (operators.length === 1) return () => operator(first(), second(), context);
  return () => {
    let result = first();
    for (let index = 0; index < operators.length; index++) {
      result = operators[index](result, operands[index + 1](), context);
    }
    return result;
  };
}

export function compileUnary(operator: string, operand: Lazy, use: Use, context: Context): Lazy {
  switch (operator) {
    case '-':
      return () => negate(operand(), context);
    case '%':
      return compileChain(['/'], [operand, () => 100], context);
    case '#':
      return () => spilledRange(operand());
    case '@':
      return use === 'value'
        ? () => unwrap(implicitIntersection(operand(), context))
        : () => implicitIntersection(operand(), context);
    default:
      return operand;
  }
}
