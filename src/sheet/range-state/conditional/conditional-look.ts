import type { Look } from '../look/look.js';
import { overlay, sharedStyle } from '../look/overlay.js';
import { type ReadonlySheet, ruleValueAt } from '../readonly-sheet.js';
import { meetsCondition } from './meets-condition.js';
import type { RuleContext } from './rule-context.js';
import { barOf, iconOf, scaleColor } from './scales.js';
import { statisticsOf } from './statistics.js';
import type { ConditionalFormat } from './types.js';

function lookOf(rule: ConditionalFormat, context: RuleContext): Look | undefined {
  if (rule.type !== 'colorScale' && rule.type !== 'dataBar' && rule.type !== 'iconSet')
    return meetsCondition(rule, context) ? { style: rule.style, format: rule.format } : undefined;
  const { value } = context;
  if (typeof value !== 'number') return undefined;
  if (rule.type === 'colorScale') {
    const fill = scaleColor(rule, value, context);
    return fill ? { style: sharedStyle({ fill }) } : undefined;
  }
  const shown =
    rule.type === 'dataBar' ? { bar: barOf(rule, value, context) } : { icon: iconOf(rule, value, context) };
  return shown.bar || shown.icon ? { ...shown, hidesValue: rule.hideValue } : undefined;
}

/** The combined look of a cell's conditional formats. Rules are evaluated on demand, one cell at a time. */
export function conditionalLookAt(sheet: ReadonlySheet, row: number, column: number): Look | undefined {
  const formats = sheet.rangeState.get('conditionalFormats');
  if (!formats.layers.length) return undefined;
  let look: Look | undefined;
  for (const layer of formats.layersNear(row, column)) {
    const rule = layer.rules.cells.at(row, column);
    if (!rule) continue;
    const next = lookOf(rule, {
      value: sheet.value(row, column),
      statistics: () => statisticsOf(sheet, layer),
      resolve: (operand) =>
        typeof operand === 'string' && operand[0] === '='
          ? ruleValueAt(sheet, operand, { row, column })
          : operand,
    });
    if (!next) continue;
    look = {
      style: overlay(next.style, look?.style),
      format: look?.format ?? next.format,
      bar: look?.bar ?? next.bar,
      icon: look?.icon ?? next.icon,
      hidesValue: look?.hidesValue || next.hidesValue,
    };
    if ('stop' in rule && rule.stop) break;
  }
  return look;
}
