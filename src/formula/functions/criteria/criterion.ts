import { cached } from '../../../format/cache.js';
import { readBoolean, textToNumber } from '../../coerce.js';
import { readDate } from '../../reading/read-date.js';
import { readNumber } from '../../reading/read-number.js';
import { readError, type Value } from '../../value.js';
import { compareInOrder, equalTo, type Test } from '../order.js';
import type { AccessMethod, QueryCondition } from '../query/condition.js';
import { hasWildcards, matchesPattern } from '../wildcards.js';

type Comparand = Exclude<Value, null>;

/** Matches the operator at the start of a criterion. The match may be empty. */
export const CRITERION_OPERATOR: RegExp = /^(<>|[<>]?=?)/;

/** `""` also matches empty text, which `"="` and `"<>"` count as filled. Nothing is above or below a blank. */
function blankTest(operator: string): Test {
  if (operator === '<>') return (value) => value !== null;
  if (operator === '') return (value) => value === null || value === '';
  return (value) => operator === '=' && value === null;
}

/** After `<` or `>`, `10,5` or `31.12.2024` is unambiguous in any locale. After `=` it could be a list or a code. */
function parseForeignBound(text: string): number | undefined {
  if (/^\d\d?\.\d\d?\.\d{4}$/.test(text)) return readDate(text, 'de');
  return text.includes(',') ? (readNumber(text, 'de') ?? readNumber(text, 'fr')) : undefined;
}

function comparison(name: string, operator: string, operand: Comparand): QueryCondition {
  const [below, same, above] = [...'<=>'].map((sign) => operator.includes(sign));
  const test: Test = (value) => {
    if (value === null || typeof value !== typeof operand) return false;
    const order = compareInOrder(value, operand);
    return order < 0 ? below : order > 0 ? above : same;
  };
  return { name, test, operand, access: 'order' };
}

function equality(name: string, isNegated: boolean, operand: Comparand): QueryCondition {
  const isPattern = typeof operand === 'string' && hasWildcards(operand);
  const equals = isPattern ? matchesPattern(operand) : equalTo(operand);
  const access: AccessMethod = isPattern ? 'pattern' : 'key';
  if (isNegated) {
    return {
      name,
      test: (value) => !equals(value),
      operand,
      access: isPattern ? 'test' : 'order',
      negatedAccess: access,
    };
  }
  if (typeof operand !== 'number') return { name, test: equals, operand, access };
  // Only here does Excel read a cell's text as a number: the text "5" meets both "=5" and "<>5".
  const test: Test = (value) => equals(typeof value === 'string' ? (textToNumber(value) ?? value) : value);
  return { name, test, operand, access: 'numeric key' };
}

const parseText: (criterion: string) => QueryCondition = cached((criterion) => {
  const name = `criterion ${criterion}`;
  const operator = CRITERION_OPERATOR.exec(criterion)![0];
  const text = criterion.slice(operator.length);
  if (!text) return { name, test: blankTest(operator), operand: null, access: 'test' };
  const operand = textToNumber(text) ?? readBoolean(text) ?? readError(text);
  return /^[<>]=?$/.test(operator)
    ? comparison(name, operator, operand ?? parseForeignBound(text) ?? text)
    : equality(name, operator === '<>', operand ?? text);
});

/** Parses a criterion such as `5`, `">=5"`, `"a*"` or `"<>"`. A blank cell stands for 0. */
export function parseCriterion(criterion: Value): QueryCondition {
  return typeof criterion === 'string'
    ? parseText(criterion)
    : equality(`value ${criterion}`, false, criterion ?? 0);
}
