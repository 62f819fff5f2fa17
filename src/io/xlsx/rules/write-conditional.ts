import { stringifyAddress } from '../../../formula/address.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type {
  Condition,
  ConditionalFormat,
  IconSet,
  TextTest,
} from '../../../sheet/range-state/conditional/types.js';
import { groupsWithClearOrigins, spellAreas } from '../content/ranges.js';
import { type SheetOutput, spellOperand, spellRuleFormula } from '../content/sheet-output.js';
import { type AttributeValues, element, group, textElement } from '../package/xml-writer.js';
import { comparisonName } from './comparisons.js';
import { PLAIN_RULES, TEXT_RULES } from './conditional-words.js';
import { barElement, barExtension, iconsElement, scaleElement } from './write-scales.js';

const OFFICE_SCHEMAS = 'http://schemas.microsoft.com/office';
const EXTENSION_NAMESPACE = { 'xmlns:x14': `${OFFICE_SCHEMAS}/spreadsheetml/2009/9/main` };
// Excel knows its extensions by these.
const FORMATS_EXTENSION = '{78C0D931-6437-407d-A8EE-F0AAD7539E65}';
const RULE_EXTENSION = '{B025F937-C7B1-47D3-B67F-A62EFF666E3E}';

/** Those that came with Excel 2010, and are only allowed in an extension. */
const NEWER_ICONS: readonly IconSet[] = ['3Stars', '3Triangles', '5Boxes'];

/** Excel goes by these formulas, and uses the kind of rule only for its dialog. */
const TEXT_FORMULAS: Readonly<Record<TextTest, (cell: string, text: string) => string>> = {
  contains: (cell, text) => `NOT(ISERROR(SEARCH(${text},${cell})))`,
  notContains: (cell, text) => `ISERROR(SEARCH(${text},${cell}))`,
  beginsWith: (cell, text) => `LEFT(${cell},LEN(${text}))=${text}`,
  endsWith: (cell, text) => `RIGHT(${cell},LEN(${text}))=${text}`,
};
const PLAIN_FORMULAS: Readonly<Record<string, ((cell: string) => string) | undefined>> = {
  blank: (cell) => `LEN(TRIM(${cell}))=0`,
  notBlank: (cell) => `LEN(TRIM(${cell}))>0`,
  error: (cell) => `ISERROR(${cell})`,
  notError: (cell) => `NOT(ISERROR(${cell}))`,
};

function spellCondition(
  output: SheetOutput,
  rule: Condition,
  cell: string,
): [AttributeValues, ...formulas: string[]] {
  switch (rule.type) {
    case 'compare':
      return [{ type: 'cellIs', operator: comparisonName(rule.operator) }, spellOperand(output, rule.value)];
    case 'between':
    case 'notBetween':
      return [
        { type: 'cellIs', operator: rule.type },
        spellOperand(output, rule.min),
        spellOperand(output, rule.max),
      ];
    case 'formula':
      return [{ type: 'expression' }, spellRuleFormula(output, rule.formula)];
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
    const formula = spellRuleFormula(output, `=${TEXT_FORMULAS[type](cell, quoteText(text))}`);
    return [
      { type: TEXT_RULES[type], operator: type === 'contains' ? TEXT_RULES[type] : type, text },
      formula,
    ];
  }
  const formula = PLAIN_FORMULAS[rule.type]?.(cell);
  return [{ type: PLAIN_RULES[rule.type] }, ...(formula ? [formula] : [])];
}

/** A rule as the worksheet lists it, and as its extension does. Throws if Excel cannot hold it. */
function ruleElements(
  output: SheetOutput,
  rule: ConditionalFormat,
  priority: number,
  cell: string,
): [main?: string, extension?: string] {
  const { type } = rule;
  const id = `{00000000-0000-4000-8000-${`${output.number}`.padStart(4, '0')}${`${priority}`.padStart(8, '0')}}`;
  if (type === 'colorScale') return [element('cfRule', { type, priority }, scaleElement(output, rule))];
  if (type === 'iconSet') {
    if (!NEWER_ICONS.includes(rule.icons))
      return [element('cfRule', { type, priority }, iconsElement(output, rule, false))];
    return [undefined, element('x14:cfRule', { type, priority, id }, iconsElement(output, rule, true))];
  }
  if (type === 'dataBar') {
    const link = group('extLst', [
      element('ext', { uri: RULE_EXTENSION, ...EXTENSION_NAMESPACE }, textElement('x14:id', id)),
    ]);
    return [
      element('cfRule', { type, priority }, barElement(output, rule), link),
      element('x14:cfRule', { type, id }, barExtension(output, rule)),
    ];
  }
  const [attributes, ...formulas] = spellCondition(output, rule, cell);
  const dxfId = output.styles.differential(rule.format, rule.style);
  const content = formulas.map((formula) => textElement('formula', formula));
  return [element('cfRule', { ...attributes, dxfId, priority, stopIfTrue: rule.stop }, content)];
}

/** The worksheet's elements, and the list of extensions that ends the worksheet. */
export function writeConditionalFormats(output: SheetOutput): [formats: string[], extensions: string] {
  const formats: string[] = [];
  const newer: string[] = [];
  const groups = output.model.rangeState
    .get('conditionalFormats')
    .layers.flatMap(({ rules }) => groupsWithClearOrigins(rules));
  for (const [index, { areas, value }] of groups.entries()) {
    const sqref = spellAreas(areas);
    try {
      const [main, extension] = ruleElements(
        output,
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
      output.losses.features.add('some conditional formats');
    }
  }
  const extension = element(
    'ext',
    { uri: FORMATS_EXTENSION, ...EXTENSION_NAMESPACE },
    group('x14:conditionalFormattings', newer),
  );
  return [formats, newer.length ? element('extLst', {}, extension) : ''];
}
