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
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { RangeState } from '../../sheet/range-state/range-state.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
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
  #listed?: { list: string; structure: WorkbookStructure; home: SheetModel; areas: SheetArea[] };

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Whether any sheet has locks. */
  get isRestricted(): boolean {
    return this.#widget.model.workbook.models.some((model) => this.restricts(model));
  }

  /** The editable cells in the sheet in view, as far as it is shown; `undefined` if it has no locks. */
  get editableAreas(): Area[] | undefined {
    const { model, settings } = this.#widget;
    if (!this.restricts(model)) return undefined;
    return this.#editableIn(areaOf(0, 0, settings.rows - 1, settings.columns - 1), model, model.rangeState);
  }

  restricts(model: SheetModel, rangeState: RangeState = model.rangeState): boolean {
    return this.#widget.settings.editable !== undefined || !!rangeState.get('settings').protected;
  }

  allows(
    { row, column }: Position,
    model: SheetModel = this.#widget.model,
    rangeState: RangeState = model.rangeState,
  ): boolean {
    if (rangeState.get('settings').protected && rangeState.get('styles').at(row, column)?.locked !== false)
      return false;
    const listed = this.#listedAreas();
    return !listed || listed.some((one) => one.model === model && contains(one.area, row, column));
  }

  /** A cell of an area that the user may not change. */
  lockedIn(
    area: Area,
    model: SheetModel = this.#widget.model,
    rangeState: RangeState = model.rangeState,
  ): Position | undefined {
    const [locked] = subtractAll(area, this.#editableIn(area, model, rangeState));
    return locked && topLeftOf(locked);
  }

  /** Says that a cell is locked. */
  reasonAt({ row, column }: Position, model: SheetModel = this.#widget.model): string {
    const sheet = model === this.#widget.model ? '' : `${model.name}!`;
    return this.#widget.strings.cellLocked(sheet + stringifyAddress(row, column));
  }

  guardEditor(position: Position): string | undefined {
    return this.allows(position) ? undefined : this.reasonAt(position);
  }

  decorateCell(cell: Position): Decoration | undefined {
    const { model, locked, strings } = this.#widget;
    if (locked || !this.restricts(model)) return undefined;
    // Orca does not say that a cell is read-only.
    return this.allows(cell) ? EDITABLE : { attributes: READ_ONLY, description: strings.lockedCell };
  }

  #editableIn(within: Area, model: SheetModel, rangeState: RangeState): Area[] {
    const listed = this.#listedAreas()?.flatMap((one) => (one.model === model ? one.area : [])) ?? [
      WHOLE_SHEET,
    ];
    const areas = listed.flatMap((area) => intersect(area, within) ?? []);
    if (!rangeState.get('settings').protected) return areas;
    return areas
      .flatMap((area) => rangeState.get('styles').cells.areas(area))
      .flatMap(([area, { locked }]) => (locked === false ? area : []));
  }

  /** What `editable` lists. An item that names nothing unlocks nothing: its sheet or name may be yet to load. */
  #listedAreas(): SheetArea[] | undefined {
    const { settings, home } = this.#widget;
    const { editable: list } = settings;
    const { structure } = home.workbook;
    if (list === undefined) return undefined;
    if (this.#listed?.list !== list || this.#listed.structure !== structure || this.#listed.home !== home) {
      this.#listed = {
        list,
        structure,
        home,
        areas: splitReferences(list).flatMap((text) => readReference(text, home) ?? []),
      };
    }
    return this.#listed.areas;
  }
}
