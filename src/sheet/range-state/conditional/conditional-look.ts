import type { Look } from '../look/look.js';
import { overlay, sharedStyle } from '../look/overlay.js';
import { ruleValueAt, type SheetCells } from '../sheet-cells.js';
import { holds } from './holds.js';
import { barOf, iconOf, scaleColor } from './scales.js';
import { statisticsOf } from './statistics.js';
import type { Subject } from './subject.js';
import type { ConditionalFormat } from './types.js';

/** What one rule gives a cell, or `undefined` where it does not apply. */
function lookOf(rule: ConditionalFormat, subject: Subject): Look | undefined {
  if (rule.type !== 'colorScale' && rule.type !== 'dataBar' && rule.type !== 'iconSet')
    return holds(rule, subject) ? { style: rule.style, format: rule.format } : undefined;
  const { value } = subject;
  if (typeof value !== 'number') return undefined;
  if (rule.type === 'colorScale') {
    const fill = scaleColor(rule, value, subject);
    return fill ? { style: sharedStyle({ fill }) } : undefined;
  }
  const shown =
    rule.type === 'dataBar' ? { bar: barOf(rule, value, subject) } : { icon: iconOf(rule, value, subject) };
  return shown.bar || shown.icon ? { ...shown, hidesValue: rule.hideValue } : undefined;
}

/** What the conditional formats give a cell. Nothing is worked out for the cells that are not asked about. */
export function conditionalLookAt(sheet: SheetCells, row: number, column: number): Look | undefined {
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
