import type { Comparison, TextTest } from '../../../sheet/range-state/conditional/types.js';
import type { Criterion, FilterCondition } from '../../../sheet/range-state/filter/types.js';
import { constantText } from '../content/write-context.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { element } from '../package/xml-writer.js';
import { comparisonName, comparisonNamed } from './comparisons.js';
import { ruleBoolean } from './rule-boolean.js';

/** In a custom filter, a single space means a blank cell. */
const BLANK = ' ';

const WILDCARD_TESTS: Readonly<Record<TextTest, [Comparison, before: string, after: string]>> = {
  contains: ['=', '*', '*'],
  notContains: ['<>', '*', '*'],
  beginsWith: ['=', '', '*'],
  endsWith: ['=', '*', ''],
};

function readConstant(text: string = ''): number | string | boolean {
  return ruleBoolean(text) ?? (text.trim() && isFinite(+text) ? +text : text);
}

/** A file tests text with wildcards. Only a leading or trailing `*` is supported; others give `undefined`. */
function readCondition({
  attributes: { operator = 'equal', val = '' },
}: XmlElement): FilterCondition | undefined {
  const comparison = comparisonNamed(operator);
  const [, before, inner, after] = /^(\*?)((?:[^*?~]|~[^]){0,999})(\*?)$/.exec(val) ?? [];
  if (!comparison || inner === undefined) return undefined;
  const value = inner.replace(/~([^])/g, '$1');
  if (!before && !after) return { operator: comparison, value: value === BLANK ? '' : readConstant(value) };
  const tests = Object.keys(WILDCARD_TESTS) as TextTest[];
  const test = tests.find((each) => `${WILDCARD_TESTS[each]}` === `${[comparison, before, after]}`);
  return test && { operator: test, value };
}

/** `undefined` for a filter by colour, by icon or by a period such as "last month". */
export function readCriterion(test: XmlElement, column: number): Criterion | undefined {
  const { blank, and, top, percent, val } = test.attributes;
  if (test.name === 'filters' && !test.first('dateGroupItem')) {
    const values = test.all('filter').map(({ attributes }) => readConstant(attributes.val));
    return { column, type: 'values', values: isTrue(blank) ? [...values, ''] : values };
  }
  if (test.name === 'customFilters') {
    const conditions = test.all('customFilter').slice(0, 2).map(readCondition);
    if (!conditions.length || !conditions.every((condition) => !!condition)) return undefined;
    return {
      column,
      type: 'conditions',
      conditions,
      any: (conditions.length > 1 && !isTrue(and)) || undefined,
    };
  }
  const count = Math.round(numberIn(val) ?? 0);
  if (test.name !== 'top10' || count < 1) return undefined;
  return {
    column,
    type: isTrue(top ?? '1') ? 'top' : 'bottom',
    count,
    percent: isTrue(percent) || undefined,
  };
}

function conditionElement({ operator, value }: FilterCondition): string {
  const text = constantText(value).replace(/[*?~]/g, '~$&');
  if (!(operator in WILDCARD_TESTS)) {
    return element('customFilter', { operator: comparisonName(operator as Comparison), val: text || BLANK });
  }
  const [comparison, before, after] = WILDCARD_TESTS[operator as TextTest];
  return element('customFilter', { operator: comparisonName(comparison), val: before + text + after });
}

export function criterionElement(criterion: Criterion): string {
  if (criterion.type === 'values') {
    const filled = criterion.values.filter((value) => value !== '');
    const items = filled.map((value) => element('filter', { val: constantText(value) }));
    return element('filters', { blank: filled.length < criterion.values.length }, items);
  }
  if (criterion.type === 'conditions') {
    const { conditions, any } = criterion;
    return element('customFilters', { and: conditions.length > 1 && !any }, conditions.map(conditionElement));
  }
  return element('top10', {
    top: criterion.type === 'bottom' && 0,
    percent: criterion.percent,
    val: criterion.count,
  });
}
