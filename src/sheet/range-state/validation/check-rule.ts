import {
  anyText,
  byType,
  type Check,
  constant,
  flag,
  formulaText,
  listOf,
  numberOrFormula,
  type Schema,
} from '../checks.js';
import type { Bound, Rule } from './types.js';

const MAX_CHOICES = 32_767;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

const COMMON: Schema = { required: flag, message: anyText, prompt: anyText, strict: flag };

function boundsSchema(bound: Check<Bound>): [Schema, Schema] {
  return [{}, { min: bound, max: bound, exclusive: flag, outside: flag, ...COMMON }];
}

const dateBound: Check<Bound> = (value, name) =>
  typeof value === 'string' && ISO_DATE.test(value) ? value : numberOrFormula(value, name);

const checkSchema = byType<Rule>({
  list: [{}, { values: listOf(constant, 1, MAX_CHOICES), formula: formulaText, ...COMMON }],
  checkbox: [{}, COMMON],
  any: [{}, COMMON],
  formula: [{ formula: formulaText }, COMMON],
  number: boundsSchema(numberOrFormula),
  integer: boundsSchema(numberOrFormula),
  date: boundsSchema(dateBound),
  length: boundsSchema(numberOrFormula),
});

export function checkRule(given: unknown): Rule {
  const rule = checkSchema(given, 'rule');
  if (rule.type === 'list' && !rule.values === !rule.formula)
    throw new TypeError('A list rule takes either values or a formula.');
  return rule;
}
