import type { Cell } from '../../../sheet/types.js';
import { MIN_SCALE } from '../text/fit-line.js';
import { CELL_CHROME } from '../text/metrics.js';
import type { CellPlan } from './cell-plan.js';
import type { PaintPass } from './paint-pass.js';
import { type TextBox, typesetLine } from './text-box.js';

/** Separators and signs are narrow, so a column can hold up to this many times its width in characters. */
const MAX_CROWDING = 1.6;
/** How far a value may shrink to show as its author saw it, in a font that may be wider than theirs. */
export const MIN_AUTHORED_SCALE: number = 0.8;

/** Columns are sized for digits, so only a date or a number with wide signs, such as `%`, can need scaling. */
export function typesetPlainNumber(pass: PaintPass, plan: CellPlan, text: string): void {
  const { font } = pass.metrics;
  const maxWidth = plan.rect.width - CELL_CHROME;
  if (text.length * font.characterWidth <= maxWidth && !/[^\d.,-]/.test(text)) return;
  const scale = maxWidth / font.textWidth(text);
  if (scale >= 1) return;
  plan.isReduced = true;
  if (scale < MIN_SCALE) plan.classes += ' hashed';
  else plan.css = { 'font-size': `${scale}em` };
}

/**
 * The number formatted for more characters than its column's width, and the minimum font size worth using for that.
 * Excel fits a number by pixels, so files have columns that are no wider than the pixels need.
 */
function longerForm(
  pass: PaintPass,
  { rect, look, cell }: CellPlan,
  box: TextBox,
): [Cell, minSize: number] | undefined {
  const { model, metrics } = pass;
  const characters = Math.ceil(rect.width / metrics.font.characterWidth);
  const isFormatted = !!(look.format ?? cell.format) || model.isDate(cell.row, cell.column);
  // With `auto`, the display width is already the column's width in characters.
  const isNarrow = model.maxDisplayWidth !== 'auto' && characters <= model.maxDisplayWidth + 1;
  if (!pass.isStyled || !(isFormatted || (cell.rounded && isNarrow))) return undefined;
  const written = model.cell(cell.row, cell.column, Math.floor(characters * MAX_CROWDING), look.format);
  const isRescued = /^#+$/.test(cell.display) || (!isFormatted && !written.rounded);
  return [written, isRescued ? box.minSize : box.font.size * (isFormatted ? MIN_AUTHORED_SCALE : 1)];
}

/** Tries ever shorter forms of a number until one shows whole. */
export function typesetNumber(pass: PaintPass, plan: CellPlan, box: TextBox): void {
  const { look, cell } = plan;
  const { font, inner } = box;
  const tryForm = (written: Cell, minSize: number = box.minSize): boolean => {
    const fits = typesetLine(pass, plan, box, written.display, minSize);
    if (fits) plan.cell = written;
    return fits;
  };
  const fullest = longerForm(pass, plan, box);
  if ((fullest && tryForm(...fullest)) || tryForm(cell)) return;
  const maxDigits = Math.floor(inner.width / ((font.characterWidth * box.minSize) / font.size));
  for (let fewer = Math.min(cell.display.length - 1, maxDigits); fewer > 0; fewer--) {
    if (tryForm(pass.model.cell(cell.row, cell.column, fewer, look.format))) return;
  }
  plan.isReduced = true;
  plan.classes += ' hashed';
}
