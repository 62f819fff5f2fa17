import { serialOf } from '../../../formula/date-serial.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { Comparison } from '../../../sheet/range-state/conditional/types.js';
import type { Bound, Rule } from '../../../sheet/range-state/validation/types.js';
import { groupsWithClearOrigins, spellAreas } from '../content/ranges.js';
import { type SheetOutput, spellConstant, spellOperand, spellRuleFormula } from '../content/sheet-output.js';
import { countedGroup, element, textElement } from '../package/xml-writer.js';
import { comparisonName } from './comparisons.js';
import { CHECKBOX_TITLE, LOWEST_NUMBER, RANGE_TYPES, REQUIRED_TITLE } from './validation-words.js';

type RangeRule = Extract<Rule, { min?: Bound }> & { type: keyof typeof RANGE_TYPES };

/** Excel refuses a longer list or message. */
const LONGEST_TEXT = 255;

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
  const choices = values.map(spellConstant);
  const list = choices.join(',');
  if (list.length > LONGEST_TEXT || choices.some((choice) => choice.includes(','))) {
    throw new RangeError('Excel cannot hold the list.');
  }
  return quoteText(list);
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
  const groups = groupsWithClearOrigins(output.model.rangeState.get('validations'));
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
