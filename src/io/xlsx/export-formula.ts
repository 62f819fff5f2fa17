import { readBoolean } from '../../formula/coerce.js';
import { parameterAt } from '../../formula/declaration.js';
import { MAX_FORMULA_LENGTH } from '../../formula/limits.js';
import { type Expression, functionName } from '../../formula/syntax/parse.js';
import { type Token, tokenize } from '../../formula/syntax/tokenize.js';
import type { DeclarationOf } from '../xlsx-support.js';
import {
  closingIndex,
  GIVES_ARRAY,
  GIVES_RANGE,
  NEWER_ARRAY_FUNCTIONS,
  operandsOf,
  setOf,
  treeOf,
} from './formula-tree.js';

export interface ExcelFormula {
  /** Without the `=`. */
  text: string;
  /** Whether Excel would read it differently unless it is stored as an array formula. */
  usesArrays: boolean;
}

const NOT_IN_EXCEL = setOf('FIT FORMAT SPRINTF');
const WORKSHEET_PREFIXED = setOf('FILTER SORT');

/** The functions that came after Excel 2007. */
const PREFIXED = setOf(
  `${NEWER_ARRAY_FUNCTIONS} BITAND BITOR BITXOR CEILING.MATH CONCAT COVARIANCE.P COVARIANCE.S DAYS FLOOR.MATH FORECAST.LINEAR ` +
    'IFNA IFS ISFORMULA ISOWEEKNUM MAXIFS MINIFS MODE.SNGL NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE ' +
    'PERCENTILE.EXC PERCENTILE.INC QUARTILE.EXC QUARTILE.INC RANK.AVG RANK.EQ STDEV.P STDEV.S SWITCH TEXTAFTER ' +
    'TEXTBEFORE TEXTJOIN UNICHAR UNICODE VAR.P VAR.S XLOOKUP XMATCH XOR',
);

/** In Excel the first argument of these can only be a reference. */
const NEEDS_REFERENCE = /^(AVERAGEIFS?|COUNTBLANK|COUNTIFS?|M..IFS|OFFSET|SUMIFS?|ROW|COLUMN)$/;

// Excel calls a file corrupt if a formula in it passes one of these.
const MAX_ARGUMENTS = 255;
const MAX_LITERAL_LENGTH = 255;
const MAX_CALL_DEPTH = 64;

function excelAccepts(expression: Expression, depth: number, declarationOf: DeclarationOf): boolean {
  if (expression.type === 'call') {
    const { name, args } = expression;
    const declaration = declarationOf(name);
    if (!declaration || NOT_IN_EXCEL.has(name) || ++depth > MAX_CALL_DEPTH) return false;
    const required = declaration.parameters.filter(({ optional }) => !optional).length;
    const { length } = args;
    if (length < required || length > MAX_ARGUMENTS || (length && !parameterAt(declaration, length - 1)))
      return false;
    if (declaration.repeating === 2 && name !== 'SORTBY' && (length - required) % 2) return false;
    if (
      name === 'LET' &&
      (length % 2 === 0 || args.some((each, at) => at % 2 === 0 && at < length - 1 && each?.type !== 'name'))
    ) {
      return false;
    }
    if (NEEDS_REFERENCE.test(name) && args[0] && !mayBeReference(args[0], declarationOf)) return false;
  }
  return operandsOf(expression, declarationOf).every(([operand]) =>
    excelAccepts(operand, depth, declarationOf),
  );
}

function mayBeReference(expression: Expression, declarationOf: DeclarationOf): boolean {
  if (expression.type === 'call')
    return /^(CHOOSE|DROP|IFS?|LET|SWITCH|TAKE)$/.test(expression.name) || GIVES_RANGE.has(expression.name);
  return (
    expression.type !== 'constant' && operandsOf(expression, declarationOf).every(([, isWhole]) => isWhole)
  );
}

function usesArrays(
  expression: Expression,
  isWhole: boolean,
  references: Token[],
  declarationOf: DeclarationOf,
): boolean {
  const operands = operandsOf(expression, declarationOf);
  const name = expression.type === 'call' ? expression.name : '';
  const isRange =
    expression.type === 'reference'
      ? references[expression.index].text.includes(':')
      : GIVES_RANGE.has(name) || (expression.type === 'chain' && operands[0][1]);
  return (
    (isRange && !isWhole) ||
    GIVES_ARRAY.has(name) ||
    operands.some(([operand, isWhole]) =>
      usesArrays(operand, isWhole && !/^(ROW|COLUMN)$/.test(name), references, declarationOf),
    )
  );
}

/** The index of the last token of what `@` applies to, which starts at `index`. */
function operandEnd(tokens: Token[], index: number): number {
  while (tokens[index].type === 'space' || '+-@'.includes(tokens[index].text)) index++;
  if (tokens[index].type === 'function') index++;
  if (tokens[index].text === '(') index = closingIndex(tokens, index);
  if (tokens[index].text === '{') while (tokens[index].text !== '}') index++;
  if (tokens[index + 1]?.text === '#') index++;
  return tokens[index + 1]?.text === ':' ? operandEnd(tokens, index + 2) : index;
}

function excelName(name: string): string {
  return (WORKSHEET_PREFIXED.has(name) ? '_xlfn._xlws.' : PREFIXED.has(name) ? '_xlfn.' : '') + name;
}

/** A formula as a file spells it; `undefined` if Excel cannot hold it. Only built-in functions are declared. */
export function exportFormula(formula: string, declarationOf: DeclarationOf): ExcelFormula | undefined {
  const tree = treeOf(formula);
  if (!tree || !excelAccepts(tree, 0, declarationOf)) return undefined;
  const tokens = tokenize(formula).slice(1);
  const hasLet = tokens.some((token) => token.type === 'function' && functionName(token) === 'LET');
  const pieces: string[] = [];
  let inBraces = false;
  for (const token of tokens) {
    const { type, text } = token;
    if (type === 'text' && text.replaceAll('""', '"').length - 2 > MAX_LITERAL_LENGTH) return undefined;
    if (type === 'number' ? !isFinite(+text) : type === 'error' && /CYCLE|ERROR|SPILL|CALC/i.test(text))
      return undefined;
    if (text === '{' || text === '}') inBraces = text === '{';
    if (type === 'function') pieces.push(excelName(functionName(token)));
    else if (type === 'name' && readBoolean(text) === undefined) pieces.push(hasLet ? `_xlpm.${text}` : text);
    else if (type === 'space') pieces.push(text.replace(/[^\n]/g, ' '));
    else pieces.push(type === 'text' ? text : text === ';' && !inBraces ? ',' : text.toUpperCase());
  }
  for (const [index, { text }] of tokens.entries()) {
    if (text === '#') {
      if (!/^(reference|name)$/.test(tokens[index - 1].type)) return undefined;
      pieces[index - 1] = `_xlfn.ANCHORARRAY(${pieces[index - 1]})`;
      pieces[index] = pieces[index].slice(1);
    } else if (text === '@') {
      pieces[index] = '_xlfn.SINGLE(';
      pieces[operandEnd(tokens, index + 1)] += ')';
    }
  }
  const text = pieces.join('').trim();
  const references = tokens.filter(({ type }) => type === 'reference');
  const hasArray = tokens.some(({ text }) => text === '#' || text === '{');
  return text.length < MAX_FORMULA_LENGTH
    ? { text, usesArrays: hasArray || usesArrays(tree, tree.type === 'call', references, declarationOf) }
    : undefined;
}
