import { type Area, encloses, heightOf, widthOf } from '../../../formula/area.js';
import type { Value } from '../../../formula/value.js';
import { fixedStyleAt } from '../../../sheet/range-state/look/look-at.js';
import { mergesIn } from '../../../sheet/range-state/merges/shown-merges.js';
import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { escapeMarkup } from '../../markup.js';
import { writeStyle } from './write-style.js';

/** Text that another spreadsheet could take for a number, date, boolean, error or formula. */
const LOOKS_TYPED = /[-\p{Nd}=+@#']|^\s*(true|false)\s*$/iu;
const MISREADABLE_NUMBER = /^-?\d*[.,]|^0\d|\d{16}/;

/** States the value in the attributes of Excel, LibreOffice and Google Sheets wherever they could misread it. */
function valueAttributes(value: Value, text: string, css: string): string {
  let attributes = '';
  if (typeof value === 'string' && LOOKS_TYPED.test(value)) {
    css += `${css && ';'}mso-number-format:"\\@"`;
    attributes = ` sdnum="1033;0;@" data-sheets-value="${escapeMarkup(JSON.stringify({ 1: 2, 2: value }))}"`;
  } else if (typeof value === 'number' && MISREADABLE_NUMBER.test(text) && !/\d[-:]/.test(text)) {
    attributes = ` x:num="${value}" sdval="${value}" data-sheets-value='{"1":3,"3":${value}}'`;
  }
  return (css && ` style='${css}'`) + attributes;
}

/** Writes copied cells as `<td>` elements, with their styles and the merges that lie wholly in one of `parts`. */
export class HtmlCellWriter {
  readonly #model: SheetModel;
  readonly #merges: ReadonlySet<Area>;
  readonly #css = new Map<Style | undefined, string>([[undefined, '']]);

  constructor(model: SheetModel, parts: readonly Area[]) {
    this.#model = model;
    this.#merges = new Set(
      parts.flatMap((part) => mergesIn(model, part).filter((merge) => encloses(part, merge))),
    );
  }

  /** Returns '' for a cell that a merge covers. */
  write(row: number, column: number, value: Value, text: string): string {
    const model = this.#model;
    const merge = this.#merges.size ? model.rangeState.get('merges').at(row, column) : undefined;
    let spans = '';
    if (merge && this.#merges.has(merge)) {
      if (merge.top !== row || merge.left !== column) return '';
      spans = ` rowspan="${heightOf(merge)}" colspan="${widthOf(merge)}"`;
    }
    const style = fixedStyleAt(model, row, column);
    if (!this.#css.has(style)) this.#css.set(style, writeStyle(style!).replaceAll('&', '&amp;'));
    const content = escapeMarkup(text).replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
    return `<td${spans}${valueAttributes(value, text, this.#css.get(style)!)}>${content}</td>`;
  }
}

/** `payload` is the JSON that another number-sheet reads in place of the cells. */
export function writeTable(rows: readonly string[], payload: string): string {
  // Google Sheets heeds its own attributes only inside its own element.
  return (
    '<meta charset="utf-8"><google-sheets-html-origin><table xmlns:x="urn:schemas-microsoft-com:office:excel" ' +
    `style="white-space:pre-wrap" data-number-sheet="${escapeMarkup(payload)}">` +
    `${rows.map((cells) => `<tr>${cells}</tr>`).join('')}</table></google-sheets-html-origin>`
  );
}
