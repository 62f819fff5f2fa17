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

/** These fields change no content, so locks ignore them. */
const VIEW_FIELDS: readonly RangeFieldName[] = ['widths', 'heights', 'filters'];
/** These fields hold formulas, which are rewritten when cells move. */
const RULE_FIELDS: readonly RangeFieldName[] = ['validations', 'conditionalFormats'];
/** The design of a fill-in form. Pasting or filling into a sheet with locks leaves these fields unchanged. */
const FORM_FIELDS: readonly RangeFieldName[] = ['styles', 'merges', ...RULE_FIELDS];
const COPYING_SOURCES = ['edit', 'paste', 'fill'];
/** As in Excel, locked formulas are rewritten after a rename, or a move on another sheet. */
const RENAMING_SOURCES = ['sheet', 'undo', 'redo'];
const MOVING_SOURCES = [...RENAMING_SOURCES, 'insert', 'delete', 'paste', 'edit'];

/** Refuses a user's action if its patch would change anything that is locked. */
export class LockGuard implements Contribution {
  readonly #core: Needs;

  constructor(core: Needs) {
    this.#core = core;
  }

  /** Never refuses: it reverts the form fields that an edit, paste or fill has changed. */
  checkAction(source: string): undefined {
    const { widget, locks } = this.#core;
    const { workbook } = widget.model;
    if (!COPYING_SOURCES.includes(source) || !locks.isRestricted) return;
    for (const { sheet, rangeStateBefore } of workbook.editsSoFar().sheets) {
      const model = workbook.model(sheet);
      if (!locks.restricts(model, rangeStateBefore)) continue;
      for (const field of FORM_FIELDS)
        model.rangeState = model.rangeState.with(field, rangeStateBefore.get(field));
    }
  }

  guardAction({ source }: Proposal, edits: Patch): string | undefined {
    const { widget, locks } = this.#core;
    const { workbook } = widget.model;
    const { sheets } = edits;
    if (!locks.isRestricted) return undefined;
    if (this.#changesWorkbook(source, edits)) return widget.strings.sheetLocked;
    const changesTabs = edits.structureBefore.sheets !== edits.structureAfter.sheets;
    const locked = sheets.filter(({ sheet }) => locks.restricts(workbook.model(sheet)));
    const isFromElsewhere = changesTabs || locked.length < sheets.length;
    for (const patch of locked) {
      const model = workbook.model(patch.sheet);
      const mayRewrite =
        isFromElsewhere && (model === widget.model ? RENAMING_SOURCES : MOVING_SOURCES).includes(source);
      const position = this.#lockedEntry(model, patch, mayRewrite) ?? this.#lockedLook(model, patch);
      if (position) return locks.lockedMessage(position, model);
      if (this.#changesRules(patch) && !mayRewrite) return widget.strings.sheetLocked;
    }
    return undefined;
  }

  /** Names and tables affect locked formulas, so they may only follow moved cells or, for tables, grow. */
  #changesWorkbook(source: string, { structureBefore, structureAfter, sheets }: Patch): boolean {
    if (['load', 'name', 'table'].includes(source)) return true;
    // As in Excel, protecting a sheet does not lock the tabs.
    if (structureBefore.sheets !== structureAfter.sheets)
      return this.#core.widget.settings.editable !== undefined;
    return structureBefore !== structureAfter && !sheets.length;
  }

  #lockedEntry(model: SheetModel, patch: SheetPatch, mayRewrite: boolean): Position | undefined {
    let found: Position | undefined;
    someEdit(patch, (row, column, { top, before, after }) => {
      const isRewrite = mayRewrite && before.formula(row - top) && after.formula(row - top);
      if (!isRewrite && !this.#core.locks.allows({ row, column }, model)) found = { row, column };
      return !!found;
    });
    return found;
  }

  /** A locked cell whose look would change, or an editable cell that would become locked. */
  #lockedLook(model: SheetModel, { rangeStateBefore, rangeStateAfter }: SheetPatch): Position | undefined {
    const { locks } = this.#core;
    for (const field of Object.keys(RANGE_FIELDS) as RangeFieldName[]) {
      if (VIEW_FIELDS.includes(field) || RULE_FIELDS.includes(field)) continue;
      for (const area of rangeStateBefore.changes(rangeStateAfter, field)) {
        const position = locks.findLocked(area, model) ?? locks.findLocked(area, model, rangeStateAfter);
        if (position) return position;
      }
    }
    return undefined;
  }

  /** Rules may move with their cells, but may not be added or removed. */
  #changesRules({ pairs, rangeStateBefore, rangeStateAfter }: SheetPatch): boolean {
    return !pairs.length && RULE_FIELDS.some((field) => rangeStateBefore.differs(rangeStateAfter, field));
  }
}
