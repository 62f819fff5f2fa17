import { stringifyAddress } from '../../formula/address.js';
import {
  type Area,
  areaOf,
  contains,
  intersect,
  type Position,
  topLeftOf,
  WHOLE_SHEET,
} from '../../formula/area.js';
import type { Outline } from '../../formula/outline.js';
import type { Model } from '../../sheet/model.js';
import type { Layout } from '../../sheet/range-state/sheet-layout.js';
import type { Contribution } from '../core/contribution.js';
import { readReference, type SheetArea, splitReferences } from '../core/references.js';
import type { Widget } from '../core/widget.js';
import type { Decoration } from '../grid/decoration.js';
import { subtractAll } from '../selection/areas.js';

const EDITABLE: Decoration = { classes: 'editable', parts: 'editable' };
const READ_ONLY = { 'aria-readonly': 'true' };

/** Which cells the user may change, by the `editable` attribute and by a sheet's protection. Both must allow it. */
export class Locks implements Contribution {
  readonly #widget: Widget;
  #listed?: { list: string; outline: Outline; home: Model; areas: SheetArea[] };

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Whether any sheet has locks. */
  get isRestricted(): boolean {
    return this.#widget.model.book.models.some((model) => this.restricts(model));
  }

  /** The editable cells in the sheet in view, as far as it is shown; `undefined` if it has no locks. */
  get editableAreas(): Area[] | undefined {
    const { model, settings } = this.#widget;
    if (!this.restricts(model)) return undefined;
    return this.#editableIn(areaOf(0, 0, settings.rows - 1, settings.columns - 1), model, model.layout);
  }

  restricts(model: Model, layout: Layout = model.layout): boolean {
    return this.#widget.settings.editable !== undefined || !!layout.get('settings').protected;
  }

  allows(
    { row, column }: Position,
    model: Model = this.#widget.model,
    layout: Layout = model.layout,
  ): boolean {
    if (layout.get('settings').protected && layout.get('styles').at(row, column)?.locked !== false)
      return false;
    const listed = this.#listedAreas();
    return !listed || listed.some((one) => one.model === model && contains(one.area, row, column));
  }

  /** A cell of an area that the user may not change. */
  lockedIn(
    area: Area,
    model: Model = this.#widget.model,
    layout: Layout = model.layout,
  ): Position | undefined {
    const [locked] = subtractAll(area, this.#editableIn(area, model, layout));
    return locked && topLeftOf(locked);
  }

  /** Says that a cell is locked. */
  reasonAt({ row, column }: Position, model: Model = this.#widget.model): string {
    const sheet = model === this.#widget.model ? '' : `${model.name}!`;
    return this.#widget.words.cellLocked(sheet + stringifyAddress(row, column));
  }

  guardEditor(position: Position): string | undefined {
    return this.allows(position) ? undefined : this.reasonAt(position);
  }

  decorateCell(cell: Position): Decoration | undefined {
    const { model, locked, words } = this.#widget;
    if (locked || !this.restricts(model)) return undefined;
    // Orca does not say that a cell is read-only.
    return this.allows(cell) ? EDITABLE : { attributes: READ_ONLY, description: words.lockedCell };
  }

  #editableIn(within: Area, model: Model, layout: Layout): Area[] {
    const listed = this.#listedAreas()?.flatMap((one) => (one.model === model ? one.area : [])) ?? [
      WHOLE_SHEET,
    ];
    const areas = listed.flatMap((area) => intersect(area, within) ?? []);
    if (!layout.get('settings').protected) return areas;
    return areas
      .flatMap((area) => layout.get('styles').cells.areas(area))
      .flatMap(([area, { locked }]) => (locked === false ? area : []));
  }

  /** What `editable` lists. An item that names nothing unlocks nothing: its sheet or name may be yet to load. */
  #listedAreas(): SheetArea[] | undefined {
    const { settings, home } = this.#widget;
    const { editable: list } = settings;
    const { outline } = home.book;
    if (list === undefined) return undefined;
    if (this.#listed?.list !== list || this.#listed.outline !== outline || this.#listed.home !== home) {
      this.#listed = {
        list,
        outline,
        home,
        areas: splitReferences(list).flatMap((text) => readReference(text, home) ?? []),
      };
    }
    return this.#listed.areas;
  }
}
