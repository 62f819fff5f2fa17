import { stringifyAddress, stringifyArea } from '../../formula/address.js';
import {
  type Area,
  areaOf,
  contains,
  heightOf,
  intersect,
  type Position,
  widthOf,
} from '../../formula/area.js';
import type { Cell } from '../../sheet/types.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from '../grid/viewport.js';
import { clamp } from '../ui/clamp.js';
import { type Span, spanAt } from './span.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
}

/** The selected range and the active cell. */
export class Selection implements Span, Contribution {
  /** As it was made: a whole column reaches past the rows that are shown. */
  range: Area = areaOf(0, 0);
  active: Position = { row: 0, column: 0 };
  readonly #core: Needs;
  /** Where a run of Tabs began, which is the column that Enter goes back to. */
  #tabStart?: number;
  #announced: string = 'A1 A1';

  constructor(core: Needs) {
    this.#core = core;
  }

  /** The cells that `rows` and `columns` show. */
  get bounds(): Area {
    const { rows, columns } = this.#core.widget.settings;
    return areaOf(0, 0, rows - 1, columns - 1);
  }

  /** The selected cells among those shown. */
  get area(): Area {
    return intersect(this.range, this.bounds)!;
  }

  /** Every selected range, as it was made. The last holds the active cell. */
  get ranges(): Area[] {
    return [this.range];
  }

  /** Every selected range, as far as it is shown. */
  get areas(): Area[] {
    return this.ranges.flatMap((range) => intersect(range, this.bounds) ?? []);
  }

  get cell(): Cell {
    return this.#core.widget.model.cell(this.active.row, this.active.column);
  }

  get text(): string {
    return stringifyArea(this.area);
  }

  get address(): string {
    return stringifyAddress(this.active.row, this.active.column);
  }

  get isSingle(): boolean {
    return heightOf(this.area) * widthOf(this.area) === 1;
  }

  /** Whether this cell is all that is selected. */
  isOnly({ row, column }: Position): boolean {
    return this.isSingle && contains(this.range, row, column);
  }

  onSettingChange(name: string): void {
    if (name === 'rows' || name === 'columns') this.set(this);
  }

  /** The nearest cell that is shown. */
  inside({ row, column }: Position): Position {
    const { bottom, right } = this.bounds;
    return { row: clamp(row, 0, bottom), column: clamp(column, 0, right) };
  }

  set({ range, active }: Span): void {
    this.active = this.inside(active);
    this.range = intersect(range, this.bounds) ? range : spanAt(this.active).range;
    this.#tabStart = undefined;
    this.#core.widget.update();
    const { text, address } = this;
    if (`${text} ${address}` === this.#announced) return;
    this.#announced = `${text} ${address}`;
    this.#core.widget.contributions.call('onSelectionChange');
    this.#core.widget.emit('selection-change', { selection: text, active: address });
  }

  /** Selects a range and scrolls to it. The active cell stays if it is in the range. */
  show(range: Area, keepsActive?: boolean): void {
    const { row, column } = this.active;
    const stays = keepsActive && contains(range, row, column);
    this.set({ range, active: stays ? this.active : { row: range.top, column: range.left } });
    this.#core.viewport.reveal(this.active);
  }

  moveTo(position: Position): void {
    this.show(spanAt(this.inside(position)).range);
  }

  /**
   * Moves as Tab (across) or Enter does: round the selection if it is a range, else on through the sheet.
   * Returns false if Tab has run out of cells.
   */
  advance(isAcross: boolean, step: 1 | -1): boolean {
    const { isSingle, range } = this;
    const { row, column } = this.active;
    if (isSingle && !isAcross) {
      this.moveTo({ row: row + step, column: step > 0 ? (this.#tabStart ?? column) : column });
      return true;
    }
    const area = isSingle ? this.bounds : this.area;
    const { top, left } = area;
    const [height, width] = [heightOf(area), widthOf(area)];
    const count = height * width;
    const wanted =
      (isAcross ? (row - top) * width + column - left : (column - left) * height + row - top) + step;
    const place = (wanted + count) % count;
    if (isSingle && place !== wanted) return false;
    const active = isAcross
      ? { row: top + Math.floor(place / width), column: left + (place % width) }
      : { row: top + (place % height), column: left + Math.floor(place / height) };
    const tabStart = this.#tabStart ?? column;
    this.set(isSingle ? spanAt(active) : { range, active });
    if (active.row === row) this.#tabStart = tabStart;
    this.#core.viewport.reveal(active);
    return true;
  }
}
