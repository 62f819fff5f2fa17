import { clamp } from '../../../formula/clamp.js';
import { ICON_WIDTH } from '../looks/icons.js';
import { countLines } from '../text/count-lines.js';
import { fitLine, type InnerSize, MIN_PADDING, MIN_SCALE } from '../text/fit-line.js';
import type { Font } from '../text/font.js';
import { GRID_LINE, PADDING, wraps } from '../text/metrics.js';
import type { CellPlan } from './cell-plan.js';
import type { PaintPass } from './paint-pass.js';

/** The side that a text is aligned to, in the writing direction. */
export type TextSide = 'start' | 'center' | 'end';

/** The space and font that a cell's text is typeset in. Lengths are in pixels. */
export interface TextBox {
  /** Typesetting may shrink the font, down to `minSize`. */
  font: Font;
  readonly minSize: number;
  readonly inner: InnerSize;
  readonly side: TextSide;
  readonly wraps: boolean;
  readonly indent: number;
  /** The widths taken by an icon at the start, and by a feature's content at the end. */
  readonly before: number;
  readonly after: number;
}

/** The font scales to try, so that wrapped text shows whole in a row that was sized for a narrower font. */
const WRAPPED_SCALES = [1, 0.93, 0.86, 0.8];

function sideOf({ isRightToLeft }: PaintPass, { look, cell }: CellPlan): TextSide {
  const { value } = cell;
  const usual = typeof value === 'number' ? 'right' : typeof value === 'string' ? 'justify' : 'center';
  const align = look.style?.align ?? usual;
  if (align === 'left' || align === 'right') return (align === 'left') === isRightToLeft ? 'end' : 'start';
  return align === 'justify' ? 'start' : 'center';
}

/** Undefined for a plain cell of a plain sheet, which the style sheet alone can typeset. */
export function textBoxOf(pass: PaintPass, plan: CellPlan): TextBox | undefined {
  const { metrics, heights } = pass;
  const { rect, look, decoration, cell } = plan;
  const { style, icon } = look;
  const isPlainRow = metrics.rowHeight === metrics.plainRowHeight && !heights.isChosen(rect.row);
  if (isPlainRow && !pass.isStyled && !style && !icon && !decoration?.reserve && !rect.merge)
    return undefined;
  const before = icon ? ICON_WIDTH : 0;
  const after = metrics.pixelsOfEms(decoration?.reserve);
  const side = sideOf(pass, plan);
  const font = metrics.fontOf(style);
  return {
    font,
    // A large font may shrink further than a small one.
    minSize: MIN_SCALE * Math.min(font.size, metrics.font.size),
    inner: { width: rect.width - GRID_LINE - before - after, height: rect.height - GRID_LINE },
    side,
    wraps: typeof cell.value === 'string' && wraps(style),
    indent: side === 'center' ? 0 : metrics.indentOf(style),
    before,
    after,
  };
}

/** Pads a text of `width`. If space is short, the indent gives way, then the far padding, then the near one. */
export function pad(plan: CellPlan, { inner, side, indent, before, after }: TextBox, width: number): void {
  const spare = Math.floor(inner.width - width);
  const usual = side === 'center' ? spare >> 1 : spare - MIN_PADDING;
  const min = clamp(usual, MIN_PADDING, PADDING);
  const own = clamp(PADDING + indent, min, spare - PADDING);
  const opposite = clamp(spare - own, MIN_PADDING, PADDING);
  const [start, end] = side === 'end' ? [before + opposite, after + own] : [before + own, after + opposite];
  plan.css!['padding-inline'] = start === PADDING && end === PADDING ? undefined : `${start}px ${end}px`;
}

function sizeOf({ metrics }: PaintPass, font: Font): string | undefined {
  return font.size === metrics.fonts.base.size ? undefined : `${font.size}px`;
}

/** Uses the largest font size, down to `minSize`, at which the line shows whole. Returns false if none does. */
export function typesetLine(
  pass: PaintPass,
  plan: CellPlan,
  box: TextBox,
  text: string,
  minSize: number,
): boolean {
  const { metrics } = pass;
  const fitted = fitLine(text, box.font, box.inner, minSize, metrics.fonts);
  const font = fitted ?? box.font;
  const usual = Math.min(metrics.rowHeight, metrics.plainRowHeight) - GRID_LINE;
  const line = Math.min(box.inner.height, Math.max(usual, metrics.lineHeight(font), font.height));
  plan.css = { 'font-size': sizeOf(pass, font), 'line-height': `${line}px` };
  plan.isReduced ||= font !== box.font;
  pad(plan, box, font.textWidth(text));
  box.font = font;
  return !!fitted;
}

export function typesetLines(pass: PaintPass, plan: CellPlan, box: TextBox, text: string): void {
  const { metrics, heights } = pass;
  const { inner, indent } = box;
  const { row, merge } = plan.rect;
  const isTight = metrics.hasOwnFont || heights.isSet(row);
  const heightIn = (font: Font): number => {
    const lines = box.wraps
      ? countLines(text, font, inner.width - 2 * PADDING - indent)
      : text.split('\n').length;
    return lines * metrics.lineHeight(font, isTight);
  };
  // A row that was fitted to its cells is tall enough already.
  const isFitted = !heights.isSet(row) && !merge;
  const full = box.font;
  const fontAt = (scale: number): Font => (scale < 1 ? metrics.fonts.resized(full, full.size * scale) : full);
  const scale = isFitted
    ? 1
    : WRAPPED_SCALES.find((scale) => heightIn(fontAt(scale)) <= box.inner.height + GRID_LINE);
  const font = (box.font = fontAt(scale ?? 1));
  const spare = Math.min(metrics.rowPadding - GRID_LINE, isFitted ? Infinity : inner.height - heightIn(font));
  plan.isReduced = !scale;
  if (box.wraps) plan.classes += ' wrapped';
  plan.css = {
    'font-size': sizeOf(pass, font),
    'line-height': `${metrics.lineHeight(font, isTight)}px`,
    'padding-block': `${Math.max(0, spare / 2)}px`,
  };
  pad(plan, box, 0);
}
