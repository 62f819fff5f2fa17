import { stringifyAddress } from '../../../formula/address.js';
import type {
  ColorScale,
  Condition,
  ConditionalFormat,
  DataBar,
  Icons,
  IconSet,
  TextTest,
  Threshold,
} from '../../../sheet/range-state/conditional/types.js';
import { type AttributeValues, element, group, textElement } from '../package/xml-writer.js';
import { colorElement } from '../styles/palette.js';
import { comparisonName } from './comparisons.js';
import { PLAIN_RULES, TEXT_RULES, THRESHOLD_TYPES } from './conditional-words.js';
import { spellAreas, withClearOrigins } from './ranges.js';
import { quoted, type SheetOutput, spellOperand, spellRuleFormula } from './sheet-output.js';

const OFFICE_SCHEMAS = 'http://schemas.microsoft.com/office';
const EXTENSION_NAMESPACE = { 'xmlns:x14': `${OFFICE_SCHEMAS}/spreadsheetml/2009/9/main` };
// Excel knows its extensions by these.
const FORMATS_EXTENSION = '{78C0D931-6437-407d-A8EE-F0AAD7539E65}';
const RULE_EXTENSION = '{B025F937-C7B1-47D3-B67F-A62EFF666E3E}';

/** Those that came with Excel 2010, and are only allowed in an extension. */
const NEWER_ICONS: readonly IconSet[] = ['3Stars', '3Triangles', '5Boxes'];
const NEGATIVE_BAR_COLOR = '#ff0000';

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
    const formula = spellRuleFormula(output, `=${TEXT_FORMULAS[type](cell, quoted(text))}`);
    return [
      { type: TEXT_RULES[type], operator: type === 'contains' ? TEXT_RULES[type] : type, text },
      formula,
    ];
  }
  const formula = PLAIN_FORMULAS[rule.type]?.(cell);
  return [{ type: PLAIN_RULES[rule.type] }, ...(formula ? [formula] : [])];
}

function thresholdElement(
  output: SheetOutput,
  { type, value, exclusive }: Threshold,
  isExtension = false,
): string {
  const attributes = { type: THRESHOLD_TYPES[type], gte: !!exclusive && 0 };
  const text = value === undefined ? undefined : spellOperand(output, value);
  if (!isExtension) return element('cfvo', { ...attributes, val: text });
  return element('x14:cfvo', attributes, text && textElement('xm:f', text));
}

function scaleElement(output: SheetOutput, { stops }: ColorScale): string {
  const thresholds = stops.map((stop) => thresholdElement(output, stop));
  return element(
    'colorScale',
    {},
    thresholds,
    stops.map(({ color }) => colorElement('color', color)),
  );
}

function iconsElement(
  output: SheetOutput,
  { icons, thresholds, reverse, hideValue }: Icons,
  isExtension: boolean,
): string {
  const count = parseInt(icons);
  const points = Array.from({ length: count }, (_, index) => {
    const even: Threshold = { type: 'percent', value: Math.round((100 * index) / count) };
    return thresholdElement(output, thresholds?.[index - 1] ?? even, isExtension);
  });
  return element(
    isExtension ? 'x14:iconSet' : 'iconSet',
    { iconSet: icons, showValue: !!hideValue && 0, reverse },
    points,
  );
}

function barElement(output: SheetOutput, { min, max, color, hideValue }: DataBar): string {
  const ends = [min ?? { type: 'min' }, max ?? { type: 'max' }] satisfies Threshold[];
  const thresholds = ends.map((end) => thresholdElement(output, end));
  return element('dataBar', { showValue: !!hideValue && 0 }, thresholds, colorElement('color', color));
}

/** Without this, Excel draws the bars of 2007, which have no zero and no negative side. */
function barExtension(
  output: SheetOutput,
  { min, max, negativeColor = NEGATIVE_BAR_COLOR }: DataBar,
): string {
  return element(
    'x14:dataBar',
    { minLength: 0, maxLength: 100, gradient: 0 },
    min ? thresholdElement(output, min, true) : element('x14:cfvo', { type: 'autoMin' }),
    max ? thresholdElement(output, max, true) : element('x14:cfvo', { type: 'autoMax' }),
    colorElement('x14:negativeFillColor', negativeColor),
    colorElement('x14:axisColor', 'black'),
  );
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
  const groups = output.model.layout.get('conditionalFormats').groups().flatMap(withClearOrigins);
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
