import { toText } from '../../../formula/coerce.js';
import { compareValues } from '../../../formula/compare.js';
import { foldCase } from '../../../formula/functions/wildcards.js';
import { CellError, type Value } from '../../../formula/value.js';
import type { RuleContext } from './rule-context.js';
import type { Comparison, Condition, TextTest } from './types.js';

/** Applies a comparison operator as a formula does. False if either value is an error. */
export function compares(first: Value, operator: Comparison, second: Value): boolean {
  if (first instanceof CellError || second instanceof CellError) return false;
  const order = compareValues(first, second);
  return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}

/** Case-insensitive. */
export function passesTextTest(text: string, test: TextTest, wanted: string): boolean {
  const [whole, part] = [foldCase(text), foldCase(wanted)];
  if (test === 'beginsWith') return whole.startsWith(part);
  return test === 'endsWith' ? whole.endsWith(part) : whole.includes(part) === (test === 'contains');
}

/** Inclusive, with the bounds in either order. `undefined` if any value is an error. */
function isBetween(value: Value, first: Value, second: Value): boolean | undefined {
  if ([value, first, second].some((each) => each instanceof CellError)) return undefined;
  const isWithin = (low: Value, high: Value): boolean =>
    compares(value, '>=', low) && compares(value, '<=', high);
  return isWithin(first, second) || isWithin(second, first);
}

function isRanked(
  value: number,
  context: RuleContext,
  isTop: boolean,
  count: number,
  percent?: boolean,
): boolean {
  const { sorted } = context.statistics();
  const wanted = percent ? Math.max(Math.floor((sorted.length * count) / 100), 1) : count;
  const rank = Math.min(wanted, sorted.length);
  return isTop ? value >= sorted[sorted.length - rank] : value <= sorted[rank - 1];
}

function isBeyondAverage(
  value: number,
  context: RuleContext,
  operator: Comparison,
  deviations: number = 0,
): boolean {
  const { mean, squares, count } = context.statistics().totals;
  const margin = deviations * Math.sqrt(squares / count);
  return compares(value, operator, operator[0] === '<' ? mean - margin : mean + margin);
}

export function meetsCondition(condition: Condition, context: RuleContext): boolean {
  const { value, resolve } = context;
  switch (condition.type) {
    case 'compare':
      return compares(value, condition.operator, resolve(condition.value));
    case 'between':
    case 'notBetween':
      return (
        isBetween(value, resolve(condition.min), resolve(condition.max)) === (condition.type === 'between')
      );
    case 'formula': {
      const result = resolve(condition.formula);
      return result === true || (typeof result === 'number' && result !== 0);
    }
    case 'blank':
    case 'notBlank':
      return !(value instanceof CellError) && !toText(value).trim() === (condition.type === 'blank');
    case 'error':
    case 'notError':
      return value instanceof CellError === (condition.type === 'error');
    case 'duplicate':
    case 'unique':
      return (
        value !== null &&
        value !== '' &&
        context.statistics().isRepeated(value) === (condition.type === 'duplicate')
      );
    case 'top':
    case 'bottom':
      return (
        typeof value === 'number' &&
        isRanked(value, context, condition.type === 'top', condition.count, condition.percent)
      );
    case 'average':
      return (
        typeof value === 'number' && isBeyondAverage(value, context, condition.operator, condition.deviations)
      );
    default:
      return value instanceof CellError
        ? condition.type === 'notContains'
        : passesTextTest(toText(value), condition.type, condition.text);
  }
}
