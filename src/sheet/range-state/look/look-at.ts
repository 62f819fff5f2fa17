import { tableAt } from '../../../formula/workbook-structure.js';
import { colorOfFormat } from '../../display/format-traits.js';
import { conditionalLookAt } from '../conditional/conditional-look.js';
import type { SheetCells } from '../sheet-cells.js';
import type { Style } from '../styles/types.js';
import type { Look } from './look.js';
import { overlay, sharedStyle } from './overlay.js';
import { tableStyleAt } from './table-style.js';

const PLAIN: Look = {};

/** The style that a cell has whatever it holds: the sheet's font, under its table's style, under its own. */
export function fixedStyleAt(
  { id, rangeState, workbook }: SheetCells,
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

/** How a cell looks. As in Excel, conditional formats lie over its style, and a number format's colour over both. */
export function lookAt(sheet: SheetCells, row: number, column: number): Look {
  const conditional = conditionalLookAt(sheet, row, column);
  const format = conditional?.format ?? sheet.rangeState.get('formats').at(row, column);
  const color = format?.includes('[') ? colorOfFormat(format, sheet.value(row, column)) : undefined;
  let style = overlay(fixedStyleAt(sheet, row, column), conditional?.style);
  if (color) style = overlay(style, sharedStyle({ color }));
  return style || conditional ? { ...conditional, style } : PLAIN;
}
