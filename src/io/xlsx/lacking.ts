// What the file that a workbook was opened from held, and the workbook does not.
import type { WorkbookModel } from '../../sheet/workbook/workbook-model.js';

interface Origin {
  lacking: string[];
  /** That of the workbook just after the file came in. */
  revision: number;
}

const origins = new WeakMap<WorkbookModel, Origin>();

function originOf(workbook: WorkbookModel): Origin {
  if (!origins.has(workbook)) {
    const origin: Origin = { lacking: [], revision: workbook.revision };
    origins.set(workbook, origin);
    workbook.subscribe(({ source }) => {
      if (source === 'load' && workbook.revision !== origin.revision) origin.lacking = [];
    });
  }
  return origins.get(workbook)!;
}

/** As a part of the action that opens the file, so that undo takes it back. Any later load ends it. */
export function rememberLacking(workbook: WorkbookModel, lacking: string[]): void {
  const origin = originOf(workbook);
  const before = origin.lacking;
  workbook.remember({
    apply: () => Object.assign(origin, { lacking, revision: workbook.revision }),
    revert: () => (origin.lacking = before),
  });
}

/** The warning for someone who saves a copy, or none. */
export function lackingWarnings(workbook: WorkbookModel): string[] {
  const lacking = origins.get(workbook)?.lacking;
  return lacking?.length ? [`This copy lacks what the opened file had: ${lacking.join(', ')}.`] : [];
}
