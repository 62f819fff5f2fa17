import { LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { isRowHidden } from '../../../sheet/range-state/hidden/is-hidden.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import { element } from '../package/xml-writer.js';
import { DEFAULT_FONT } from '../styles/style-writer.js';
import { clampHeight, fromFileWidth, toFileWidth } from './lines.js';
import type { ReadContext } from './read-context.js';
import { changeSettings } from './settings.js';
import type { WriteContext } from './write-context.js';

/** In characters, without the padding. */
const EXCEL_COLUMN_WIDTH = 8;
const EXCEL_ROW_POINTS = 15;
/** The greatest ratio of a one-line row's height to its font size. */
const MAX_LEADING = 1.6;
/** Under a pixel. Added on export, so that an import can tell a custom width from an equal default. */
const CUSTOM_MARK = -1 / 256;

/** A file with styles keeps its default sizes, unless it was exported with ours. Returns its default column width. */
export function readDefaults({ root, model, styles }: ReadContext): number {
  const { defaultColWidth, baseColWidth, defaultRowHeight, customHeight } =
    root.attributesAt('sheetFormatPr');
  const width = numberIn(defaultColWidth) || toFileWidth(numberIn(baseColWidth) || EXCEL_COLUMN_WIDTH);
  const height = numberIn(defaultRowHeight) || EXCEL_ROW_POINTS;
  const isOurWidth = width === toFileWidth(model.columnWidth(LAST_COLUMN));
  const keepsSizes = styles.isStyled && !isOurWidth;
  const isCustomWidth = !isOurWidth && Math.abs(fromFileWidth(width) - EXCEL_COLUMN_WIDTH) > 1;
  changeSettings(model, {
    ...(keepsSizes && styles.font),
    columnWidth: keepsSizes || isCustomWidth ? fromFileWidth(width) : undefined,
    rowHeight: keepsSizes || isTrue(customHeight) ? clampHeight(height) : undefined,
  });
  return width;
}

export function writeDefaults({ model }: WriteContext): string {
  const { rowHeight, columnWidth, fontSize = DEFAULT_FONT.fontSize } = model.rangeState.get('settings');
  return element('sheetFormatPr', {
    defaultColWidth: toFileWidth(model.columnWidth(LAST_COLUMN)) + (columnWidth ? CUSTOM_MARK : 0),
    defaultRowHeight: rowHeight ?? EXCEL_ROW_POINTS,
    // `customHeight` stops Excel from fitting rows to their text.
    customHeight: !!rowHeight && rowHeight > MAX_LEADING * fontSize,
    zeroHeight: isRowHidden(model.rangeState, LAST_ROW),
  });
}
