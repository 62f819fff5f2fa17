import { MAX_ROWS } from '../../../formula/limits.js';
import { compileFormat } from '../../display/cell-format.js';
import {
  anyText,
  byType,
  type Check,
  constant,
  flag,
  formulaText,
  listOf,
  numberOrFormula,
  oneOf,
  type Schema,
  wholeNumber,
} from '../checks.js';
import { checkColor, checkStyle } from '../styles/check-style.js';
import {
  COMPARISONS,
  type ConditionalFormat,
  ICON_SETS,
  type RuleOperand,
  TEXT_TESTS,
  type Threshold,
} from './types.js';

const MAX_DEVIATIONS = 3;

const operand: Check<RuleOperand> = (value, name) =>
  typeof value === 'string' && value[0] === '=' ? formulaText(value, name) : constant(value, name);

const numberFormat: Check<string> = (value, name) => {
  const format = anyText(value, name);
  // A format is valid in every locale or in none.
  compileFormat(format, 'en-US');
  return format;
};

function thresholdWith(required: Schema): Check<Threshold> {
  const withValue: [Schema, Schema] = [{ value: numberOrFormula, ...required }, { exclusive: flag }];
  return byType({
    min: [required],
    max: [required],
    number: withValue,
    percent: withValue,
    percentile: withValue,
  });
}

function highlights(
  types: readonly string[],
  required: Schema,
  optional?: Schema,
): Record<string, [Schema, Schema]> {
  const all = { ...optional, style: checkStyle, format: numberFormat, stop: flag };
  return Object.fromEntries(types.map((type) => [type, [required, all]]));
}

const threshold = thresholdWith({});
const operator = oneOf(...COMPARISONS);

const checkSchema = byType<ConditionalFormat>({
  ...highlights(['compare'], { operator, value: operand }),
  ...highlights(['between', 'notBetween'], { min: operand, max: operand }),
  ...highlights(['formula'], { formula: formulaText }),
  ...highlights(TEXT_TESTS, { text: anyText }),
  ...highlights(['blank', 'notBlank', 'error', 'notError', 'duplicate', 'unique'], {}),
  ...highlights(['top', 'bottom'], { count: wholeNumber(1, MAX_ROWS) }, { percent: flag }),
  ...highlights(['average'], { operator }, { deviations: wholeNumber(0, MAX_DEVIATIONS) }),
  colorScale: [{ stops: listOf(thresholdWith({ color: checkColor }), 2, 3) }],
  dataBar: [
    { color: checkColor },
    { negativeColor: checkColor, min: threshold, max: threshold, hideValue: flag },
  ],
  iconSet: [
    { icons: oneOf(...ICON_SETS) },
    { thresholds: listOf(threshold, 2, 4), reverse: flag, hideValue: flag },
  ],
});

export function checkConditionalFormat(given: unknown): ConditionalFormat {
  const rule = checkSchema(given, 'rule');
  if (rule.type === 'iconSet' && rule.thresholds && rule.thresholds.length !== parseInt(rule.icons) - 1)
    throw new RangeError(`The icons "${rule.icons}" take ${parseInt(rule.icons) - 1} thresholds.`);
  return rule;
}
