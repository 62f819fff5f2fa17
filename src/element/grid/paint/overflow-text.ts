import { MIN_PADDING } from '../text/fit-line.js';
import { CELL_CHROME, PADDING } from '../text/metrics.js';
import type { CellPlan } from './cell-plan.js';
import type { PaintPass } from './paint-pass.js';
import { pad, type TextBox } from './text-box.js';

/** Whether the cell's text may overflow a column. */
function isFree({ model, columns }: PaintPass, { rect }: CellPlan, column: number): boolean {
  const isInPane =
    column >= 0 && column < columns.count && column < columns.frozen === rect.column < columns.frozen;
  return isInPane && !model.isFilled(rect.row, column);
}

/** Takes free columns in one direction until they are `wanted` pixels wide. */
function reach(pass: PaintPass, plan: CellPlan, step: 1 | -1, wanted: number): [last: number, width: number] {
  let { column } = plan.rect;
  let pixels = 0;
  while (pixels < wanted && isFree(pass, plan, column + step) && !pass.mergeAt(plan.rect.row, column + step))
    pixels += pass.columns.size((column += step));
  return [column, pixels];
}

/** The width of the empty cells that a text is centred across, after its own cell. */
function widthAcross(pass: PaintPass, plan: CellPlan): number {
  const styles = pass.model.rangeState.get('styles');
  const { row, column } = plan.rect;
  let last = column;
  while (isFree(pass, plan, last + 1) && styles.at(row, last + 1)?.align === 'across') last++;
  return pass.columns.spanSize(column + 1, last);
}

/**
 * Lets a text that is wider than its cell overflow empty neighbours, away from its aligned side. Unlike in Excel its
 * start always shows, since the end of `12345` would mislead. Returns whether the text is cut off in its own cell.
 */
export function overflowText(pass: PaintPass, plan: CellPlan, text: string, box?: TextBox): boolean {
  const { rect, look } = plan;
  const font = box?.font ?? pass.metrics.font;
  const maxWidth = box ? box.inner.width - 2 * PADDING - box.indent : rect.width - CELL_CHROME;
  const across = look.style?.align === 'across' && !rect.merge ? widthAcross(pass, plan) : 0;
  const width = font.textWidth(text);
  const excess = width - maxWidth;
  if (excess <= 0 && !across) return false;
  const stay = (): boolean => {
    if (box) pad(plan, box, width);
    return !box || width > box.inner.width - 2 * MIN_PADDING;
  };
  const fitsClosely = box && !across && width <= box.inner.width - box.indent - 2 * MIN_PADDING;
  if (fitsClosely || rect.merge || box?.after) return stay();

  // `text-indent` would shift only the first line.
  const side = !box || box.before || text.includes('\n') ? 'start' : box.side;
  const wanted = side === 'start' ? 0 : side === 'end' ? excess : (excess - across) / 2;
  const [first, before] = reach(pass, plan, -1, wanted);
  const shift = Math.min(wanted, before);
  const [last, after] = reach(pass, plan, 1, excess - shift);
  if (!before && !after && shift >= 0) return stay();
  plan.overflow = [first, last];
  plan.classes += ' running';
  plan.css = {
    ...plan.css,
    'clip-path': `inset(0 ${-(pass.isRightToLeft ? before : after)}px 0 ${-(pass.isRightToLeft ? after : before)}px)`,
    ...(side !== 'start' && { 'text-align': 'start', 'text-indent': `${-shift}px` }),
  };
  return false;
}
