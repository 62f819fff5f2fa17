import { serialOf } from '../../../formula/date-serial.js';
import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Comparison } from '../../../sheet/range-state/conditional/types.js';
import { checkRule } from '../../../sheet/range-state/validation/check-rule.js';
import type { Bound, Rule } from '../../../sheet/range-state/validation/types.js';
import type { Work } from '../../slices.js';
import { isTrue } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { countedGroup, element, textElement } from '../package/xml-writer.js';
import { comparisonName, comparisonNamed, keyOf } from './comparisons.js';
import { originOf, readAreas, spellAreas, withClearOrigins } from './ranges.js';
import { numberOrFormula, ruleFormula, type SheetInput } from './sheet-input.js';
import { quoted, type SheetOutput, spellOperand, spellRuleFormula } from './sheet-output.js';

type RangeRule = Extract<Rule, { min?: Bound }> & { type: keyof typeof RANGE_TYPES };

const RANGE_TYPES = { number: 'decimal', integer: 'whole', date: 'date', length: 'textLength' };

/** Excel refuses a longer list or message. */
const LONGEST_TEXT = 255;
/** Stands for no bound, since Excel's rules always have one. */
const LOWEST_NUMBER = -1e307;

// Excel has no place for these. It shows a title only with its message, so they can travel in one.
const REQUIRED_TITLE = 'Required';
const CHECKBOX_TITLE = 'Checkbox';

function readChoice(text: string): number | string | boolean {
  if (/^(TRUE|FALSE)$/.test(text)) return text === 'TRUE';
  return String(+text) === text && isFinite(+text) ? +text : text;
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
  const rule = checkRule({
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
        model.layout = model.layout.update('validations', (rules) => rules.set(areas, rule, originOf(areas)));
    } catch {
      findings.leftBehind.add('some validation rules');
    }
    yield 0;
  }
}

interface FileTest {
  type?: string;
  operator?: string;
  formulas: string[];
}

function spellBound(output: SheetOutput, bound: Bound): string {
  if (typeof bound === 'number' || bound[0] === '=') return spellOperand(output, bound);
  const [year, month, day] = bound.split('-').map(Number);
  return `${serialOf(year, month, day)}`;
}

function spellRange(output: SheetOutput, rule: RangeRule, cell: string): FileTest {
  const { exclusive, outside } = rule;
  const type = RANGE_TYPES[rule.type];
  const [min, max] = [rule.min, rule.max].map((bound) =>
    bound === undefined ? undefined : spellBound(output, bound),
  );
  const single = (comparison: Comparison, bound: string): FileTest => ({
    type,
    operator: comparisonName(comparison),
    formulas: [bound],
  });
  // Being outside a bound turns the comparison round, and makes the bound itself count the other way.
  const orEqual = !exclusive === !outside ? '=' : '';
  if (min === undefined && max === undefined) return single('>=', spellOperand(output, LOWEST_NUMBER));
  if (max === undefined) return single(`${outside ? '<' : '>'}${orEqual}`, min!);
  if (min === undefined) return single(`${outside ? '>' : '<'}${orEqual}`, max);
  if (!exclusive) return { type, operator: outside ? 'notBetween' : undefined, formulas: [min, max] };
  const subject = rule.type === 'length' ? `LEN(${cell})` : cell;
  const isInside = `AND(${subject}>${min},${subject}<${max})`;
  const isOfType = rule.type === 'integer' ? `${cell}=INT(${cell})` : `ISNUMBER(${subject})`;
  return { type: 'custom', formulas: [`AND(${isOfType},${outside ? `NOT(${isInside})` : isInside})`] };
}

function spellList(values: readonly (number | string | boolean)[]): string {
  const choices = values.map((value) => (typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value}`));
  const list = choices.join(',');
  if (list.length > LONGEST_TEXT || choices.some((choice) => choice.includes(','))) {
    throw new RangeError('Excel cannot hold the list.');
  }
  return quoted(list);
}

/** `cell` is the address that its formulas are written for. Throws if Excel cannot hold the rule. */
function spellTest(output: SheetOutput, rule: Rule, cell: string): FileTest {
  switch (rule.type) {
    case 'any':
      return { formulas: [] };
    case 'checkbox':
      return { type: 'list', formulas: [spellList([true, false])] };
    case 'list':
      return {
        type: 'list',
        formulas: [rule.values ? spellList(rule.values) : spellRuleFormula(output, rule.formula!)],
      };
    case 'formula':
      return { type: 'custom', formulas: [spellRuleFormula(output, rule.formula)] };
    default:
      return spellRange(output, rule, cell);
  }
}

export function writeValidations(output: SheetOutput): string {
  const groups = output.model.layout.get('validations').groups().flatMap(withClearOrigins);
  const items = groups.flatMap(({ areas, value: rule }) => {
    const sqref = spellAreas(areas);
    try {
      const { formulas, ...test } = spellTest(output, rule, sqref.split(/[ :]/)[0]);
      const attributes = {
        ...test,
        errorStyle: rule.strict === false && 'warning',
        allowBlank: !rule.required,
        showInputMessage: true,
        showErrorMessage: true,
        errorTitle: rule.required && REQUIRED_TITLE,
        error: rule.message?.slice(0, LONGEST_TEXT),
        promptTitle: rule.type === 'checkbox' && CHECKBOX_TITLE,
        prompt: rule.prompt?.slice(0, LONGEST_TEXT),
        sqref,
      };
      return element(
        'dataValidation',
        attributes,
        formulas.map((text, index) => textElement(`formula${index + 1}`, text)),
      );
    } catch {
      output.losses.features.add('some validation rules');
      return [];
    }
  });
  return countedGroup('dataValidations', items);
}
