import { checkSize } from '../../check-limit.js';
import { type Attributes, attributesOf, tokenize } from '../../markup.js';
import { CellText, keepsSpaces } from './cell-text.js';

export interface TableCell {
  attributes: Attributes;
  text: string;
  /** The cell's own tag, and the tags inside it that open before its text. */
  tags: [name: string, attributes: string][];
  rowSpan: number;
  columnSpan: number;
}

export interface HtmlTable {
  /** Merged cells leave gaps. */
  rows: TableCell[][];
  columns: number;
  /** The text of the `<style>` elements. */
  styles: string;
  /** Whether there is text outside the cells, as when part of a web page is copied. */
  hasProse: boolean;
}

/** HTML's own limit. */
const MAX_COLUMN_SPAN = 1000;
const MAX_TAGS = 8;
const SKIPPED = /^(style|script|title|xml|rt|caption)$/;

function spanOf(attribute: string | undefined): number {
  return Math.max(parseInt(attribute!) || 1, 1);
}

class TableScanner {
  readonly table: HtmlTable = { rows: [], columns: 0, styles: '', hasProse: false };
  /** For each column, the row at which its latest cell's `rowspan` ends, exclusive. */
  #rowEnds: number[] = [];
  #column: number = 0;
  #open?: { cell: TableCell; text: CellText; hasText: boolean };
  #depth: number = 0;
  #tableKeepsSpaces: boolean = false;

  addText(text: string): void {
    const isVisible = /[^\s\0]/.test(text);
    if (!this.#open) this.table.hasProse ||= isVisible;
    else {
      this.#open.text.addText(text);
      this.#open.hasText ||= isVisible;
    }
  }

  addTag(name: string, attributes: string, isEnd: boolean): void {
    if (name === 'table') this.#depth += isEnd ? -1 : 1;
    const isOuter =
      name === 'table' ? this.#depth < (isEnd ? 1 : 2) : this.#depth < 2 && /^t[rdh]$/.test(name);
    if (isOuter) {
      this.closeCell();
      if (name === 'table') {
        this.#rowEnds = [];
        this.#tableKeepsSpaces = !isEnd && keepsSpaces(name, attributes);
      } else if (!isEnd && name === 'tr') this.#addRow();
      else if (!isEnd) this.#addCell(name, attributes);
    } else if (this.#open) {
      const { cell, text, hasText } = this.#open;
      text.addTag(name, attributes, isEnd);
      if (!isEnd && !hasText && cell.tags.length < MAX_TAGS) cell.tags.push([name, attributes]);
    } else if (/data-sheets-(value|root)/.test(attributes)) {
      // Google Sheets copies a single cell without a table.
      this.#addCell(name, attributes);
    }
  }

  closeCell(): void {
    if (this.#open) this.#open.cell.text = this.#open.text.toString();
    this.#open = undefined;
  }

  #addRow(): void {
    this.table.rows.push([]);
    this.#column = 0;
  }

  #addCell(name: string, source: string): void {
    const { table } = this;
    const { rows } = table;
    if (!rows.length) this.#addRow();
    while (this.#rowEnds[this.#column] >= rows.length) this.#column++;
    const attributes = attributesOf(source);
    const rowSpan = spanOf(attributes.rowspan);
    const columnSpan = Math.min(spanOf(attributes.colspan), MAX_COLUMN_SPAN);
    const cell: TableCell = { attributes, text: '', tags: [[name, source]], rowSpan, columnSpan };
    rows.at(-1)![this.#column] = cell;
    this.#open = {
      cell,
      text: new CellText(this.#tableKeepsSpaces || keepsSpaces(name, source)),
      hasText: false,
    };
    for (let count = 0; count < columnSpan; count++)
      this.#rowEnds[this.#column++] = rows.length - 1 + rowSpan;
    table.columns = Math.max(table.columns, this.#column);
    checkSize('The paste', rows.length, table.columns, rows.length * table.columns);
  }
}

/** The cells of the tables in some HTML, one table below another. A table inside a cell is that cell's text. */
export function scanTable(html: string): HtmlTable {
  const scanner = new TableScanner();
  /** The name of the element whose content is being skipped. */
  let skipped = '';
  for (const [whole, slash, tag = '', attributes = '', , text] of tokenize(html)) {
    const name = tag.toLowerCase();
    if (skipped) {
      if (slash && name === skipped) skipped = '';
      else if (skipped === 'style') scanner.table.styles += whole;
    } else if (text) scanner.addText(text);
    else if (!slash && SKIPPED.test(name)) skipped = name;
    else if (name) scanner.addTag(name, attributes, !!slash);
  }
  scanner.closeCell();
  return scanner.table;
}
