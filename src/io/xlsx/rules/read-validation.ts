import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Rule } from '../../../sheet/range-state/validation/types.js';
import type { SlicedWork } from '../../slices.js';
import { originOf, readSqref } from '../content/ranges.js';
import { numberOrFormula, type ReadContext, readFormula } from '../content/read-context.js';
import { isTrue } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { comparisonNamed, keyForValue } from './comparisons.js';
import { ruleBoolean } from './rule-boolean.js';
import { CHECKBOX_TITLE, LOWEST_NUMBER, RANGE_TYPES, REQUIRED_TITLE } from './validation-constants.js';

function readChoice(text: string): number | string | boolean {
  return ruleBoolean(text) ?? (String(+text) === text && isFinite(+text) ? +text : text);
}

function readRange(context: ReadContext, operator: string, [first, second]: string[]): object {
  const bound = numberOrFormula(context, first);
  const comparison = comparisonNamed(operator);
  if (!comparison)
    return {
      min: bound,
      max: numberOrFormula(context, second),
      outside: operator === 'notBetween' || undefined,
    };
  if (comparison === '=' || comparison === '<>')
    return { min: bound, max: bound, outside: comparison === '<>' || undefined };
  if (comparison === '>=' && bound === LOWEST_NUMBER) return {};
  return { [comparison[0] === '>' ? 'min' : 'max']: bound, exclusive: comparison.length === 1 || undefined };
}

function readTest(context: ReadContext, validation: XmlElement): object {
  const { type = 'none', operator = 'between', promptTitle } = validation.attributes;
  // The `x14` form, used for references to other sheets, nests each formula in an `f` element.
  const formulas = ['formula1', 'formula2'].map(
    (name) => (validation.first(name, 'f') ?? validation.first(name))?.text ?? '',
  );
  const rangeType = type === 'time' ? 'date' : keyForValue(RANGE_TYPES, type);
  if (rangeType) return { type: rangeType, ...readRange(context, operator, formulas) };
  if (type === 'custom') return { type: 'formula', formula: readFormula(context, formulas[0]) };
  if (type !== 'list') return { type: 'any' };
  const [, list] = /^\s*"((?:[^"]|"")*)"\s*$/.exec(formulas[0].slice(0, MAX_TEXT_LENGTH)) ?? [];
  if (list === undefined) return { type, formula: readFormula(context, formulas[0]) };
  if (list === 'TRUE,FALSE' && promptTitle === CHECKBOX_TITLE) return { type: 'checkbox' };
  const choices = list
    .replaceAll('""', '"')
    .split(',')
    .map((choice) => choice.trim());
  return { type, values: choices.filter(Boolean).map(readChoice) };
}

/** Checks a rule by loading it as if from a document. Throws if it is invalid. */
function checkRule({ model }: ReadContext, rule: object): Rule {
  const rangeState = model.rangeState.withSaved('validations', [{ ranges: 'A1', rule }], {
    locale: model.locale,
  });
  return rangeState.get('validations').at(0, 0)!;
}

/** `undefined` for a rule with no constraint and no prompt. Throws if the rule is unsupported. */
function readRule(context: ReadContext, validation: XmlElement): Rule | undefined {
  const {
    showErrorMessage,
    errorStyle = 'stop',
    errorTitle,
    error,
    showInputMessage,
    prompt,
  } = validation.attributes;
  const rule = checkRule(context, {
    ...readTest(context, validation),
    required: errorTitle === REQUIRED_TITLE || undefined,
    message: error || undefined,
    prompt: (isTrue(showInputMessage) && prompt) || undefined,
    strict: isTrue(showErrorMessage) && errorStyle === 'stop' ? undefined : false,
  });
  return rule.type === 'any' && !rule.prompt && !rule.required ? undefined : rule;
}

export function* readValidations(context: ReadContext): SlicedWork<void> {
  const { root, model, report } = context;
  const path = ['dataValidations', 'dataValidation'];
  for (const validation of [...root.all(...path), ...root.all('extLst', 'ext', ...path)]) {
    const areas = readSqref(validation);
    try {
      const rule = areas.length ? readRule(context, validation) : undefined;
      if (rule)
        model.rangeState = model.rangeState.update('validations', (rules) =>
          rules.set(areas, rule, originOf(areas)),
        );
    } catch {
      report.dropped.add('some validation rules');
    }
    yield 0;
  }
}
