import { tableAt } from '../../../formula/workbook-structure.js';
import { colorOfFormat } from '../../display/format-traits.js';
import { conditionalLookAt } from '../conditional/conditional-look.js';
import type { ReadonlySheet } from '../readonly-sheet.js';
import type { Style } from '../styles/types.js';
import type { Look } from './look.js';
import { overlay, sharedStyle } from './overlay.js';
import { tableStyleAt } from './table-style.js';

const PLAIN: Look = {};

/** A cell's style regardless of its value: its own style, over its table's, over the sheet's font. */
export function fixedStyleAt(
  { id, rangeState, workbook }: ReadonlySheet,
  row: number,
  column: number,
): Style | undefined {
  const { fontFamily, fontSize, accents } = rangeState.get('settings');
  const font = fontFamily || fontSize ? sharedStyle({ fontFamily, fontSize }) : undefined;
  const { structure } = workbook;
  const table = structure.tables.length ? tableAt(structure, id, { row, column }) : undefined;
  const under = overlay(font, table && tableStyleAt(table, row, column, accents));
  return overlay(under, rangeState.get('styles').at(row, column));
}

/** As in Excel, conditional formats override a cell's style, and a number format's colour overrides both. */
export function lookAt(sheet: ReadonlySheet, row: number, column: number): Look {
  const conditional = conditionalLookAt(sheet, row, column);
  const format = conditional?.format ?? sheet.rangeState.get('formats').at(row, column);
  const color = format?.includes('[') ? colorOfFormat(format, sheet.value(row, column)) : undefined;
  let style = overlay(fixedStyleAt(sheet, row, column), conditional?.style);
  if (color) style = overlay(style, sharedStyle({ color }));
  return style || conditional ? { ...conditional, style } : PLAIN;
}
