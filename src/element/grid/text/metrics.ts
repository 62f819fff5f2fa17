import type { SheetSettings } from '../../../sheet/range-state/settings/field.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { Font } from './font.js';
import { type Fonts, PIXELS_PER_POINT } from './fonts.js';

/** In pixels, at each side of a cell's text. */
export const PADDING: number = 6;
export const GRID_LINE: number = 1;
/** The pixels of a column that are not text. */
export const CELL_CHROME: number = 2 * PADDING + GRID_LINE;

/** Line heights in ems: the element's own, and the tighter one that row heights in points assume. */
const LEADING = 1.4;
const TIGHT_LEADING = 1.2;
const TIGHT_ROW_PADDING = 2;

export function pixelsOfHeight(points: number): number {
  return Math.max(Math.round(points * PIXELS_PER_POINT), GRID_LINE);
}

export function wraps(style: Style | undefined): boolean {
  return !!style && (!!style.wrap || style.align === 'justify');
}

/** The lengths that follow from the element's font and one sheet's settings. */
export class Metrics {
  readonly fonts: Fonts;
  /** Whether the sheet has its own font, as a sheet from a file does. Its lines are then as tight as Excel's. */
  readonly hasOwnFont: boolean;
  /** The font of a cell without a style. Column widths count its characters. */
  readonly font: Font;
  /** The element's own row height, which the header has too. */
  readonly plainRowHeight: number;
  /** The height of this sheet's rows of one line. */
  readonly rowHeight: number;
  /** A row's height minus the height of its lines. */
  readonly rowPadding: number;

  constructor(fonts: Fonts, plainRowHeight: number, { fontFamily, fontSize, rowHeight }: SheetSettings) {
    this.fonts = fonts;
    this.hasOwnFont = !!(fontFamily || fontSize);
    this.font = fonts.of({ fontFamily, fontSize });
    this.plainRowHeight = plainRowHeight;
    const line = this.lineHeight(this.font);
    const usual = this.hasOwnFont ? Math.max(plainRowHeight, line + TIGHT_ROW_PADDING) : plainRowHeight;
    this.rowHeight = rowHeight ? pixelsOfHeight(rowHeight) : usual;
    this.rowPadding = this.hasOwnFont ? TIGHT_ROW_PADDING : Math.min(this.rowHeight, plainRowHeight) - line;
  }

  fontOf(style: Style | undefined): Font {
    return style ? this.fonts.of(style) : this.font;
  }

  isLarge(style: Style | undefined): boolean {
    return !!style?.fontSize && style.fontSize * PIXELS_PER_POINT > this.font.size;
  }

  /** A column's width in pixels. */
  widthOf(characters: number, font: Font = this.font): number {
    return Math.ceil(characters * font.characterWidth) + CELL_CHROME;
  }

  /** Takes ems of the element's font. */
  pixelsOfEms(ems: number = 0): number {
    return Math.ceil(ems * this.fonts.base.size);
  }

  indentOf(style: Style | undefined): number {
    return Math.round((style?.indent ?? 0) * this.font.characterWidth);
  }

  lineHeight({ size }: Font, isTight: boolean = this.hasOwnFont): number {
    return Math.ceil(size * (isTight ? TIGHT_LEADING : LEADING));
  }

  heightOfLines(lines: number, font: Font): number {
    return Math.max(lines * this.lineHeight(font) + this.rowPadding, font.height + GRID_LINE);
  }
}
