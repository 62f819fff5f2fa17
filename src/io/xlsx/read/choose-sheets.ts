import { sameName } from '../../../formula/workbook-structure.js';
import { MAX_SHEET_NAME_LENGTH, MAX_SHEETS, sheetNameProblem } from '../../../sheet/workbook/sheet-names.js';
import { checkLimit } from '../../check-limit.js';
import { damaged } from '../package/damaged.js';
import { WarningItems } from '../warning-items.js';
import type { ImportReport } from './import-report.js';
import type { Tab } from './workbook-file.js';

function worksheetsAmong(tabs: Tab[]): Tab[] {
  const worksheets = tabs.filter(({ worksheetPath }) => worksheetPath !== undefined);
  if (!worksheets.length) throw damaged('it has no worksheet');
  return worksheets;
}

function quotedNames(tabs: Tab[]): string[] {
  return tabs.map(({ name }) => `"${name}"`);
}

/** `choice` is a name, or an index among the worksheets. The default is the first visible worksheet. */
export function chooseWorksheet(tabs: Tab[], choice: string | number | undefined, report: ImportReport): Tab {
  const worksheets = worksheetsAmong(tabs);
  const chosen =
    choice === undefined
      ? (worksheets.find(({ hidden }) => !hidden) ?? worksheets[0])
      : worksheets.find(({ name }, index) =>
          typeof choice === 'string' ? sameName(name, choice) : index === choice,
        );
  if (!chosen) {
    const names = quotedNames(worksheets).join(', ');
    throw new RangeError(`The file has no sheet ${JSON.stringify(choice)}. Its sheets are ${names}.`);
  }
  const others = new WarningItems(quotedNames(worksheets.filter((tab) => tab !== chosen)));
  report.messages.push(...others.warning(`Only the sheet "${chosen.name}" was opened, and not`));
  if (others.count) report.droppedQuietly.add('its other sheets');
  return chosen;
}

export function allWorksheets(tabs: Tab[], report: ImportReport): Tab[] {
  const worksheets = worksheetsAmong(tabs);
  checkLimit('The file', worksheets.length, MAX_SHEETS, 'sheets');
  const others = new WarningItems(
    quotedNames(tabs.filter(({ worksheetPath }) => worksheetPath === undefined)),
  );
  report.messages.push(...others.warning('Chart and macro sheets were left behind:'));
  if (others.count) report.droppedQuietly.add('chart and macro sheets');
  return worksheets;
}

/** A valid, unique name for each worksheet. Other programs allow names that Excel does not. */
export function allowedNames(worksheets: Tab[], report: ImportReport): string[] {
  const original = new Set(worksheets.map(({ name }) => name.toUpperCase()));
  const taken = new Set<string>();
  const changes = new WarningItems();
  const names = worksheets.map(({ name }) => {
    const stem = name.replace(/[:\\/?*[\]]|\p{Cc}|'/gu, '_') || 'Sheet';
    const isFree = (text: string): boolean =>
      !taken.has(text.toUpperCase()) && (text === name || !original.has(text.toUpperCase()));
    let allowed = sheetNameProblem(name) ? stem.slice(0, MAX_SHEET_NAME_LENGTH) : name;
    for (let number = 2; !isFree(allowed); number++) {
      const ending = ` (${number})`;
      allowed = stem.slice(0, MAX_SHEET_NAME_LENGTH - ending.length) + ending;
    }
    taken.add(allowed.toUpperCase());
    if (allowed !== name) changes.add(`"${name}" to "${allowed}"`);
    return allowed;
  });
  report.messages.push(...changes.warning('Sheets whose names Excel does not allow were renamed:'));
  return names;
}
