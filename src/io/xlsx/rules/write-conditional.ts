import { stringifyAddress } from '../../../formula/address.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type {
  Condition,
  ConditionalFormat,
  IconSet,
  TextTest,
} from '../../../sheet/range-state/conditional/types.js';
import { groupsWithClearOrigins, toSqref } from '../content/ranges.js';
import { operandText, ruleFormulaText, type WriteContext } from '../content/write-context.js';
import { type AttributeValues, element, textElement, xmlList } from '../package/xml-writer.js';
import { comparisonName } from './comparisons.js';
import { NO_OPERAND_RULES, TEXT_RULES } from './conditional-constants.js';
import { barElement, barExtension, iconsElement, scaleElement } from './write-scales.js';

const OFFICE_SCHEMAS = 'http://schemas.microsoft.com/office';
const EXTENSION_NAMESPACE = { 'xmlns:x14': `${OFFICE_SCHEMAS}/spreadsheetml/2009/9/main` };
const FORMATS_EXT_URI = '{78C0D931-6437-407d-A8EE-F0AAD7539E65}';
const RULE_EXT_URI = '{B025F937-C7B1-47D3-B67F-A62EFF666E3E}';

/** Icon sets added in Excel 2010, which are allowed only in an extension. */
const NEWER_ICONS: readonly IconSet[] = ['3Stars', '3Triangles', '5Boxes'];

/** Excel evaluates these formulas, and uses the rule's type only for its dialog. */
const TEXT_FORMULAS: Readonly<Record<TextTest, (cell: string, text: string) => string>> = {
  contains: (cell, text) => `NOT(ISERROR(SEARCH(${text},${cell})))`,
  notContains: (cell, text) => `ISERROR(SEARCH(${text},${cell}))`,
  beginsWith: (cell, text) => `LEFT(${cell},LEN(${text}))=${text}`,
  endsWith: (cell, text) => `RIGHT(${cell},LEN(${text}))=${text}`,
};
const NO_OPERAND_FORMULAS: Readonly<Record<string, ((cell: string) => string) | undefined>> = {
  blank: (cell) => `LEN(TRIM(${cell}))=0`,
  notBlank: (cell) => `LEN(TRIM(${cell}))>0`,
  error: (cell) => `ISERROR(${cell})`,
  notError: (cell) => `NOT(ISERROR(${cell}))`,
};

function serializeCondition(
  context: WriteContext,
  rule: Condition,
  cell: string,
): [AttributeValues, ...formulas: string[]] {
  switch (rule.type) {
    case 'compare':
      return [{ type: 'cellIs', operator: comparisonName(rule.operator) }, operandText(context, rule.value)];
    case 'between':
    case 'notBetween':
      return [
        { type: 'cellIs', operator: rule.type },
        operandText(context, rule.min),
        operandText(context, rule.max),
      ];
    case 'formula':
      return [{ type: 'expression' }, ruleFormulaText(context, rule.formula)];
    case 'top':
    case 'bottom':
      return [{ type: 'top10', percent: rule.percent, bottom: rule.type === 'bottom', rank: rule.count }];
    case 'average': {
      const { operator, deviations } = rule;
      if (operator === '=' || operator === '<>') throw new RangeError('Excel has no such rule.');
      const aboveAverage = operator[0] === '<' && 0;
      return [
        {
          type: 'aboveAverage',
          aboveAverage,
          stdDev: deviations || undefined,
          equalAverage: operator[1] === '=',
        },
      ];
    }
  }
  if ('text' in rule) {
    const { type, text } = rule;
    const formula = ruleFormulaText(context, `=${TEXT_FORMULAS[type](cell, quoteText(text))}`);
    return [
      { type: TEXT_RULES[type], operator: type === 'contains' ? TEXT_RULES[type] : type, text },
      formula,
    ];
  }
  const formula = NO_OPERAND_FORMULAS[rule.type]?.(cell);
  return [{ type: NO_OPERAND_RULES[rule.type] }, ...(formula ? [formula] : [])];
}

/** A rule's `cfRule` and `x14:cfRule` elements. Throws if Excel cannot hold the rule. */
function ruleElements(
  context: WriteContext,
  rule: ConditionalFormat,
  priority: number,
  cell: string,
): [main?: string, extension?: string] {
  const { type } = rule;
  const id = `{00000000-0000-4000-8000-${`${context.sheetNumber}`.padStart(4, '0')}${`${priority}`.padStart(8, '0')}}`;
  if (type === 'colorScale') return [element('cfRule', { type, priority }, scaleElement(context, rule))];
  if (type === 'iconSet') {
    if (!NEWER_ICONS.includes(rule.icons))
      return [element('cfRule', { type, priority }, iconsElement(context, rule, false))];
    return [undefined, element('x14:cfRule', { type, priority, id }, iconsElement(context, rule, true))];
  }
  if (type === 'dataBar') {
    const link = xmlList('extLst', [
      element('ext', { uri: RULE_EXT_URI, ...EXTENSION_NAMESPACE }, textElement('x14:id', id)),
    ]);
    return [
      element('cfRule', { type, priority }, barElement(context, rule), link),
      element('x14:cfRule', { type, id }, barExtension(context, rule)),
    ];
  }
  const [attributes, ...formulas] = serializeCondition(context, rule, cell);
  const dxfId = context.styles.differential(rule.format, rule.style);
  const content = formulas.map((formula) => textElement('formula', formula));
  return [element('cfRule', { ...attributes, dxfId, priority, stopIfTrue: rule.stop }, content)];
}

/** Returns the `conditionalFormatting` elements, and the `extLst` that ends the worksheet. */
export function writeConditionalFormats(context: WriteContext): [formats: string[], extensions: string] {
  const formats: string[] = [];
  const newer: string[] = [];
  const groups = context.model.rangeState
    .get('conditionalFormats')
    .layers.flatMap(({ rules }) => groupsWithClearOrigins(rules));
  for (const [index, { areas, value }] of groups.entries()) {
    const sqref = toSqref(areas);
    try {
      const [main, extension] = ruleElements(
        context,
        value,
        index + 1,
        stringifyAddress(areas[0].top, areas[0].left),
      );
      const namespace = { 'xmlns:xm': `${OFFICE_SCHEMAS}/excel/2006/main` };
      if (main) formats.push(element('conditionalFormatting', { sqref }, main));
      if (extension)
        newer.push(
          element('x14:conditionalFormatting', namespace, extension, textElement('xm:sqref', sqref)),
        );
    } catch {
      context.report.dropped.add('some conditional formats');
    }
  }
  const extension = element(
    'ext',
    { uri: FORMATS_EXT_URI, ...EXTENSION_NAMESPACE },
    xmlList('x14:conditionalFormattings', newer),
  );
  return [formats, newer.length ? element('extLst', {}, extension) : ''];
}
