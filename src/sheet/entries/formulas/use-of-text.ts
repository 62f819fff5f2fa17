import { type Parameter, parameterAt } from '../../../formula/declaration.js';
import type { FormulaLanguage } from './language.js';
import type { PlacedToken } from './place-tokens.js';

/** How a quoted text will be read. A `code` is a number format. */
export type Use = 'criterion' | 'number' | 'code' | 'text' | 'unknown';

/** Functions whose first argument may be text, in order to read a number from it. */
const READERS: readonly string[] = ['VALUE', 'DATEVALUE', 'TIMEVALUE', 'TEXT'];
const ARITHMETIC = /^[-+*/^]$/;
const ARGUMENT_EDGE = /^[(){},;]$/;
const QUOTED_COMPARISON = /^"(<>|[<>]=?|=)"$/;

function takesNumber({ name, type, takes, emptyIsAbsent }: Parameter): boolean {
  if (type === 'number' || type === 'integer' || name === 'holidays') return true;
  // These coerce for themselves: the terms of a total, and the strict arguments of EDATE and its kin.
  const isStrict = takes === 'value' && emptyIsAbsent && name !== 'field';
  return type === 'raw' && (name === 'number' || isStrict);
}

/** The call that a token is in, seen through an array constant, and which of its arguments. */
function callAround({ enclosure, argument }: PlacedToken): [callee: string | undefined, argument: number] {
  return enclosure?.bracket === '{'
    ? [enclosure.outer?.callee, enclosure.argument]
    : [enclosure?.callee, argument];
}

/** The use of the quoted text at `index`, among tokens without their spaces. */
export function useOfText(tokens: readonly PlacedToken[], index: number, language: FormulaLanguage): Use {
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
  if (READERS.includes(callee)) return argument === 0 ? 'number' : 'code';
  // In an array, a total passes over text.
  const isPassedOver = tokens[index].enclosure?.bracket === '{' && parameter.takes === 'range';
  if (takesNumber(parameter) && !isPassedOver) return 'number';
  return parameter.type === 'text' ? 'text' : 'unknown';
}
