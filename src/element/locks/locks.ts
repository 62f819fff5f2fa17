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
  #cache?: { list: string; structure: WorkbookStructure; model: SheetModel; areas: SheetArea[] };

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  /** Whether any sheet has locks. */
  get isRestricted(): boolean {
    return this.#widget.model.workbook.models.some((model) => this.restricts(model));
  }

  /** The editable areas of the sheet in view, clipped to its size; `undefined` if it has no locks. */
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
    return !listed || listed.some((item) => item.model === model && contains(item.area, row, column));
  }

  findLocked(
    area: Area,
    model: SheetModel = this.#widget.model,
    rangeState: RangeState = model.rangeState,
  ): Position | undefined {
    const [locked] = subtractAll(area, this.#editableIn(area, model, rangeState));
    return locked && topLeftOf(locked);
  }

  lockedMessage({ row, column }: Position, model: SheetModel = this.#widget.model): string {
    const sheet = model === this.#widget.model ? '' : `${model.name}!`;
    return this.#widget.strings.cellLocked(sheet + stringifyAddress(row, column));
  }

  guardEditor(position: Position): string | undefined {
    return this.allows(position) ? undefined : this.lockedMessage(position);
  }

  decorateCell(cell: Position): Decoration | undefined {
    const { model, isReadOnly, strings } = this.#widget;
    if (isReadOnly || !this.restricts(model)) return undefined;
    // Orca does not say that a cell is read-only.
    return this.allows(cell) ? EDITABLE : { attributes: READ_ONLY, description: strings.lockedCell };
  }

  #editableIn(within: Area, model: SheetModel, rangeState: RangeState): Area[] {
    const listed = this.#listedAreas()?.flatMap((item) => (item.model === model ? item.area : [])) ?? [
      WHOLE_SHEET,
    ];
    const areas = listed.flatMap((area) => intersect(area, within) ?? []);
    if (!rangeState.get('settings').protected) return areas;
    return areas
      .flatMap((area) => rangeState.get('styles').cells.areas(area))
      .flatMap(([area, { locked }]) => (locked === false ? area : []));
  }

  /** The `editable` attribute's areas, cached. An unknown item unlocks nothing: its sheet or name may load later. */
  #listedAreas(): SheetArea[] | undefined {
    const { settings, primaryModel: model } = this.#widget;
    const { editable: list } = settings;
    const { structure } = model.workbook;
    if (list === undefined) return undefined;
    if (this.#cache?.list !== list || this.#cache.structure !== structure || this.#cache.model !== model) {
      this.#cache = {
        list,
        structure,
        model,
        areas: splitReferences(list).flatMap((text) => readReference(text, model) ?? []),
      };
    }
    return this.#cache.areas;
  }
}
