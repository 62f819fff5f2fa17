// What both directions of formula translation ask of a syntax tree.
import { type Declaration, parameterAt } from '../../formula/declaration.js';
import { type Expression, parse } from '../../formula/syntax/parse.js';
import type { Token } from '../../formula/syntax/tokenize.js';
import { caught } from '../../formula/value.js';
import type { DeclarationOf } from '../xlsx-support.js';

export function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(' '));
}

export const NEWER_ARRAY_FUNCTIONS: string =
  'CHOOSECOLS CHOOSEROWS DROP HSTACK LET SEQUENCE SORTBY TAKE TEXTSPLIT TOCOL TOROW UNIQUE VSTACK';
export const GIVES_ARRAY: ReadonlySet<string> = setOf(
  `${NEWER_ARRAY_FUNCTIONS} FILTER FREQUENCY MMULT SORT TRANSPOSE`,
);
export const GIVES_RANGE: ReadonlySet<string> = setOf('INDEX INDIRECT OFFSET XLOOKUP');

/** `undefined` for a formula with a syntax error. */
export function treeOf(formula: string): Expression | undefined {
  try {
    return parse(formula);
  } catch (thrown) {
    caught(thrown);
    return undefined;
  }
}

function takesWhole(declaration: Declaration | undefined, index: number): boolean {
  if (!declaration) return true;
  const { name } = declaration;
  const type = parameterAt(declaration, index)?.type;
  if (type !== 'raw') return type === 'grid' || type === 'reference' || type === 'place';
  // IF, EDATE and others take an operand as it is only to treat a single value in a way of their own.
  return declaration.repeating
    ? !/^(CHOOSE|SWITCH)$/.test(name)
    : /^(LARGE|SMALL|PERCENTILE|QUARTILE|[HV]LOOKUP|TYPE)/.test(name);
}

/**
 * The operands of an expression, each with whether it is taken whole, as SUM takes a range. An operand that is
 * not is where Excel's older formulas and its array formulas differ: they take one cell of it, or each in turn.
 */
export function operandsOf(
  expression: Expression,
  declarationOf: DeclarationOf,
): [operand: Expression, isWhole: boolean][] {
  switch (expression.type) {
    case 'unary':
      return [[expression.operand, '@#'.includes(expression.operator)]];
    case 'chain':
      return expression.operands.map((operand) => [operand, ': '.includes(expression.operators[0])]);
    case 'call': {
      const { name, args } = expression;
      return args.flatMap((argument, index): [Expression, boolean][] =>
        argument ? [[argument, takesWhole(declarationOf(name), index)]] : [],
      );
    }
    default:
      return [];
  }
}

/** The index of the parenthesis that closes the one at `opening`, or else of the last token. */
export function closingIndex(tokens: Token[], opening: number): number {
  let depth = 0;
  for (let index = opening; index < tokens.length; index++) {
    depth += +(tokens[index].text === '(') - +(tokens[index].text === ')');
    if (!depth) return index;
  }
  return tokens.length - 1;
}
