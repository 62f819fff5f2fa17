import { serialOf } from '../../../formula/date-serial.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { Comparison } from '../../../sheet/range-state/conditional/types.js';
import type { Bound, Rule } from '../../../sheet/range-state/validation/types.js';
import { groupsWithClearOrigins, toSqref } from '../content/ranges.js';
import { constantText, operandText, ruleFormulaText, type WriteContext } from '../content/write-context.js';
import { countedList, element, textElement } from '../package/xml-writer.js';
import { comparisonName } from './comparisons.js';
import { CHECKBOX_TITLE, LOWEST_NUMBER, RANGE_TYPES, REQUIRED_TITLE } from './validation-constants.js';

type RangeRule = Extract<Rule, { min?: Bound }> & { type: keyof typeof RANGE_TYPES };

/** Excel refuses a longer list or message. */
const MAX_LENGTH = 255;

interface FileTest {
  type?: string;
  operator?: string;
  formulas: string[];
}

function boundText(context: WriteContext, bound: Bound): string {
  if (typeof bound === 'number' || bound[0] === '=') return operandText(context, bound);
  const [year, month, day] = bound.split('-').map(Number);
  return `${serialOf(year, month, day)}`;
}

function serializeRange(context: WriteContext, rule: RangeRule, cell: string): FileTest {
  const { exclusive, outside } = rule;
  const type = RANGE_TYPES[rule.type];
  const [min, max] = [rule.min, rule.max].map((bound) =>
    bound === undefined ? undefined : boundText(context, bound),
  );
  const single = (comparison: Comparison, bound: string): FileTest => ({
    type,
    operator: comparisonName(comparison),
    formulas: [bound],
  });
  // `outside` negates the comparison, which also swaps inclusive and exclusive.
  const orEqual = !exclusive === !outside ? '=' : '';
  if (min === undefined && max === undefined) return single('>=', operandText(context, LOWEST_NUMBER));
  if (max === undefined) return single(`${outside ? '<' : '>'}${orEqual}`, min!);
  if (min === undefined) return single(`${outside ? '>' : '<'}${orEqual}`, max);
  if (!exclusive) return { type, operator: outside ? 'notBetween' : undefined, formulas: [min, max] };
  const subject = rule.type === 'length' ? `LEN(${cell})` : cell;
  const isInside = `AND(${subject}>${min},${subject}<${max})`;
  const isOfType = rule.type === 'integer' ? `${cell}=INT(${cell})` : `ISNUMBER(${subject})`;
  return { type: 'custom', formulas: [`AND(${isOfType},${outside ? `NOT(${isInside})` : isInside})`] };
}

function listText(values: readonly (number | string | boolean)[]): string {
  const choices = values.map(constantText);
  const list = choices.join(',');
  if (list.length > MAX_LENGTH || choices.some((choice) => choice.includes(','))) {
    throw new RangeError('Excel cannot hold the list.');
  }
  return quoteText(list);
}

/** `cell` is the address that the formulas are relative to. Throws if Excel cannot hold the rule. */
function serializeTest(context: WriteContext, rule: Rule, cell: string): FileTest {
  switch (rule.type) {
    case 'any':
      return { formulas: [] };
    case 'checkbox':
      return { type: 'list', formulas: [listText([true, false])] };
    case 'list':
      return {
        type: 'list',
        formulas: [rule.values ? listText(rule.values) : ruleFormulaText(context, rule.formula!)],
      };
    case 'formula':
      return { type: 'custom', formulas: [ruleFormulaText(context, rule.formula)] };
    default:
      return serializeRange(context, rule, cell);
  }
}

export function writeValidations(context: WriteContext): string {
  const groups = groupsWithClearOrigins(context.model.rangeState.get('validations'));
  const items = groups.flatMap(({ areas, value: rule }) => {
    const sqref = toSqref(areas);
    try {
      const { formulas, ...test } = serializeTest(context, rule, sqref.split(/[ :]/)[0]);
      const attributes = {
        ...test,
        errorStyle: rule.strict === false && 'warning',
        allowBlank: !rule.required,
        showInputMessage: true,
        showErrorMessage: true,
        errorTitle: rule.required && REQUIRED_TITLE,
        error: rule.message?.slice(0, MAX_LENGTH),
        promptTitle: rule.type === 'checkbox' && CHECKBOX_TITLE,
        prompt: rule.prompt?.slice(0, MAX_LENGTH),
        sqref,
      };
      return element(
        'dataValidation',
        attributes,
        formulas.map((text, index) => textElement(`formula${index + 1}`, text)),
      );
    } catch {
      context.report.dropped.add('some validation rules');
      return [];
    }
  });
  return countedList('dataValidations', items);
}
