import type { SlicedWork } from '../../slices.js';
import { originOf, readSqref } from '../content/ranges.js';
import { numberOrFormula, type ReadContext, readFormula } from '../content/read-context.js';
import { isFalse, isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { comparisonNamed, keyForValue } from './comparisons.js';
import { NO_OPERAND_RULES, TEXT_RULES, THRESHOLD_TYPES } from './conditional-constants.js';
import { ruleBoolean } from './rule-boolean.js';

// These functions return unchecked plain data, which the sheet checks when the rule is added.

const DEFAULT_ICONS = '3TrafficLights1';
/** Bounds painting time: every visible cell is looked up in every rule. */
const MAX_RULES = 10_000;

function readOperand(context: ReadContext, text: string | undefined): number | string | boolean {
  const [, literal] = /^"((?!=)[^"]*)"$/.exec(text ?? '') ?? [];
  if (literal !== undefined) return literal;
  return ruleBoolean(text) ?? numberOrFormula(context, text);
}

function readCondition(context: ReadContext, rule: XmlElement): object {
  const { type, operator, text, rank, percent, bottom, aboveAverage, equalAverage, stdDev } = rule.attributes;
  const [first, second] = [...rule.all('formula'), ...rule.all('f')].map((formula) => formula.text);
  if (type === 'cellIs') {
    const comparison = comparisonNamed(operator);
    if (comparison) return { type: 'compare', operator: comparison, value: readOperand(context, first) };
    return { type: operator, min: readOperand(context, first), max: readOperand(context, second) };
  }
  if (type === 'top10') {
    return {
      type: isTrue(bottom) ? 'bottom' : 'top',
      count: numberIn(rank),
      percent: isTrue(percent) || undefined,
    };
  }
  if (type === 'aboveAverage') {
    const comparison = (isFalse(aboveAverage) ? '<' : '>') + (isTrue(equalAverage) ? '=' : '');
    return { type: 'average', operator: comparison, deviations: numberIn(stdDev) || undefined };
  }
  const [textTest, plainTest] = [keyForValue(TEXT_RULES, type), keyForValue(NO_OPERAND_RULES, type)];
  if (textTest && text !== undefined) return { type: textTest, text };
  // Every other type, such as "last week", comes with an equivalent formula.
  return plainTest ? { type: plainTest } : { type: 'formula', formula: readFormula(context, first) };
}

/** `undefined` for the automatic end of a data bar. */
function readThreshold(context: ReadContext, point: XmlElement | undefined): object | undefined {
  const { type: word, val = point?.first('f')?.text, gte } = point?.attributes ?? {};
  const type = word === 'formula' ? 'number' : keyForValue(THRESHOLD_TYPES, word);
  if (!type || type === 'min' || type === 'max') return type && { type };
  return { type, value: numberOrFormula(context, val), exclusive: isFalse(gte) || undefined };
}

/** `extension` is the bar's `x14` element, with the properties that Excel 2010 added. */
function readBar(context: ReadContext, bar: XmlElement, extension: XmlElement = bar): object {
  const { palette } = context.styles;
  const [min, max] = extension.all('cfvo').map((point) => readThreshold(context, point));
  return {
    color: palette.color(bar.attributesAt('color')) ?? palette.color(bar.attributesAt('fillColor')),
    negativeColor: palette.color(extension.attributesAt('negativeFillColor')),
    min,
    max,
    hideValue: isFalse(bar.attributes.showValue) || undefined,
  };
}

function readRule(context: ReadContext, rule: XmlElement, extension: XmlElement | undefined): object {
  const { type = '', dxfId, stopIfTrue } = rule.attributes;
  const scale = rule.first(type);
  if (!scale) {
    const { style, format } = context.styles.differential(rule.first('dxf') ?? dxfId);
    return { ...readCondition(context, rule), style, format, stop: isTrue(stopIfTrue) || undefined };
  }
  if (type === 'dataBar') return { type, ...readBar(context, scale, extension?.first(type)) };
  const thresholds = scale.all('cfvo').map((point) => readThreshold(context, point));
  if (type === 'colorScale') {
    const colors = scale.all('color').map(({ attributes }) => context.styles.palette.color(attributes));
    return { type, stops: thresholds.map((threshold, index) => ({ ...threshold, color: colors[index] })) };
  }
  const { iconSet = DEFAULT_ICONS, reverse, showValue } = scale.attributes;
  return {
    type,
    icons: iconSet,
    // The lowest icon needs no threshold.
    thresholds: thresholds.slice(1),
    reverse: isTrue(reverse) || undefined,
    hideValue: isFalse(showValue) || undefined,
  };
}

export function* readConditionalFormats(context: ReadContext): SlicedWork<void> {
  const { root, model, report } = context;
  const blocks = [
    ...root.all('conditionalFormatting'),
    ...root.all('extLst', 'ext', 'conditionalFormattings', 'conditionalFormatting'),
  ];
  const entries = blocks.flatMap((block) => {
    const areas = readSqref(block);
    return areas.length
      ? block.all('cfRule').map((rule) => ({ rule, areas, priority: numberIn(rule.attributes.priority) }))
      : [];
  });
  // A rule with an id and no priority only extends the rule that refers to that id.
  const isExtension = ({ rule, priority }: (typeof entries)[number]): boolean =>
    !!rule.attributes.id && priority === undefined;
  const extensions = new Map(entries.filter(isExtension).map(({ rule }) => [rule.attributes.id, rule]));
  const ordered = entries
    .filter((entry) => !isExtension(entry))
    .sort((first, second) => (first.priority ?? 0) - (second.priority ?? 0));
  if (ordered.splice(MAX_RULES).length) report.dropped.add('some conditional formats');
  // Reversed, because `add` prepends.
  for (const { rule, areas } of ordered.reverse()) {
    try {
      const value = readRule(context, rule, extensions.get(rule.first('extLst', 'ext', 'id')?.text));
      const group = { areas, value, origin: originOf(areas) };
      model.rangeState = model.rangeState.update('conditionalFormats', (formats) => formats.add([group]));
    } catch {
      report.dropped.add('some conditional formats');
    }
    yield 0;
  }
}
