import { stringifyAddress, stringifyArea } from '../../formula/address.js';
import {
  type Area,
  areaOf,
  contains,
  encloses,
  intersect,
  isWholeColumns,
  isWholeRows,
  type Position,
} from '../../formula/area.js';
import { clamp } from '../../formula/clamp.js';
import { expandToMerges, mergeAt } from '../../sheet/range-state/merges/shown-merges.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Cell } from '../../sheet/types.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from '../grid/viewport.js';
import { subtract } from './areas.js';
import { mergeAnchor, nearestShown } from './neighbours.js';
import { type SelectionSpan, spanAt, spanOver } from './selection-span.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
}

interface SavedSelection {
  span: SelectionSpan;
  others: readonly Area[];
}

const START: SavedSelection = { span: spanAt({ row: 0, column: 0 }), others: [] };

export class Selection implements SelectionSpan, Contribution {
  /** The current range as the user drew it, which keys and drags extend. It may cut through merged cells. */
  span: SelectionSpan = START.span;
  /** The current range, expanded to whole merges. A whole column reaches past the rows that are shown. */
  range: Area = START.span.range;
  /** The active cell, which in a merge is the top-left one. */
  active: Position = START.span.active;
  /** The ranges that were selected before the current one was added. */
  others: readonly Area[] = [];
  /** The column where a run of Tabs began, to which Enter returns. Any other move clears it. */
  tabStart?: number;
  readonly #core: Needs;
  readonly #saved = new WeakMap<SheetModel, SavedSelection>();
  /** A sheet switch changes `rows` and `columns`, which must not move the selection. */
  #isSwitching: boolean = false;
  #reported: string = 'A1 A1';

  constructor(core: Needs) {
    this.#core = core;
  }

  /** The cells that `rows` and `columns` show. */
  get bounds(): Area {
    const { rows, columns } = this.#core.widget.settings;
    return areaOf(0, 0, rows - 1, columns - 1);
  }

  /** The current range, clipped to `bounds`. */
  get area(): Area {
    return intersect(this.range, this.bounds)!;
  }

  /** Every selected range, with the current one last. They may overlap. */
  get ranges(): Area[] {
    return [...this.others, this.range];
  }

  /** Every selected range, clipped to `bounds`. */
  get areas(): Area[] {
    return this.ranges.flatMap((range) => intersect(range, this.bounds) ?? []);
  }

  get cell(): Cell {
    return this.#core.widget.model.cell(this.active.row, this.active.column);
  }

  get activeArea(): Area {
    const { row, column } = this.active;
    return mergeAt(this.#core.widget.model, row, column) ?? areaOf(row, column);
  }

  get text(): string {
    return stringifyArea(this.area);
  }

  get texts(): string[] {
    return this.areas.map(stringifyArea);
  }

  get address(): string {
    return stringifyAddress(this.active.row, this.active.column);
  }

  /** Whether one cell, or one merge, is all that is selected. */
  get isSingle(): boolean {
    return !this.others.length && encloses(this.activeArea, this.area);
  }

  isOnly({ row, column }: Position): boolean {
    return this.isSingle && contains(this.range, row, column);
  }

  clamp({ row, column }: Position): Position {
    const { bottom, right } = this.bounds;
    return { row: clamp(row, 0, bottom), column: clamp(column, 0, right) };
  }

  /** Makes `span` the current range, and `others` the rest of the selection. */
  set(span: SelectionSpan, others: readonly Area[] = []): void {
    this.tabStart = undefined;
    this.#apply(span, others);
  }

  /** Selects a range and scrolls to it. With `keepsActive`, an active cell inside the range stays. */
  show(range: Area, keepsActive?: boolean, others?: readonly Area[]): void {
    const { active } = this;
    this.set(
      keepsActive && contains(range, active.row, active.column) ? { range, active } : spanOver(range),
      others,
    );
    this.#core.viewport.reveal(this.active);
  }

  moveTo(position: Position): void {
    this.show(spanAt(this.clamp(position)).range);
  }

  /** Deselects an area, unless that would leave nothing selected. */
  remove(hole: Area): void {
    const rest = this.ranges
      .flatMap((range) => subtract(range, hole))
      .filter((range) => intersect(range, this.bounds));
    if (rest.length) this.set(spanOver(rest.at(-1)!), rest.slice(0, -1));
  }

  onSettingChange(name: string): void {
    if ((name === 'rows' || name === 'columns') && !this.#isSwitching) this.#apply(this.span, this.others);
  }

  /** Cells may have been merged or hidden, and the active cell must stay visible. */
  onChange(): void {
    const { model } = this.#core.widget;
    const isHidden = !nearestShown(model, this.span.active, this.area);
    const fallback = isHidden && nearestShown(model, this.span.active, this.bounds);
    this.#apply(fallback ? spanAt(fallback) : this.span, this.others);
  }

  onSheetLeave(): void {
    const { widget } = this.#core;
    const { span, others } = this;
    this.#isSwitching = true;
    this.#saved.set(widget.model, { span, others });
  }

  onSheetSwitch(previous: SheetModel): void {
    const { widget } = this.#core;
    this.#isSwitching = false;
    if (previous.workbook === widget.model.workbook) {
      const { span, others } = this.#saved.get(widget.model) ?? START;
      this.#reported = '';
      this.set(span, others);
    } else this.set(this.span, this.others);
    this.onChange();
  }

  #apply(span: SelectionSpan, others: readonly Area[]): void {
    const { widget } = this.#core;
    const { model } = widget;
    const { bounds } = this;
    const wanted = this.clamp(span.active);
    const range = intersect(span.range, bounds) ? span.range : spanAt(wanted).range;
    const active = nearestShown(model, wanted, intersect(range, bounds)!) ?? wanted;
    this.span = { range, active };
    this.others = others.filter((other) => intersect(other, bounds));
    this.range = isWholeColumns(range) || isWholeRows(range) ? range : expandToMerges(model, range);
    this.active = mergeAnchor(model, active);
    widget.update();
    const { text, texts, address } = this;
    if (`${texts} ${address}` === this.#reported) return;
    this.#reported = `${texts} ${address}`;
    widget.contributions.call('onSelectionChange');
    widget.emit('selection-change', { selection: text, active: address });
  }
}
