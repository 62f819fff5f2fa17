import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Rule } from '../../../sheet/range-state/validation/types.js';
import type { Work } from '../../slices.js';
import { originOf, readAreas } from '../content/ranges.js';
import { numberOrFormula, ruleFormula, type SheetInput } from '../content/sheet-input.js';
import { isTrue } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { comparisonNamed, keyOf } from './comparisons.js';
import { speltBoolean } from './spelt-boolean.js';
import { CHECKBOX_TITLE, LOWEST_NUMBER, RANGE_TYPES, REQUIRED_TITLE } from './validation-words.js';

function readChoice(text: string): number | string | boolean {
  return speltBoolean(text) ?? (String(+text) === text && isFinite(+text) ? +text : text);
}

function readRange(input: SheetInput, operator: string, [first, second]: string[]): object {
  const bound = numberOrFormula(input, first);
  const comparison = comparisonNamed(operator);
  if (!comparison)
    return {
      min: bound,
      max: numberOrFormula(input, second),
      outside: operator === 'notBetween' || undefined,
    };
  if (comparison === '=' || comparison === '<>')
    return { min: bound, max: bound, outside: comparison === '<>' || undefined };
  if (comparison === '>=' && bound === LOWEST_NUMBER) return {};
  return { [comparison[0] === '>' ? 'min' : 'max']: bound, exclusive: comparison.length === 1 || undefined };
}

function readTest(input: SheetInput, validation: XmlElement): object {
  const { type = 'none', operator = 'between', promptTitle } = validation.attributes;
  // The newer kind, for references to other sheets, has each formula one level down.
  const formulas = ['formula1', 'formula2'].map(
    (name) => (validation.first(name, 'f') ?? validation.first(name))?.text ?? '',
  );
  const rangeType = type === 'time' ? 'date' : keyOf(RANGE_TYPES, type);
  if (rangeType) return { type: rangeType, ...readRange(input, operator, formulas) };
  if (type === 'custom') return { type: 'formula', formula: ruleFormula(input, formulas[0]) };
  if (type !== 'list') return { type: 'any' };
  const [, list] = /^\s*"((?:[^"]|"")*)"\s*$/.exec(formulas[0].slice(0, MAX_TEXT_LENGTH)) ?? [];
  if (list === undefined) return { type, formula: ruleFormula(input, formulas[0]) };
  if (list === 'TRUE,FALSE' && promptTitle === CHECKBOX_TITLE) return { type: 'checkbox' };
  const choices = list
    .replaceAll('""', '"')
    .split(',')
    .map((choice) => choice.trim());
  return { type, values: choices.filter(Boolean).map(readChoice) };
}

/** Has the sheet check a rule, as it would one in a document. */
function checked({ model }: SheetInput, rule: object): Rule {
  const rangeState = model.rangeState.withSaved('validations', [{ ranges: 'A1', rule }], {
    locale: model.locale,
  });
  return rangeState.get('validations').at(0, 0)!;
}

/** `undefined` for a rule that asks nothing and says nothing. Throws if it cannot be followed here. */
function readRule(input: SheetInput, validation: XmlElement): Rule | undefined {
  const {
    showErrorMessage,
    errorStyle = 'stop',
    errorTitle,
    error,
    showInputMessage,
    prompt,
  } = validation.attributes;
  const rule = checked(input, {
    ...readTest(input, validation),
    required: errorTitle === REQUIRED_TITLE || undefined,
    message: error || undefined,
    prompt: (isTrue(showInputMessage) && prompt) || undefined,
    strict: isTrue(showErrorMessage) && errorStyle === 'stop' ? undefined : false,
  });
  return rule.type === 'any' && !rule.prompt && !rule.required ? undefined : rule;
}

export function* readValidations(input: SheetInput): Work<void> {
  const { root, model, findings } = input;
  const path = ['dataValidations', 'dataValidation'];
  for (const validation of [...root.all(...path), ...root.all('extLst', 'ext', ...path)]) {
    const areas = readAreas(validation);
    try {
      const rule = areas.length ? readRule(input, validation) : undefined;
      if (rule)
        model.rangeState = model.rangeState.update('validations', (rules) =>
          rules.set(areas, rule, originOf(areas)),
        );
    } catch {
      findings.leftBehind.add('some validation rules');
    }
    yield 0;
  }
}
