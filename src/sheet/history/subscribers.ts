import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { ChangeDetail } from '../types.js';
import type { Settings } from '../workbook/workbook-state.js';
import { changeDetail, changesValues } from './changes.js';
import { Listeners } from './listeners.js';
import type { Patch, SheetShift } from './patch.js';

interface Notice {
  source: string;
  /** What was entered. */
  edits: Patch;
  /** With all that followed from it. */
  results: Patch;
  settings: Settings;
  /** The details made so far, by sheet, so that listeners share the work of listing the changes. */
  details: Map<number | undefined, ChangeDetail>;
}

function describeSheet({ sheets }: WorkbookStructure, id: number): string {
  return JSON.stringify(sheets.find((sheet) => sheet.id === id));
}

/** A sheet hears of its cells, its range state and its tab; and of everything while it is the only one. */
function concerns({ edits, results }: Notice, id: number): boolean {
  const { structureBefore, structureAfter } = edits;
  return (
    [structureBefore, structureAfter].every(({ sheets }) => sheets.length === 1 && sheets[0].id === id) ||
    edits.sheets.some(({ sheet }) => sheet === id) ||
    results.sheets.some((patch) => patch.sheet === id && changesValues(patch)) ||
    describeSheet(structureBefore, id) !== describeSheet(structureAfter, id)
  );
}

function detailFor({ source, results, settings, details }: Notice, id: number | undefined): ChangeDetail {
  if (!details.has(id)) {
    const sheets = results.sheets.filter(({ sheet }) => id === undefined || sheet === id);
    details.set(id, changeDetail(source, { ...results, sheets }, settings));
  }
  return details.get(id)!;
}

/** Those who listen to a workbook, or to one of its sheets. */
export class Subscribers {
  /** They hear of an action's inserts and deletes before anyone hears of its changes. */
  readonly shifts: Listeners<SheetShift> = new Listeners();
  readonly #listeners = new Listeners<Notice>();

  /** With the id of a sheet, the listener hears only of that one. */
  subscribe(listener: (detail: ChangeDetail) => void, sheet?: number): () => void {
    return this.#listeners.add((notice) => {
      if (sheet === undefined || concerns(notice, sheet)) listener(detailFor(notice, sheet));
    });
  }

  tell(source: string, edits: Patch, results: Patch, settings: Settings): void {
    this.#listeners.emit({ source, edits, results, settings: { ...settings }, details: new Map() });
  }
}
