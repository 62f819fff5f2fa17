import {
  anyText,
  byType,
  type Check,
  constant,
  flag,
  formulaText,
  listOf,
  type Members,
  numberOrFormula,
} from '../checks.js';
import type { Bound, Rule } from './types.js';

const MAX_CHOICES = 32_767;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

const COMMON: Members = { required: flag, message: anyText, prompt: anyText, strict: flag };

function rangeOf(bound: Check<Bound>): [Members, Members] {
  return [{}, { min: bound, max: bound, exclusive: flag, outside: flag, ...COMMON }];
}

const dateBound: Check<Bound> = (value, name) =>
  typeof value === 'string' && ISO_DATE.test(value) ? value : numberOrFormula(value, name);

const checkShape = byType<Rule>({
  list: [{}, { values: listOf(constant, 1, MAX_CHOICES), formula: formulaText, ...COMMON }],
  checkbox: [{}, COMMON],
  any: [{}, COMMON],
  formula: [{ formula: formulaText }, COMMON],
  number: rangeOf(numberOrFormula),
  integer: rangeOf(numberOrFormula),
  date: rangeOf(dateBound),
  length: rangeOf(numberOrFormula),
});

export function checkRule(given: unknown): Rule {
  const rule = checkShape(given, 'rule');
  if (rule.type === 'list' && !rule.values === !rule.formula)
    throw new TypeError('A list rule takes either values or a formula.');
  return rule;
}
