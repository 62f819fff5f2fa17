import type { Position } from '../area.js';
import type { Lazy } from '../declaration.js';
import type { Expression } from '../syntax/expression.js';
import type { Formula } from '../syntax/formula.js';
import { parse } from '../syntax/parse.js';
import type { Operand } from '../value-grid.js';
import { asCellError } from '../value.js';
import { Compiler } from './compiler.js';
import { type Environment, Linker } from './linker.js';
import type { Program, ReferenceUse } from './program.js';

function givesDates(expression: Expression, environment: Environment): boolean {
  switch (expression.type) {
    case 'constant':
    case 'array':
      return false;
    case 'call': {
      const declaration = environment.declarationOf(expression.name);
      return !declaration || !!declaration.date;
    }
    case 'chain':
      return '+-/: '.includes(expression.operators.at(-1)!);
    case 'unary':
      return '+@#'.includes(expression.operator);
    default:
      return true;
  }
}

function build(
  formula: Formula,
  { row, column }: Position,
  sheet: number,
  use: ReferenceUse,
  linker: Linker,
): Program {
  const compiler = new Compiler(linker, sheet);
  const expression = parse(formula.textAt(row, column));
  let evaluate!: Lazy;
  const depth = compiler.measureDepth(() => {
    evaluate = compiler.compile(expression, use, { formula, isName: false, sheet, variables: [] });
  });
  compiler.finish();
  const { precedents, volatile, readsPositions, environment } = linker;
  return {
    evaluate,
    precedents,
    volatile,
    readsPositions,
    givesDates: givesDates(expression, environment),
    depth,
    isCurrent: linker.finish(),
  };
}

/** Closure compilation of a formula's template. A formula that does not parse evaluates to its syntax error. */
export function compile(
  formula: Formula,
  position: Position,
  sheet: number,
  use: ReferenceUse,
  environment: Environment,
): Program {
  const linker = new Linker(environment);
  try {
    return build(formula, position, sheet, use, linker);
  } catch (thrown) {
    asCellError(thrown);
    const { runtime } = environment;
    // The message has a character position, which differs among the formulas of one template.
    const evaluate = (): Operand => {
      try {
        return build(runtime.formula, runtime, sheet, use, new Linker(environment)).evaluate();
      } catch (error) {
        return asCellError(error);
      }
    };
    return {
      evaluate,
      precedents: [],
      volatile: false,
      readsPositions: false,
      givesDates: false,
      depth: 1,
      isCurrent: linker.finish(),
    };
  }
}
