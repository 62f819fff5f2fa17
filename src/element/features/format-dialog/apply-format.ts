import {
  changeDecimals,
  decimalPlaces,
  decimalsIn,
  formatOfAmount,
} from '../../../sheet/display/format-codes.js';
import { widenColumns } from '../../../sheet/display/widen-columns.js';
import { unfilteredParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import type { Core } from '../../core/core.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection'>;

export function applyFormat({ widget, actions, selection }: Needs, format: string | undefined): void {
  const { model } = widget;
  actions.run('format', () => {
    for (const range of selection.ranges) {
      for (const part of unfilteredParts(model.rangeState, range)) model.setFormat(part, format);
      if (format) widenColumns(model, range);
    }
  });
}

/** The format that reproduces the active cell's number, else the selection's first. `undefined` for a plain date. */
export function currentFormat({ widget: { model }, selection }: Needs): string | undefined {
  let { row, column } = selection.active;
  if (typeof model.value(row, column) !== 'number') {
    model.each(selection.area, (value, ...place) => {
      if (typeof value === 'number') [row, column] = place;
      return typeof value === 'number';
    });
  }
  const { format, display, input, value } = model.cell(row, column);
  if (format && !/^general$/i.test(format)) return format;
  if (model.isDate(row, column)) return undefined;
  if (typeof value !== 'number') return '0';
  const decimals = decimalPlaces(decimalsIn(display, model.locale));
  const plain = `0${decimals}${/\dE/.test(display) ? 'E+00' : ''}`;
  return (input[0] === '=' ? undefined : formatOfAmount(input, model.locale)) ?? plain;
}

/** As in Excel, the whole selection takes the active cell's format, with one decimal more or fewer. */
export function stepDecimals(core: Needs, change: 1 | -1): void {
  const format = currentFormat(core);
  if (format) applyFormat(core, changeDecimals(format, change));
}
