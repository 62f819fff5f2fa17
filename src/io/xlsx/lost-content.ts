// Tracks the content that an import dropped, to warn a user who later saves a copy.
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';

interface LastImport {
  lostContent: string[];
  /** The workbook's revision just after the import. */
  revision: number;
}

const lastImports = new WeakMap<WorkbookModel, LastImport>();

function lastImportOf(workbook: WorkbookModel): LastImport {
  if (!lastImports.has(workbook)) {
    const last: LastImport = { lostContent: [], revision: workbook.revision };
    lastImports.set(workbook, last);
    workbook.subscribe(({ source }) => {
      if (source === 'load' && workbook.revision !== last.revision) last.lostContent = [];
    });
  }
  return lastImports.get(workbook)!;
}

/** Joins the action that opens the file, so undo reverts the record. Any later load clears it. */
export function recordLostContent(workbook: WorkbookModel, lostContent: string[]): void {
  const last = lastImportOf(workbook);
  const before = last.lostContent;
  workbook.addEffect({
    apply: () => Object.assign(last, { lostContent, revision: workbook.revision }),
    revert: () => (last.lostContent = before),
  });
}

export function lostContentWarnings(workbook: WorkbookModel): string[] {
  const lostContent = lastImports.get(workbook)?.lostContent;
  return lostContent?.length ? [`This copy lacks what the opened file had: ${lostContent.join(', ')}.`] : [];
}
