// The font, row height and column width that a worksheet has where nothing else is said.
import { LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { isRowHidden } from '../../../sheet/range-state/hidden/is-hidden.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import { element } from '../package/xml-writer.js';
import { DEFAULT_FONT } from '../styles/style-writer.js';
import { charactersOf, fileWidth, pointsOf } from './lines.js';
import { changeSettings } from './settings.js';
import type { SheetInput } from './sheet-input.js';
import type { SheetOutput } from './sheet-output.js';

/** In characters, without the padding. */
const EXCEL_COLUMN_WIDTH = 8;
/** In points. */
const EXCEL_ROW_HEIGHT = 15;
/** A row of one line is at most about this many times as high as its font. */
const MAX_LEADING = 1.6;
/** Less than a pixel. It tells a default width that the sheet was given from our own, where the two are the same. */
const CHOSEN_MARK = -1 / 256;

/**
 * A file with styles was laid out by its author, and keeps its proportions. A plain one gets ours, and so does a
 * sheet that was exported with ours. Gives the width that the file's columns have by default.
 */
export function readDefaults({ root, model, styles }: SheetInput): number {
  const { defaultColWidth, baseColWidth, defaultRowHeight, customHeight } =
    root.attributesAt('sheetFormatPr');
  const width = numberIn(defaultColWidth) || fileWidth(numberIn(baseColWidth) || EXCEL_COLUMN_WIDTH);
  const height = numberIn(defaultRowHeight) || EXCEL_ROW_HEIGHT;
  const isOurs = width === fileWidth(model.columnWidth(LAST_COLUMN));
  const isLaidOut = styles.hasLooks && !isOurs;
  const isWidthChosen = !isOurs && Math.abs(charactersOf(width) - EXCEL_COLUMN_WIDTH) > 1;
  changeSettings(model, {
    ...(isLaidOut && styles.font),
    columnWidth: isLaidOut || isWidthChosen ? charactersOf(width) : undefined,
    rowHeight: isLaidOut || isTrue(customHeight) ? pointsOf(height) : undefined,
  });
  return width;
}

export function writeDefaults({ model }: SheetOutput): string {
  const { rowHeight, columnWidth, fontSize = DEFAULT_FONT.fontSize } = model.rangeState.get('settings');
  return element('sheetFormatPr', {
    defaultColWidth: fileWidth(model.columnWidth(LAST_COLUMN)) + (columnWidth ? CHOSEN_MARK : 0),
    defaultRowHeight: rowHeight ?? EXCEL_ROW_HEIGHT,
    // With this, Excel no longer fits rows to their text.
    customHeight: !!rowHeight && rowHeight > MAX_LEADING * fontSize,
    zeroHeight: isRowHidden(model.rangeState, LAST_ROW),
  });
}
