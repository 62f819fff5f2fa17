import type { SheetSettings } from '../../../sheet/range-state/settings/field.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { Font } from './font.js';
import { type Fonts, PIXELS_PER_POINT } from './fonts.js';

/** At each side of a cell's text. */
export const PADDING: number = 6;
export const GRID_LINE: number = 1;
/** The pixels of a column that are not text. */
export const CELL_CHROME: number = 2 * PADDING + GRID_LINE;

/** From line to line, in ems: the element's own, and the closer one that heights in points were chosen for. */
const LEADING = 1.4;
const CLOSE_LEADING = 1.2;
/** What a row at the close leading has besides its lines. */
const CLOSE_SPARE = 2;

export function pixelsOfHeight(points: number): number {
  return Math.max(Math.round(points * PIXELS_PER_POINT), GRID_LINE);
}

export function wraps(style: Style | undefined): boolean {
  return !!style && (!!style.wrap || style.align === 'justify');
}

/** The lengths that follow from the element's font and one sheet's settings. */
export class Metrics {
  readonly fonts: Fonts;
  /** Whether the sheet brings its own font, as one from a file does. Its text is then set as closely as in Excel. */
  readonly hasOwnFont: boolean;
  /** The font of a cell without a style. Column widths count its characters. */
  readonly font: Font;
  /** That of the element's own rows, and of the header. */
  readonly plainRowHeight: number;
  /** That of a row with one line. */
  readonly rowHeight: number;
  /** What a row has besides its lines. */
  readonly spare: number;

  constructor(fonts: Fonts, plainRowHeight: number, { fontFamily, fontSize, rowHeight }: SheetSettings) {
    this.fonts = fonts;
    this.hasOwnFont = !!(fontFamily || fontSize);
    this.font = fonts.of({ fontFamily, fontSize });
    this.plainRowHeight = plainRowHeight;
    const line = this.lineHeight(this.font);
    const usual = this.hasOwnFont ? Math.max(plainRowHeight, line + CLOSE_SPARE) : plainRowHeight;
    this.rowHeight = rowHeight ? pixelsOfHeight(rowHeight) : usual;
    this.spare = this.hasOwnFont ? CLOSE_SPARE : Math.min(this.rowHeight, plainRowHeight) - line;
  }

  fontOf(style: Style | undefined): Font {
    return style ? this.fonts.of(style) : this.font;
  }

  isLarge(style: Style | undefined): boolean {
    return !!style?.fontSize && style.fontSize * PIXELS_PER_POINT > this.font.size;
  }

  /** The pixels of a column that is so many characters wide. */
  widthOf(characters: number, font: Font = this.font): number {
    return Math.ceil(characters * font.characterWidth) + CELL_CHROME;
  }

  /** Of the element's font. */
  pixelsOfEms(ems: number = 0): number {
    return Math.ceil(ems * this.fonts.base.size);
  }

  indentOf(style: Style | undefined): number {
    return Math.round((style?.indent ?? 0) * this.font.characterWidth);
  }

  lineHeight({ size }: Font, isClose: boolean = this.hasOwnFont): number {
    return Math.ceil(size * (isClose ? CLOSE_LEADING : LEADING));
  }

  /** The height of a row that is fitted to so many lines. */
  heightOfLines(lines: number, font: Font): number {
    return Math.max(lines * this.lineHeight(font) + this.spare, font.height + GRID_LINE);
  }
}
