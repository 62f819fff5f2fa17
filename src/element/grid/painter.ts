import { columnName } from '../../formula/address.js';
import { type Area, contains } from '../../formula/area.js';
import type { Cell } from '../../sheet/types.js';
import type { Axis } from './axis.js';
import type { Widget } from '../core/widget.js';
import { mergeDecorations } from './decoration.js';
import type { Selection } from '../selection/selection.js';
import { errorOf, fullNumber } from '../ui/full-value.js';
import { Slot } from './slot.js';
import { CELL_CHROME, type Viewport } from './viewport.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
}

/** How many columns back a text may start and still run into the view. */
const LONGEST_RUN = 24;
/** No screen shows more of a text than this. */
const MEASURED_LENGTH = 600;
/** A number that would have to be drawn smaller than this to fit is covered with `#`. */
const SMALLEST_SCALE = 0.65;
const PARTS: Record<string, string> = { number: ' number', string: ' text', object: ' error' };

/** Gives a slot its children. They follow one another, so a scroll by less than a cell changes a single margin. */
function lineUp(parent: Slot, indexes: number[], axis: Axis, margin: string): Slot[] {
  const slots = parent.children(indexes);
  let end = 0;
  for (const slot of slots) {
    slot.style(margin, axis.start(slot.index) - end || undefined);
    end = axis.end(slot.index);
  }
  return slots;
}

/** Paints the headers and cells in view, into elements that it uses again and again. */
export class Painter {
  readonly #core: Needs;
  #body?: Slot;
  #area!: Area;
  /** The column up to which the latest text in the row being painted runs. */
  #runEnd: number = -1;
  #activeId?: string;

  constructor(core: Needs) {
    this.#core = core;
  }

  /** The id of the active cell's element, if it is painted. */
  get activeId(): string | undefined {
    return this.#activeId;
  }

  paint(): void {
    const { viewport, selection } = this.#core;
    const { rows, columns } = viewport;
    const inView = columns.painted();
    this.#area = selection.area;
    this.#activeId = undefined;
    this.#body ??= new Slot(this.#core.widget.element('rows'));
    this.#body.attribute('class', columns.frozen ? 'panes' : undefined);
    this.#body.style('--frozen', columns.edge);
    this.#body.style('width', Math.min(columns.total, columns.length));
    for (const line of lineUp(this.#body, rows.painted(), rows, 'margin-top')) {
      const row = line.index;
      line.attribute('role', 'row');
      line.attribute('aria-rowindex', row + 2);
      line.attribute('class', row < 0 ? 'head' : row < rows.frozen ? 'frozen' : undefined);
      line.style('height', rows.size(row));
      this.#runEnd = -1;
      for (const slot of lineUp(line, this.#withRunningText(row, inView), columns, 'margin-inline-start')) {
        slot.style('width', columns.size(slot.index));
        this.#paintSlot(slot, row);
      }
    }
  }

  /** The columns in view, and before them the one whose text may run into it. */
  #withRunningText(row: number, inView: number[]): number[] {
    const { viewport } = this.#core;
    const { model } = this.#core.widget;
    const { frozen } = viewport.columns;
    const first = inView[frozen + 1];
    let column = first;
    while (row >= 0 && column > Math.max(frozen, first - LONGEST_RUN) && !model.isFilled(row, column))
      column--;
    return column < first && typeof model.value(row, column) === 'string'
      ? [...inView.slice(0, frozen + 1), column, ...inView.slice(frozen + 1)]
      : inView;
  }

  #paintSlot(slot: Slot, row: number): void {
    const { viewport, selection, widget } = this.#core;
    const { model, words, contributions } = widget;
    const { columns } = viewport;
    const { top, left, bottom, right } = this.#area;
    const column = slot.index;
    let classes = column < columns.frozen ? 'frozen' : '';
    slot.attribute('aria-colindex', column + 2);

    // A header stays a header, because index -1 is always painted and so keeps its slot.
    if (row < 0 || column < 0) {
      const isMarked = row < 0 ? column >= left && column <= right : row >= top && row <= bottom;
      slot.attribute('role', row < 0 ? 'columnheader' : 'rowheader');
      slot.show(
        row >= 0 ? `${row + 1}` : column < 0 ? words.selectAll : columnName(column),
        'header',
        isMarked ? `${classes} marked` : classes,
        undefined,
        mergeDecorations(contributions.call('decorateHeader', row, column)),
      );
      return;
    }

    const cell = model.cell(row, column, viewport.resizing && viewport.charactersOf(column));
    const { value, display, rounded, address } = cell;
    const isSelected = contains(this.#area, row, column);
    const isActive = row === selection.active.row && column === selection.active.column;
    let part = value === null ? 'cell' : `cell${PARTS[typeof value] ?? ''}`;
    if (rounded) part += ' rounded';
    if (isSelected) part += ' selected';
    if (isActive) part += ' active';
    if (isActive) this.#activeId = address;

    const [run, scale] = this.#fit(cell);
    if (run) classes += ' running';
    if (column < this.#runEnd) classes += ' crossed';
    if (scale < SMALLEST_SCALE) classes += ' hashed';
    if (typeof value === 'string' && display.includes('\n')) classes += ' lines';
    slot.style('--run', run || undefined);
    slot.style('font-size', scale < 1 && scale >= SMALLEST_SCALE ? scale : undefined, 'em');
    slot.attribute('role', 'gridcell');
    slot.attribute('data-address', address);
    slot.attribute('id', isActive ? address : undefined);
    slot.attribute('aria-selected', `${isSelected}`);
    const title = rounded ? fullNumber(cell, model.locale) : scale < 1 ? display : errorOf(cell);
    slot.show(display, part, classes, title, mergeDecorations(contributions.call('decorateCell', cell)));
  }

  /**
   * How many pixels a text runs on over empty neighbours, and how much a number is scaled down. Columns are sized
   * for digits, so only a date or a number with wide signs, such as `%` or a currency, can need scaling.
   */
  #fit({ value, display, row, column }: Cell): [run: number, scale: number] {
    const { viewport } = this.#core;
    const { model } = this.#core.widget;
    const { columns } = viewport;
    const room = columns.size(column) - CELL_CHROME;
    const isText = typeof value === 'string';
    const digitsWidth = display.length * viewport.characterWidth;
    if (digitsWidth * 2 < room || (!isText && digitsWidth <= room && !/[^\d.,-]/.test(display)))
      return [0, 1];
    const width = viewport.textWidth(display.slice(0, MEASURED_LENGTH));
    if (width <= room) return [0, 1];
    if (!isText) return [0, typeof value === 'number' ? room / width : 1];
    const limit = column < columns.frozen ? columns.frozen : columns.count;
    let run = 0;
    let last = column;
    while (room + run < width && last + 1 < limit && !model.isFilled(row, last + 1))
      run += columns.size(++last);
    this.#runEnd = last;
    return [run, 1];
  }
}
