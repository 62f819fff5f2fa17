import { type Parameter, parameterAt } from '../../../formula/declaration.js';
import type { FormulaLanguage } from './language.js';
import type { NestedToken } from './nest-tokens.js';

/** How a formula reads a string literal. A `code` is a number format. */
export type TextRole = 'criterion' | 'number' | 'code' | 'text' | 'unknown';

/** Functions that parse a number from their first argument. */
const PARSERS: readonly string[] = ['VALUE', 'DATEVALUE', 'TIMEVALUE', 'TEXT'];
const ARITHMETIC = /^[-+*/^]$/;
const ARGUMENT_EDGE = /^[(){},;]$/;
const QUOTED_COMPARISON = /^"(<>|[<>]=?|=)"$/;

function takesNumber({ name, type, takes, emptyIsAbsent }: Parameter): boolean {
  if (type === 'number' || type === 'integer' || name === 'holidays') return true;
  // Raw parameters that the function coerces itself: SUM's terms, and the strict arguments of EDATE and the like.
  const isStrict = takes === 'value' && emptyIsAbsent && name !== 'field';
  return type === 'raw' && (name === 'number' || isStrict);
}

/** The function and argument index that a token belongs to, looking through an array constant. */
function callAround({ enclosure, argument }: NestedToken): [callee: string | undefined, argument: number] {
  return enclosure?.bracket === '{'
    ? [enclosure.outer?.callee, enclosure.argument]
    : [enclosure?.callee, argument];
}

/** The role of the string literal at `index`. `tokens` must have no spaces. */
export function textRole(tokens: readonly NestedToken[], index: number, language: FormulaLanguage): TextRole {
  const after = tokens[index + 1]?.text ?? ')';
  if (ARITHMETIC.test(tokens[index - 1].text) || ARITHMETIC.test(after)) return 'number';

  // A criterion may come in two parts, as in ">="&"01/04/2024".
  const isJoined = tokens[index - 1].text === '&' && QUOTED_COMPARISON.test(tokens[index - 2].text);
  const before = tokens[index - (isJoined ? 3 : 1)].text;
  const [callee, argument] = callAround(tokens[index]);
  if (!callee || !ARGUMENT_EDGE.test(before) || !ARGUMENT_EDGE.test(after)) return 'unknown';

  const declaration = language.declarationOf(callee);
  const parameter = declaration && parameterAt(declaration, argument);
  if (!parameter) return 'unknown';
  if (/^criteri/.test(parameter.name) && parameter.type !== 'grid') return 'criterion';
  if (isJoined) return 'unknown';
  if (PARSERS.includes(callee)) return argument === 0 ? 'number' : 'code';
  // Functions such as SUM skip text in an array.
  const isSkipped = tokens[index].enclosure?.bracket === '{' && parameter.takes === 'range';
  if (takesNumber(parameter) && !isSkipped) return 'number';
  return parameter.type === 'text' ? 'text' : 'unknown';
}
