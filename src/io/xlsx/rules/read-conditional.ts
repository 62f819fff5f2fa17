import type { Work } from '../../slices.js';
import { originOf, readAreas } from '../content/ranges.js';
import { numberOrFormula, ruleFormula, type SheetInput } from '../content/sheet-input.js';
import { isFalse, isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { comparisonNamed, keyOf } from './comparisons.js';
import { PLAIN_RULES, TEXT_RULES, THRESHOLD_TYPES } from './conditional-words.js';
import { speltBoolean } from './spelt-boolean.js';

// The readers give plain data, which the sheet checks when it is added.

const DEFAULT_ICONS = '3TrafficLights1';
/** Each rule is a layer that every cell in view is looked up in. */
const MAX_RULES = 10_000;

function readOperand(input: SheetInput, text: string | undefined): number | string | boolean {
  const [, literal] = /^"((?!=)[^"]*)"$/.exec(text ?? '') ?? [];
  if (literal !== undefined) return literal;
  return speltBoolean(text) ?? numberOrFormula(input, text);
}

function readCondition(input: SheetInput, rule: XmlElement): object {
  const { type, operator, text, rank, percent, bottom, aboveAverage, equalAverage, stdDev } = rule.attributes;
  const [first, second] = [...rule.all('formula'), ...rule.all('f')].map((formula) => formula.text);
  if (type === 'cellIs') {
    const comparison = comparisonNamed(operator);
    if (comparison) return { type: 'compare', operator: comparison, value: readOperand(input, first) };
    return { type: operator, min: readOperand(input, first), max: readOperand(input, second) };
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
  const [textTest, plainTest] = [keyOf(TEXT_RULES, type), keyOf(PLAIN_RULES, type)];
  if (textTest && text !== undefined) return { type: textTest, text };
  // Every other kind, such as "last week", also has a formula that says the same.
  return plainTest ? { type: plainTest } : { type: 'formula', formula: ruleFormula(input, first) };
}

/** `undefined` for the automatic end of a data bar. */
function readThreshold(input: SheetInput, point: XmlElement | undefined): object | undefined {
  const { type: word, val = point?.first('f')?.text, gte } = point?.attributes ?? {};
  const type = word === 'formula' ? 'number' : keyOf(THRESHOLD_TYPES, word);
  if (!type || type === 'min' || type === 'max') return type && { type };
  return { type, value: numberOrFormula(input, val), exclusive: isFalse(gte) || undefined };
}

/** `extension` has what later editions of Excel added to the bar. */
function readBar(input: SheetInput, bar: XmlElement, extension: XmlElement = bar): object {
  const { palette } = input.styles;
  const [min, max] = extension.all('cfvo').map((point) => readThreshold(input, point));
  return {
    color: palette.color(bar.attributesAt('color')) ?? palette.color(bar.attributesAt('fillColor')),
    negativeColor: palette.color(extension.attributesAt('negativeFillColor')),
    min,
    max,
    hideValue: isFalse(bar.attributes.showValue) || undefined,
  };
}

function readRule(input: SheetInput, rule: XmlElement, extension: XmlElement | undefined): object {
  const { type = '', dxfId, stopIfTrue } = rule.attributes;
  const scale = rule.first(type);
  if (!scale) {
    const { style, format } = input.styles.differential(rule.first('dxf') ?? dxfId);
    return { ...readCondition(input, rule), style, format, stop: isTrue(stopIfTrue) || undefined };
  }
  if (type === 'dataBar') return { type, ...readBar(input, scale, extension?.first(type)) };
  const thresholds = scale.all('cfvo').map((point) => readThreshold(input, point));
  if (type === 'colorScale') {
    const colors = scale.all('color').map(({ attributes }) => input.styles.palette.color(attributes));
    return { type, stops: thresholds.map((threshold, index) => ({ ...threshold, color: colors[index] })) };
  }
  const { iconSet = DEFAULT_ICONS, reverse, showValue } = scale.attributes;
  return {
    type,
    icons: iconSet,
    // The lowest icon takes whatever the others leave.
    thresholds: thresholds.slice(1),
    reverse: isTrue(reverse) || undefined,
    hideValue: isFalse(showValue) || undefined,
  };
}

export function* readConditionalFormats(input: SheetInput): Work<void> {
  const { root, model, findings } = input;
  const blocks = [
    ...root.all('conditionalFormatting'),
    ...root.all('extLst', 'ext', 'conditionalFormattings', 'conditionalFormatting'),
  ];
  const entries = blocks.flatMap((block) => {
    const areas = readAreas(block);
    return areas.length
      ? block.all('cfRule').map((rule) => ({ rule, areas, priority: numberIn(rule.attributes.priority) }))
      : [];
  });
  // An entry with an id and no turn of its own only adds to the one that names it.
  const isExtension = ({ rule, priority }: (typeof entries)[number]): boolean =>
    !!rule.attributes.id && priority === undefined;
  const extensions = new Map(entries.filter(isExtension).map(({ rule }) => [rule.attributes.id, rule]));
  const ordered = entries
    .filter((entry) => !isExtension(entry))
    .sort((first, second) => (first.priority ?? 0) - (second.priority ?? 0));
  if (ordered.splice(MAX_RULES).length) findings.leftBehind.add('some conditional formats');
  // Each is added in front of those that are there.
  for (const { rule, areas } of ordered.reverse()) {
    try {
      const value = readRule(input, rule, extensions.get(rule.first('extLst', 'ext', 'id')?.text));
      const group = { areas, value, origin: originOf(areas) };
      model.rangeState = model.rangeState.update('conditionalFormats', (formats) => formats.add([group]));
    } catch {
      findings.leftBehind.add('some conditional formats');
    }
    yield 0;
  }
}
