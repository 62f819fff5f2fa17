import type { Border, Style } from '../../../sheet/range-state/styles/types.js';
import { isFalse, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { builtInFormat } from './built-in-formats.js';
import { XlsxPalette } from './palette.js';
import { BLACK, compact, readAlignment, readBorder, readBorders, readFill, readFont } from './read-style.js';

/** A parsed `xf` record. */
export interface CellStyle {
  /** `undefined` is General. */
  format?: string;
  style?: Style;
  isCheckbox?: boolean;
}

/** A parsed `dxf` record, which a conditional format or table style lays over a cell's own style. */
export interface DifferentialStyle extends CellStyle {
  /** The inner borders of a part of a table: between its rows, and between its columns. */
  horizontal?: Border;
  vertical?: Border;
}

export type BaseFont = Pick<Style, 'fontFamily' | 'fontSize'>;

const PLAIN: CellStyle = {};

function formatOf(code: string | undefined): string | undefined {
  return !code || /^general$/i.test(code) ? undefined : code;
}

/** A file's styles part. Styles are parsed lazily, since files often have thousands that are unused. */
export class StyleSheet {
  readonly palette: XlsxPalette;
  /** The Normal style's font. It becomes the sheet's default, so cells name a font only where theirs differs. */
  readonly font: BaseFont;
  readonly #root: XmlElement;
  readonly #codes: Map<number | undefined, string | undefined>;
  readonly #lists: Record<'fonts' | 'fills' | 'borders' | 'cellXfs' | 'dxfs', XmlElement[]>;
  readonly #cellStyles: CellStyle[] = [];
  #isStyled: boolean | undefined;

  constructor(root: XmlElement, theme: XmlElement) {
    this.#root = root;
    this.palette = new XlsxPalette(theme, root);
    this.#codes = new Map(
      root
        .all('numFmts', 'numFmt')
        .map(({ attributes }) => [numberIn(attributes.numFmtId), attributes.formatCode]),
    );
    this.#lists = {
      fonts: root.all('fonts', 'font'),
      fills: root.all('fills', 'fill'),
      borders: root.all('borders', 'border'),
      cellXfs: root.all('cellXfs', 'xf'),
      dxfs: root.all('dxfs', 'dxf'),
    };
    const normalFont = this.#lists.fonts[numberIn(root.attributesAt('cellStyleXfs', 'xf').fontId) ?? 0];
    const { fontFamily, fontSize } = readFont(normalFont, this.palette);
    this.font = { fontFamily, fontSize };
  }

  /** Whether any cell has more than a number format. */
  get isStyled(): boolean {
    return (this.#isStyled ??= this.#lists.cellXfs.some((_, index) => this.cellStyle(index).style));
  }

  cellStyle(index: number): CellStyle {
    const record = this.#lists.cellXfs[index];
    return record ? (this.#cellStyles[index] ??= this.#readCellStyle(record)) : PLAIN;
  }

  /** Takes a `dxfId`, or the `dxf` element itself. */
  differential(given: XmlElement | string | undefined): DifferentialStyle {
    const record = typeof given === 'object' ? given : this.#lists.dxfs[numberIn(given) ?? -1];
    if (!record) return PLAIN;
    const { palette } = this;
    const border = record.first('border');
    const { bold, italic, underline, strike, color } = readFont(record.first('font'), palette);
    const fill = readFill(record.first('fill'), palette, true);
    return {
      format: formatOf(record.attributesAt('numFmt').formatCode),
      style: compact({ bold, italic, underline, strike, color, fill, borders: readBorders(border, palette) }),
      horizontal: readBorder(border?.first('horizontal'), palette),
      vertical: readBorder(border?.first('vertical'), palette),
    };
  }

  customTableStyle(name: string | undefined): XmlElement | undefined {
    return this.#root.all('tableStyles', 'tableStyle').find(({ attributes }) => attributes.name === name);
  }

  #readCellStyle(record: XmlElement): CellStyle {
    const { palette } = this;
    const { fonts, fills, borders } = this.#lists;
    const [formatId, fontId, fillId, borderId] = ['numFmtId', 'fontId', 'fillId', 'borderId'].map(
      (name) => numberIn(record.attributes[name]) ?? 0,
    );
    const font = readFont(fonts[fontId], palette);
    const style: Style = {
      bold: font.bold || undefined,
      italic: font.italic || undefined,
      underline: font.underline || undefined,
      strike: font.strike || undefined,
      // Black is the default. Omitting it lets the text follow the page into dark mode.
      color: font.color === BLACK ? undefined : font.color,
      fill: readFill(fills[fillId], palette, false),
      fontSize: font.fontSize === this.font.fontSize ? undefined : font.fontSize,
      fontFamily: font.fontFamily === this.font.fontFamily ? undefined : font.fontFamily,
      ...readAlignment(record.attributesAt('alignment')),
      borders: readBorders(borders[borderId], palette),
      locked: isFalse(record.attributesAt('protection').locked) ? false : undefined,
    };
    return {
      format: formatOf(this.#codes.get(formatId) ?? builtInFormat(formatId)),
      style: compact(style),
      isCheckbox: !!record.first('extLst', 'ext', 'xfComplement'),
    };
  }
}
