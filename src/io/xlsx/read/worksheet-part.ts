import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { areaOf, LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { checkSize } from '../../check-limit.js';
import type { Attributes } from '../../markup.js';
import type { SlicedWork } from '../../slices.js';
import { type LineRun, lineRun } from '../content/lines.js';
import { damaged } from '../package/damaged.js';
import { isTrue, numberIn, walkXml, type XmlVisitor } from '../package/xml-reader.js';
import { TreeBuilder, type XmlElement } from '../package/xml-tree.js';
import type { ZipReader } from '../package/zip-reader.js';
import { type StyleRun, StyleRuns } from '../styles/style-runs.js';

/** A `c` element, with its value and formula unparsed. */
export interface FileCell {
  row: number;
  column: number;
  type: string;
  style: number;
  value: string | undefined;
  formula: string | undefined;
  formulaAttributes: Attributes | undefined;
  isDynamic: boolean;
}

export interface WorksheetPart {
  /** The worksheet without its rows. */
  root: XmlElement;
  styleRuns: StyleRun[];
  columns: LineRun[];
  rows: LineRun[];
}

/** Streams the cells to a callback, since there may be millions, and builds a tree of the rest. */
class WorksheetVisitor implements XmlVisitor {
  readonly tree = new TreeBuilder();
  readonly styleRuns = new StyleRuns();
  readonly columns: LineRun[] = [];
  readonly rows: LineRun[] = [];
  readonly #visit: (cell: FileCell) => void;
  /** How many elements are open from `sheetData` down, inclusive. */
  #dataDepth: number = 0;
  #cell: FileCell | undefined;
  #row: number = -1;
  #column: number = -1;

  constructor(visit: (cell: FileCell) => void) {
    this.#visit = visit;
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (!this.#dataDepth && name !== 'sheetData') {
      if (name === 'col' && parent === 'cols') this.#openColumns(attributes);
      return this.tree.open(name, attributes);
    }
    this.#dataDepth++;
    if (name === 'c' && parent === 'row') this.#openCell(attributes);
    else if (name === 'f' && this.#cell) this.#cell.formulaAttributes = attributes;
    else if (name === 'row' && parent === 'sheetData') this.#openRow(attributes);
  }

  close(name: string, text: string, parent: string | undefined): void {
    if (!this.#dataDepth) return this.tree.close(name, text);
    this.#dataDepth--;
    const cell = this.#cell;
    if (!cell) return;
    if (name === 'v') cell.value = text;
    else if (name === 'f') cell.formula = text;
    else if (name === 't' && parent !== 'rPh') cell.value = (cell.value ?? '') + text;
    else if (name === 'c') {
      this.#cell = undefined;
      this.#visit(cell);
    }
  }

  #openColumns(attributes: Attributes): void {
    const { min = '', max = min, width, customWidth, style } = attributes;
    // Column ranges may not overlap, and enforcing that bounds the work.
    const first = Math.max(parseInt(min) - 1, (this.columns.at(-1)?.last ?? -1) + 1);
    const last = Math.min(parseInt(max) - 1, LAST_COLUMN);
    if (!(first <= last)) return;
    this.columns.push(lineRun(first, last, width, customWidth, attributes));
    this.styleRuns.addColumns(first, last, numberIn(style) ?? 0);
  }

  #openRow(attributes: Attributes): void {
    const { r: number, s: style, customFormat, ht: height, customHeight } = attributes;
    const row = number === undefined ? this.#row + 1 : +number - 1;
    if (!Number.isInteger(row) || row < 0) throw damaged(`"${number}" is not a row`);
    if (row > LAST_ROW) checkSize('The worksheet', row + 1, 0, 0);
    this.#row = row;
    this.#column = -1;
    if (isTrue(customFormat)) this.styleRuns.addRow(row, numberIn(style) ?? 0);
    const run = lineRun(row, row, height, customHeight, attributes);
    const open = this.rows.at(-1);
    const isAlike =
      open?.size === run.size && open?.isHidden === run.isHidden && open.isCustom === run.isCustom;
    if (isAlike && open.last === row - 1) open.last = row;
    else this.rows.push(run);
  }

  #openCell({ r: address, s: styleNumber, t: type = 'n', cm: metadata }: Attributes): void {
    const place = address === undefined ? areaOf(this.#row, this.#column + 1) : parseArea(address);
    if (!place || place.top < 0 || place.left > LAST_COLUMN) {
      throw damaged(
        `"${address ?? stringifyAddress(this.#row, this.#column + 1)}" is not a cell of a worksheet`,
      );
    }
    const { top: row, left: column } = place;
    const style = numberIn(styleNumber) ?? 0;
    const isDynamic = !!numberIn(metadata);
    this.#column = column;
    this.#cell = {
      row,
      column,
      type,
      style,
      isDynamic,
      value: undefined,
      formula: undefined,
      formulaAttributes: undefined,
    };
    this.styleRuns.addCell(row, column, style);
  }
}

/** Calls `visit` for each cell in file order, and returns the rest of the worksheet. */
export function* readWorksheetPart(
  zip: ZipReader,
  path: string,
  visit: (cell: FileCell) => void,
): SlicedWork<WorksheetPart> {
  const visitor = new WorksheetVisitor(visit);
  yield* walkXml(zip, path, visitor);
  const { tree, styleRuns, columns, rows } = visitor;
  return { root: tree.root, styleRuns: styleRuns.list(), columns, rows };
}
