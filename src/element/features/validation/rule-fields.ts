// Converts between a validation rule and the fields of the validation dialog.
import { CellError } from '../../../formula/value.js';
import { plainInput } from '../../../sheet/entries/entry.js';
import { isFormulaText, readInput } from '../../../sheet/entries/read-input.js';
import type { Bound, BoundsRule, Rule } from '../../../sheet/range-state/validation/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { readFormulaField } from '../../ui/fields.js';
import { boundText } from './explain.js';
import type { ValidationStrings } from './strings.js';

export interface RuleFields {
  type: Rule['type'];
  /** A list's choices, or a formula. */
  source: string;
  min: string;
  max: string;
  message: string;
  required: boolean;
  strict: boolean;
}

export function isRangeType(type: Rule['type']): type is BoundsRule['type'] {
  return ['number', 'integer', 'date', 'length'].includes(type);
}

export function fieldsOf(rule: Rule, locale: string): RuleFields {
  const { type, message = '', required = false, strict = true } = rule;
  const { formula, values = [] } = rule as Partial<Omit<Extract<Rule, { type: 'list' }>, 'type'>>;
  const range = rule as BoundsRule;
  const [min, max] = [range.min, range.max].map((bound = '') =>
    typeof bound === 'number' ? boundText(range, bound, locale) : bound,
  );
  const source = formula ?? values.map((value) => plainInput(value, locale)).join('\n');
  return { type, source, min, max, message, required, strict };
}

function parseBound(text: string, model: SheetModel, strings: ValidationStrings): Bound | undefined {
  if (!text) return undefined;
  if (isFormulaText(text)) return readFormulaField(text, model);
  const value = readInput(text, model.locale);
  if (typeof value !== 'number') throw new Error(strings.ruleBadBound(text));
  return value;
}

function parseChoices(text: string, model: SheetModel, strings: ValidationStrings): object {
  if (!text) throw new Error(strings.ruleNeedsChoices);
  if (isFormulaText(text)) return { formula: readFormulaField(text, model) };
  const values = text.split(/\s*\n\s*/).map((line) => {
    const value = readInput(line, model.locale);
    // A choice such as `007` or `3/4` is meant as it is written.
    const isAsWritten =
      value instanceof CellError ||
      (line[0] !== "'" && typeof value === 'number' && plainInput(value, model.locale) !== line);
    return isAsWritten ? line : value;
  });
  return { values };
}

/** Throws a message for the user if a field is invalid. Members that have no field are copied from `old`. */
export function parseRule(
  fields: RuleFields,
  old: Rule | undefined,
  model: SheetModel,
  strings: ValidationStrings,
): object {
  const { type, message, required, strict } = fields;
  const source = fields.source.trim();
  const common = {
    type,
    prompt: old?.prompt,
    message: message.trim() || undefined,
    required: required || undefined,
    strict: strict && undefined,
  };
  if (type === 'list') return { ...common, ...parseChoices(source, model, strings) };
  if (type === 'formula') {
    if (!source) throw new Error(strings.ruleNeedsFormula);
    return { ...common, formula: readFormulaField(source, model) };
  }
  if (!isRangeType(type)) return common;
  const [min, max] = [fields.min, fields.max].map((text) => parseBound(text.trim(), model, strings));
  if (typeof min === 'number' && typeof max === 'number' && min > max)
    throw new Error(strings.ruleBoundsCross);
  const { exclusive, outside } = old?.type === type ? old : ({} as Partial<BoundsRule>);
  return { ...common, min, max, exclusive, outside };
}
