import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { ChangeDetail } from '../types.js';
import type { WorkbookSettings } from '../workbook/workbook-state.js';
import { changeDetail, changesValues } from './changes.js';
import { Emitter } from './emitter.js';
import type { Patch, SheetShift } from './patch.js';

interface Commit {
  source: string;
  edits: Patch;
  /** The edits and the results recalculated from them. */
  results: Patch;
  settings: WorkbookSettings;
  /** A cache by sheet id, so that listeners share the listing of the changes. */
  details: Map<number | undefined, ChangeDetail>;
}

function describeSheet({ sheets }: WorkbookStructure, id: number): string {
  return JSON.stringify(sheets.find((sheet) => sheet.id === id));
}

/** Whether the sheet's cells, range state or tab changed. Every change affects a workbook's only sheet. */
function affects({ edits, results }: Commit, id: number): boolean {
  const { structureBefore, structureAfter } = edits;
  return (
    [structureBefore, structureAfter].every(({ sheets }) => sheets.length === 1 && sheets[0].id === id) ||
    edits.sheets.some(({ sheet }) => sheet === id) ||
    results.sheets.some((patch) => patch.sheet === id && changesValues(patch)) ||
    describeSheet(structureBefore, id) !== describeSheet(structureAfter, id)
  );
}

function detailFor({ source, results, settings, details }: Commit, id: number | undefined): ChangeDetail {
  if (!details.has(id)) {
    const sheets = results.sheets.filter(({ sheet }) => id === undefined || sheet === id);
    details.set(id, changeDetail(source, { ...results, sheets }, settings));
  }
  return details.get(id)!;
}

export class Subscribers {
  /** Emits an action's inserts and deletes, before its changes. */
  readonly shifts: Emitter<SheetShift> = new Emitter();
  readonly #commits = new Emitter<Commit>();

  subscribe(listener: (detail: ChangeDetail) => void, sheetId?: number): () => void {
    return this.#commits.add((commit) => {
      if (sheetId === undefined || affects(commit, sheetId)) listener(detailFor(commit, sheetId));
    });
  }

  notify(source: string, edits: Patch, results: Patch, settings: WorkbookSettings): void {
    this.#commits.emit({ source, edits, results, settings: { ...settings }, details: new Map() });
  }
}
