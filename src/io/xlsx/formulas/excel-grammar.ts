// Excel calls a file corrupt if one formula in it breaks its grammar, which is stricter than ours.
import { type Declaration, parameterAt } from '../../../formula/declaration.js';
import { SPECIALIST_NAMES } from '../../../formula/specialist/names.js';
import { type Arguments, childrenOf, type Expression } from '../../../formula/syntax/expression.js';
import { declaredVariable } from '../../../formula/syntax/variables.js';
import { CellError } from '../../../formula/value.js';
import type { DeclarationOf } from './symbol-table.js';

const MAX_ARGUMENTS = 255;
const MAX_CALL_DEPTH = 64;

const NOT_IN_EXCEL: ReadonlySet<string> = new Set(['FIT', 'FORMAT', 'SPRINTF']);

/** These functions return a reference when given one, though their declarations do not say so. */
const PASSES_REFERENCES: ReadonlySet<string> = new Set(
  'CHOOSE DROP IF IFS LET REDUCE SWITCH TAKE TRIMRANGE'.split(' '),
);

function isReference(expression: Expression | undefined, declarationOf: DeclarationOf): boolean {
  switch (expression?.type) {
    case undefined:
    case 'array':
      return false;
    case 'constant':
      return expression.value instanceof CellError && expression.value.code === '#REF!';
    case 'unary':
      return '#@'.includes(expression.operator);
    case 'chain':
      return ': ,'.includes(expression.operators[0]);
    case 'call': {
      const declaration = declarationOf(expression.name);
      if (!declaration) return !SPECIALIST_NAMES.has(expression.name);
      return declaration.gives === 'reference' || PASSES_REFERENCES.has(expression.name);
    }
    default:
      return true;
  }
}

/** Every argument of LAMBDA but the last, and every other argument of LET, must declare a distinct variable. */
function hasValidVariables(name: string, args: Arguments): boolean {
  const isLet = name === 'LET';
  const declarations = args.slice(0, -1).filter((_, index) => !isLet || index % 2 === 0);
  const variables = declarations.map(declaredVariable);
  if (isLet && (args.length < 3 || args.length % 2 === 0)) return false;
  return (
    args.length > 0 &&
    args.every(Boolean) &&
    variables.every((variable) => variable && !variable.includes('.')) &&
    new Set(variables).size === variables.length
  );
}

function fitsParameters(declaration: Declaration, args: Arguments, declarationOf: DeclarationOf): boolean {
  const { name, parameters, repeating } = declaration;
  if (name === 'LET' || name === 'LAMBDA') return hasValidVariables(name, args);
  const required = parameters.filter(({ optional }) => !optional).length;
  const endsInsidePair =
    repeating === 2 &&
    (args.length - parameters.length) % 2 !== 0 &&
    !parameterAt(declaration, args.length)!.optional;
  if (NOT_IN_EXCEL.has(name) || args.length < required || endsInsidePair) return false;
  return args.every((argument, index) => {
    const parameter = parameterAt(declaration, index);
    if (!parameter?.needsReference) return !!parameter;
    return argument ? isReference(argument, declarationOf) : parameter.optional;
  });
}

/** Checks only the tree. Tokens, such as sheet names, are checked as they are serialized. */
export function isExcelGrammar(
  expression: Expression,
  declarationOf: DeclarationOf,
  depth: number = 0,
): boolean {
  const children = childrenOf(expression);
  if (expression.type === 'call' || expression.type === 'invoke') {
    const declaration = expression.type === 'call' && declarationOf(expression.name);
    if (++depth > MAX_CALL_DEPTH || expression.args.length > MAX_ARGUMENTS) return false;
    if (declaration && !fitsParameters(declaration, expression.args, declarationOf)) return false;
  }
  const takesReferences =
    expression.type === 'chain'
      ? isReference(expression, declarationOf)
      : expression.type === 'unary' && expression.operator === '#';
  if (takesReferences && !children.every((child) => isReference(child, declarationOf))) return false;
  return children.every((child) => isExcelGrammar(child, declarationOf, depth));
}
