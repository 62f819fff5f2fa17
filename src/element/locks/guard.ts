import type { Position } from '../../formula/area.js';
import { type Patch, type SheetPatch, someEdit } from '../../sheet/history/patch.js';
import { RANGE_FIELDS, type RangeFieldName } from '../../sheet/range-state/fields.js';
import type { SheetModel } from '../../sheet/sheet-model.js';
import type { Proposal } from '../../sheet/types.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Locks } from './locks.js';

interface Needs {
  widget: Widget;
  locks: Locks;
}

/** How a sheet is looked at. These change no content, so locks leave them free. */
const VIEW_FIELDS: readonly RangeFieldName[] = ['widths', 'heights', 'filters'];
/** These hold formulas, which follow cells that move. */
const RULE_FIELDS: readonly RangeFieldName[] = ['validations', 'conditionalFormats'];
/** What makes a sheet a form. Cells that are pasted or filled into it bring none of these along. */
const FORM_FIELDS: readonly RangeFieldName[] = ['styles', 'merges', ...RULE_FIELDS];
const COPYING_SOURCES = ['edit', 'paste', 'fill'];
/** As in Excel, a protected sheet's formulas follow what is renamed, and what is moved on another sheet. */
const RENAMING_SOURCES = ['sheet', 'undo', 'redo'];
const MOVING_SOURCES = [...RENAMING_SOURCES, 'insert', 'delete', 'paste', 'edit'];

/** Holds every action of the user against the locks, by what it would change and whatever its route. */
export class LockGuard implements Contribution {
  readonly #core: Needs;

  constructor(core: Needs) {
    this.#core = core;
  }

  checkAction(source: string): undefined {
    const { widget, locks } = this.#core;
    const { workbook } = widget.model;
    if (!COPYING_SOURCES.includes(source) || !locks.isRestricted) return;
    for (const { sheet, rangeStateBefore } of workbook.editsSoFar().sheets) {
      const model = workbook.model(sheet);
      if (!locks.restricts(model, rangeStateBefore)) continue;
      for (const kind of FORM_FIELDS)
        model.rangeState = model.rangeState.with(kind, rangeStateBefore.get(kind));
    }
  }

  guardAction({ source }: Proposal, edits: Patch): string | undefined {
    const { widget, locks } = this.#core;
    const { workbook } = widget.model;
    const { sheets } = edits;
    if (!locks.isRestricted) return undefined;
    if (this.#changesWorkbook(source, edits)) return widget.strings.sheetLocked;
    const isReshaped = edits.structureBefore.sheets !== edits.structureAfter.sheets;
    const locked = sheets.filter(({ sheet }) => locks.restricts(workbook.model(sheet)));
    const isFromElsewhere = isReshaped || locked.length < sheets.length;
    for (const patch of locked) {
      const model = workbook.model(patch.sheet);
      const mayFollow =
        isFromElsewhere && (model === widget.model ? RENAMING_SOURCES : MOVING_SOURCES).includes(source);
      const position = this.#lockedEntry(model, patch, mayFollow) ?? this.#lockedLook(model, patch);
      if (position) return locks.reasonAt(position, model);
      if (this.#changesRules(patch) && !mayFollow) return widget.strings.sheetLocked;
    }
    return undefined;
  }

  /** Names and tables decide what locked formulas give. They may follow cells that move, and tables may grow. */
  #changesWorkbook(source: string, { structureBefore, structureAfter, sheets }: Patch): boolean {
    if (['load', 'name', 'table'].includes(source)) return true;
    // As in Excel, one protected sheet leaves the tabs free.
    if (structureBefore.sheets !== structureAfter.sheets)
      return this.#core.widget.settings.editable !== undefined;
    return structureBefore !== structureAfter && !sheets.length;
  }

  #lockedEntry(model: SheetModel, patch: SheetPatch, mayFollow: boolean): Position | undefined {
    let found: Position | undefined;
    someEdit(patch, (row, column, { top, before, after }) => {
      const isFollowing = mayFollow && before.formula(row - top) && after.formula(row - top);
      if (!isFollowing && !this.#core.locks.allows({ row, column }, model)) found = { row, column };
      return !!found;
    });
    return found;
  }

  /** A locked cell whose looks would change, or an editable one that would become locked. */
  #lockedLook(model: SheetModel, { rangeStateBefore, rangeStateAfter }: SheetPatch): Position | undefined {
    const { locks } = this.#core;
    for (const kind of Object.keys(RANGE_FIELDS) as RangeFieldName[]) {
      if (VIEW_FIELDS.includes(kind) || RULE_FIELDS.includes(kind)) continue;
      for (const area of rangeStateBefore.changes(rangeStateAfter, kind)) {
        const position = locks.lockedIn(area, model) ?? locks.lockedIn(area, model, rangeStateAfter);
        if (position) return position;
      }
    }
    return undefined;
  }

  /** Rules may move with the cells that they are for, but not be set or taken back. */
  #changesRules({ pairs, rangeStateBefore, rangeStateAfter }: SheetPatch): boolean {
    return !pairs.length && RULE_FIELDS.some((kind) => rangeStateBefore.differs(rangeStateAfter, kind));
  }
}
