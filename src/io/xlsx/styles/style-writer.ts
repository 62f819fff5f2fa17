import type { Borders, Style } from '../../../sheet/range-state/styles/types.js';
import { countedList, element, spreadsheetPart } from '../package/xml-writer.js';
import { StringPool } from '../write/string-pool.js';
import { excelCode } from './excel-code.js';
import { colorElement } from './palette.js';
import { ALIGNMENTS } from './read-style.js';
import type { BaseFont } from './style-sheet.js';

export const DEFAULT_FONT: Required<BaseFont> = { fontFamily: 'Calibri', fontSize: 11 };

/** Lower numbers are Excel's built-in formats. */
const FIRST_FORMAT_ID = 164;
/** Excel refuses longer names. */
const MAX_FONT_NAME_LENGTH = 31;
const BORDER_ORDER = ['left', 'right', 'top', 'bottom'] as const;

function flagElement(name: string, isOn: boolean | undefined): string {
  return isOn === undefined ? '' : element(name, isOn ? {} : { val: 0 });
}

function fontElement({ bold, italic, strike, underline, fontSize, color, fontFamily }: Style): string {
  return element(
    'font',
    {},
    flagElement('b', bold),
    flagElement('i', italic),
    flagElement('strike', strike),
    underline !== undefined && element('u', { val: underline === true ? undefined : underline || 'none' }),
    fontSize !== undefined && element('sz', { val: fontSize }),
    colorElement('color', color),
    fontFamily && element('name', { val: fontFamily.slice(0, MAX_FONT_NAME_LENGTH) }),
  );
}

function fillElement(patternType: string | undefined, ...colors: string[]): string {
  return element('fill', {}, element('patternFill', { patternType }, colors));
}

function borderElement(borders: Borders = {}): string {
  const sides = BORDER_ORDER.map((side) =>
    element(side, { style: borders[side]?.style }, colorElement('color', borders[side]?.color)),
  );
  return element('border', {}, sides);
}

function alignmentElement({ align, verticalAlign, wrap, indent }: Style): string | undefined {
  if (!align && !verticalAlign && !wrap && !indent) return undefined;
  // Excel indents only what is aligned to a side.
  const [horizontal = indent ? 'left' : undefined] = [...ALIGNMENTS].find(([, ours]) => ours === align) ?? [];
  const vertical = verticalAlign === 'middle' ? 'center' : verticalAlign;
  return element('alignment', { horizontal, vertical, wrapText: wrap, indent });
}

/** Assigns indexes to the styles of cells and conditional formats, and writes the styles part. */
export class StyleWriter {
  readonly #codes = new StringPool();
  readonly #fonts = new StringPool();
  /** Excel reserves the first two. */
  readonly #fills = new StringPool([fillElement('none'), fillElement('gray125')]);
  readonly #borders = new StringPool();
  readonly #cellStyles = new StringPool();
  readonly #differentials = new StringPool();
  readonly #normal: Required<BaseFont>;

  /** Takes the font of the Normal style, by which Excel also measures the widths of columns. */
  constructor({ fontFamily = DEFAULT_FONT.fontFamily, fontSize = DEFAULT_FONT.fontSize }: BaseFont) {
    this.#normal = { fontFamily, fontSize };
    this.cellStyle(undefined, undefined, {});
  }

  /** Returns an index in `cellXfs`. `font` supplies defaults. A format with no Excel code becomes General. */
  cellStyle(format: string | undefined, style: Style = {}, font: BaseFont): number {
    const fontFamily = style.fontFamily ?? font.fontFamily ?? this.#normal.fontFamily;
    const fontSize = style.fontSize ?? font.fontSize ?? this.#normal.fontSize;
    const ids = {
      numFmtId: this.#formatId(format),
      fontId: this.#fonts.intern(fontElement({ ...style, fontFamily, fontSize })),
      fillId: style.fill ? this.#fills.intern(fillElement('solid', colorElement('fgColor', style.fill))) : 0,
      borderId: this.#borders.intern(borderElement(style.borders)),
    };
    const alignment = alignmentElement(style);
    const protection = style.locked === false && element('protection', { locked: 0 });
    const applied = {
      applyNumberFormat: ids.numFmtId > 0,
      applyFont: ids.fontId > 0,
      applyFill: ids.fillId > 0,
      applyBorder: ids.borderId > 0,
      applyAlignment: !!alignment,
      applyProtection: !!protection,
    };
    return this.#cellStyles.intern(element('xf', { ...ids, xfId: 0, ...applied }, alignment, protection));
  }

  /** Returns a `dxfId` for a conditional format, which in Excel cannot change a font's name or size. */
  differential(format: string | undefined, style: Style = {}): number {
    const numFmtId = this.#formatId(format);
    const record = element(
      'dxf',
      {},
      fontElement({ ...style, fontFamily: undefined, fontSize: undefined }),
      numFmtId > 0 && element('numFmt', { numFmtId, formatCode: excelCode(format!) }),
      style.fill &&
        fillElement('solid', colorElement('fgColor', style.fill), colorElement('bgColor', style.fill)),
      style.borders && borderElement(style.borders),
    );
    return this.#differentials.intern(record);
  }

  part(): string {
    const formats = this.#codes.texts.map((formatCode, index) =>
      element('numFmt', { numFmtId: FIRST_FORMAT_ID + index, formatCode }),
    );
    return spreadsheetPart(
      'styleSheet',
      {},
      countedList('numFmts', formats),
      countedList('fonts', this.#fonts.texts),
      countedList('fills', this.#fills.texts),
      countedList('borders', this.#borders.texts),
      countedList('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      countedList('cellXfs', this.#cellStyles.texts),
      countedList('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
      countedList('dxfs', this.#differentials.texts),
    );
  }

  #formatId(format: string | undefined): number {
    const code = format && excelCode(format);
    return code ? FIRST_FORMAT_ID + this.#codes.intern(code) : 0;
  }
}
