import type { Position } from '../../formula/area.js';
import { type Patch, type SheetPatch, someEdit } from '../../sheet/history/patch.js';
import type { Model } from '../../sheet/model.js';
import { type KindName, KINDS } from '../../sheet/range-state/kinds.js';
import type { Proposal } from '../../sheet/types.js';
import type { Contribution } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Locks } from './locks.js';

interface Needs {
  widget: Widget;
  locks: Locks;
}

/** How a sheet is looked at. These change no content, so locks leave them free. */
const VIEW_KINDS: readonly KindName[] = ['widths', 'heights', 'filters'];
/** These hold formulas, which follow cells that move. */
const RULE_KINDS: readonly KindName[] = ['validations', 'conditionalFormats'];
/** What makes a sheet a form. Cells that are pasted or filled into it bring none of these along. */
const FORM_KINDS: readonly KindName[] = ['styles', 'merges', ...RULE_KINDS];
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
    const { book } = widget.model;
    if (!COPYING_SOURCES.includes(source) || !locks.isRestricted) return;
    for (const { sheet, layoutBefore } of book.editsSoFar().sheets) {
      const model = book.model(sheet);
      if (!locks.restricts(model, layoutBefore)) continue;
      for (const kind of FORM_KINDS) model.layout = model.layout.with(kind, layoutBefore.get(kind));
    }
  }

  guardAction({ source }: Proposal, edits: Patch): string | undefined {
    const { widget, locks } = this.#core;
    const { book } = widget.model;
    const { sheets } = edits;
    if (!locks.isRestricted) return undefined;
    if (this.#changesWorkbook(source, edits)) return widget.words.sheetLocked;
    const isReshaped = edits.outlineBefore.sheets !== edits.outlineAfter.sheets;
    const locked = sheets.filter(({ sheet }) => locks.restricts(book.model(sheet)));
    const isFromElsewhere = isReshaped || locked.length < sheets.length;
    for (const patch of locked) {
      const model = book.model(patch.sheet);
      const mayFollow =
        isFromElsewhere && (model === widget.model ? RENAMING_SOURCES : MOVING_SOURCES).includes(source);
      const position = this.#lockedEntry(model, patch, mayFollow) ?? this.#lockedLook(model, patch);
      if (position) return locks.reasonAt(position, model);
      if (this.#changesRules(patch) && !mayFollow) return widget.words.sheetLocked;
    }
    return undefined;
  }

  /** Names and tables decide what locked formulas give. They may follow cells that move, and tables may grow. */
  #changesWorkbook(source: string, { outlineBefore, outlineAfter, sheets }: Patch): boolean {
    if (['load', 'name', 'table'].includes(source)) return true;
    // As in Excel, one protected sheet leaves the tabs free.
    if (outlineBefore.sheets !== outlineAfter.sheets)
      return this.#core.widget.settings.editable !== undefined;
    return outlineBefore !== outlineAfter && !sheets.length;
  }

  #lockedEntry(model: Model, patch: SheetPatch, mayFollow: boolean): Position | undefined {
    let found: Position | undefined;
    someEdit(patch, (row, column, { top, before, after }) => {
      const isFollowing = mayFollow && before.formula(row - top) && after.formula(row - top);
      if (!isFollowing && !this.#core.locks.allows({ row, column }, model)) found = { row, column };
      return !!found;
    });
    return found;
  }

  /** A locked cell whose looks would change, or an editable one that would become locked. */
  #lockedLook(model: Model, { layoutBefore, layoutAfter }: SheetPatch): Position | undefined {
    const { locks } = this.#core;
    for (const kind of Object.keys(KINDS) as KindName[]) {
      if (VIEW_KINDS.includes(kind) || RULE_KINDS.includes(kind)) continue;
      for (const area of layoutBefore.changes(layoutAfter, kind)) {
        const position = locks.lockedIn(area, model) ?? locks.lockedIn(area, model, layoutAfter);
        if (position) return position;
      }
    }
    return undefined;
  }

  /** Rules may move with the cells that they are for, but not be set or taken back. */
  #changesRules({ pairs, layoutBefore, layoutAfter }: SheetPatch): boolean {
    return !pairs.length && RULE_KINDS.some((kind) => layoutBefore.differs(layoutAfter, kind));
  }
}
