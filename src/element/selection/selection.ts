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
import { type Span, spanAt, spanOver } from './span.js';
import { anchorOf, nearestShown } from './steps.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
}

/** Where the user left a sheet. */
interface Place {
  span: Span;
  others: readonly Area[];
}

const START: Place = { span: spanAt({ row: 0, column: 0 }), others: [] };

/** The selected ranges and the active cell. */
export class Selection implements Span, Contribution {
  /** The current range as the user drew it, which keys and drags go on from. It may cut through merged cells. */
  span: Span = START.span;
  /** The current range, with whole merges. A whole column reaches past the rows that are shown. */
  range: Area = START.span.range;
  /** In a merge, its first cell. */
  active: Position = START.span.active;
  /** The ranges that were selected before the current one was added. */
  others: readonly Area[] = [];
  /** Where a run of Tabs began, which is the column that Enter goes back to. Any other move forgets it. */
  tabStart?: number;
  readonly #core: Needs;
  readonly #places = new WeakMap<SheetModel, Place>();
  /** The size changes on the way to another sheet, which is no move of the selection. */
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

  /** The current range, as far as it is shown. */
  get area(): Area {
    return intersect(this.range, this.bounds)!;
  }

  /** Every selected range, with the current one last. They may overlap. */
  get ranges(): Area[] {
    return [...this.others, this.range];
  }

  /** Every selected range, as far as it is shown. */
  get areas(): Area[] {
    return this.ranges.flatMap((range) => intersect(range, this.bounds) ?? []);
  }

  get cell(): Cell {
    return this.#core.widget.model.cell(this.active.row, this.active.column);
  }

  /** The active cell, or the merge that it stands for. */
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

  /** The nearest cell within the bounds. */
  inside({ row, column }: Position): Position {
    const { bottom, right } = this.bounds;
    return { row: clamp(row, 0, bottom), column: clamp(column, 0, right) };
  }

  /** Makes a span the current range, alone or after others. */
  set(span: Span, others: readonly Area[] = []): void {
    this.tabStart = undefined;
    this.#settle(span, others);
  }

  /** Selects a range and scrolls to it. The active cell stays if it is in the range. */
  show(range: Area, keepsActive?: boolean, others?: readonly Area[]): void {
    const { active } = this;
    this.set(
      keepsActive && contains(range, active.row, active.column) ? { range, active } : spanOver(range),
      others,
    );
    this.#core.viewport.reveal(this.active);
  }

  moveTo(position: Position): void {
    this.show(spanAt(this.inside(position)).range);
  }

  /** Takes cells out of the selection, unless they are all of it. */
  remove(hole: Area): void {
    const rest = this.ranges
      .flatMap((range) => subtract(range, hole))
      .filter((range) => intersect(range, this.bounds));
    if (rest.length) this.set(spanOver(rest.at(-1)!), rest.slice(0, -1));
  }

  onSettingChange(name: string): void {
    if ((name === 'rows' || name === 'columns') && !this.#isSwitching) this.#settle(this.span, this.others);
  }

  /** Cells may have been merged or hidden. Nobody is to type into one that they cannot see. */
  onChange(): void {
    const { model } = this.#core.widget;
    const isGone = !nearestShown(model, this.span.active, this.area);
    const refuge = isGone && nearestShown(model, this.span.active, this.bounds);
    this.#settle(refuge ? spanAt(refuge) : this.span, this.others);
  }

  onSheetLeave(): void {
    const { widget } = this.#core;
    const { span, others } = this;
    this.#isSwitching = true;
    this.#places.set(widget.model, { span, others });
  }

  onSheetSwitch(previous: SheetModel): void {
    const { widget } = this.#core;
    this.#isSwitching = false;
    if (previous.workbook === widget.model.workbook) {
      const { span, others } = this.#places.get(widget.model) ?? START;
      this.#reported = '';
      this.set(span, others);
    } else this.set(this.span, this.others);
    this.onChange();
  }

  #settle(span: Span, others: readonly Area[]): void {
    const { widget } = this.#core;
    const { model } = widget;
    const { bounds } = this;
    const wanted = this.inside(span.active);
    const range = intersect(span.range, bounds) ? span.range : spanAt(wanted).range;
    const active = nearestShown(model, wanted, intersect(range, bounds)!) ?? wanted;
    this.span = { range, active };
    this.others = others.filter((other) => intersect(other, bounds));
    this.range = isWholeColumns(range) || isWholeRows(range) ? range : expandToMerges(model, range);
    this.active = anchorOf(model, active);
    widget.update();
    const { text, texts, address } = this;
    if (`${texts} ${address}` === this.#reported) return;
    this.#reported = `${texts} ${address}`;
    widget.contributions.call('onSelectionChange');
    widget.emit('selection-change', { selection: text, active: address });
  }
}
