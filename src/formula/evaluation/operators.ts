import { BINARY_OPERATORS, type BinaryOperator, negate } from '../arithmetic/operators.js';
import type { Lazy } from '../declaration.js';
import { unwrap } from '../value-grid.js';
import type { ReferenceUse } from './program.js';
import { implicitIntersection, REFERENCE_OPERATORS, spilledRange } from './references/reference-operators.js';
import { countWork, type Runtime } from './runtime.js';

export function useOfOperands(operator: string): ReferenceUse {
  return operator in REFERENCE_OPERATORS || operator === '#' || operator === '@' ? 'reference' : 'value';
}

export function compileChain(symbols: readonly string[], operands: readonly Lazy[], runtime: Runtime): Lazy {
  const operators = symbols.map(operatorFor);
  return operators.length === 1
    ? compilePair(operators[0], operands, runtime)
    : leftFold(operators, operands, runtime);
}

function operatorFor(symbol: string): BinaryOperator {
  return BINARY_OPERATORS[symbol] ?? REFERENCE_OPERATORS[symbol];
}

function compilePair(operator: BinaryOperator, [first, second]: readonly Lazy[], runtime: Runtime): Lazy {
  return () => countWork(operator(first(), second(), runtime), runtime);
}

function leftFold(operators: readonly BinaryOperator[], operands: readonly Lazy[], runtime: Runtime): Lazy {
  const [first] = operands;
  return () => {
    let result = first();
    for (let index = 0; index < operators.length; index++) {
      result = countWork(operators[index](result, operands[index + 1](), runtime), runtime);
    }
    return result;
  };
}

export function compileUnary(operator: string, operand: Lazy, use: ReferenceUse, runtime: Runtime): Lazy {
  switch (operator) {
    case '-':
      return () => negate(operand(), runtime);
    case '%':
      return compileChain(['/'], [operand, () => 100], runtime);
    case '#':
      return () => spilledRange(operand());
    case '@':
      return use === 'value'
        ? () => unwrap(implicitIntersection(operand(), runtime))
        : () => implicitIntersection(operand(), runtime);
    default:
      return operand;
  }
}
