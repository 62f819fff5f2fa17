import type { Font } from './font.js';
import type { Fonts } from './fonts.js';

/** The padding that is kept when a text needs the rest. */
export const MIN_PADDING: number = 2;
/** A number that would have to be drawn smaller than this to fit is covered with `#`. */
export const SMALLEST_SCALE: number = 0.65;
/** In pixels. Sizes come in steps, so that few fonts have to be measured. */
const SIZE_STEP = 0.5;

/** The inside of a cell, without the grid line and what icons and buttons take. */
export interface Room {
  width: number;
  height: number;
}

/** The largest size of a font, down to `smallest`, at which one line shows whole. */
export function fitLine(
  text: string,
  font: Font,
  room: Room,
  smallest: number,
  fonts: Fonts,
): Font | undefined {
  for (;;) {
    const across = (room.width - 2 * MIN_PADDING) / (font.textWidth(text) || 1);
    const scale = Math.min(across, room.height / font.height);
    if (scale >= 1) return font;
    // Hinted glyphs do not shrink in proportion, so the smaller font is measured in its turn.
    const size = (Math.ceil((font.size * scale) / SIZE_STEP) - 1) * SIZE_STEP;
    if (!(size >= smallest)) return undefined;
    font = fonts.resized(font, size);
  }
}
