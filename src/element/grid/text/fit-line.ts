import type { Font } from './font.js';
import type { Fonts } from './fonts.js';

export const MIN_PADDING: number = 2;
/** A number that would have to shrink further to fit is covered with `#`. */
export const MIN_SCALE: number = 0.65;
/** In pixels. Sizes come in steps, so that few fonts have to be measured. */
const SIZE_STEP = 0.5;

/** The inside of a cell, without the grid line and what icons and buttons take. */
export interface InnerSize {
  width: number;
  height: number;
}

/** The font at the largest size, down to `minSize`, at which one line shows whole. */
export function fitLine(
  text: string,
  font: Font,
  inner: InnerSize,
  minSize: number,
  fonts: Fonts,
): Font | undefined {
  for (;;) {
    const across = (inner.width - 2 * MIN_PADDING) / (font.textWidth(text) || 1);
    const scale = Math.min(across, inner.height / font.height);
    if (scale >= 1) return font;
    // Hinted glyphs do not shrink in proportion, so the smaller font is measured again.
    const size = (Math.ceil((font.size * scale) / SIZE_STEP) - 1) * SIZE_STEP;
    if (!(size >= minSize)) return undefined;
    font = fonts.resized(font, size);
  }
}
