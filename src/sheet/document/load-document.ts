import { parseArea } from '../../formula/address.js';
import { type Area, sizeOf } from '../../formula/area.js';
import { MAX_FILE_BYTES, withCommas } from '../../formula/limits.js';
import { type DefinedName, findSheet, type SheetTab, type Table } from '../../formula/workbook-structure.js';
import { checkArithmetic, checkBoolean, checkIteration, show } from '../arguments.js';
import type { SavedCell } from '../entries/saved-cell.js';
import { checkMembers, isRecord, loadList, loadRanges } from '../range-state/maps/saved-ranges.js';
import { RangeState } from '../range-state/range-state.js';
import type { SheetModel } from '../sheet-model.js';
import { FIRST_SHEET_NAME } from '../workbook/sheet-names.js';
import type { WorkbookModel } from '../workbook/workbook-model.js';
import type { SheetDocument } from './types.js';

const NEWEST_VERSION = 2;
const VERSION_1_MEMBERS = ['version', 'cells', 'formats', 'widths'];
const TABLE_MEMBERS = ['name', 'range', 'hasHeader', 'hasTotals', 'columns', 'style'];
const CELLS_PER_STEP = 4096;

type JsonObject = Record<string, unknown>;
/** Work that pauses to yield its progress, from 0 to 1. */
type Steps = Generator<number, void>;

interface SheetPlan {
  tab: Omit<SheetTab, 'id'>;
  read(model: SheetModel): Steps;
}

function parseJson(text: string): unknown {
  if (text.length > MAX_FILE_BYTES)
    throw new RangeError(`It is larger than ${withCommas(MAX_FILE_BYTES / 1e6)} MB.`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new SyntaxError(`It is damaged, or is not JSON (${(error as Error).message}).`);
  }
}

function checkVersion(saved: unknown): asserts saved is JsonObject {
  if (!isRecord(saved) || !Number.isInteger(saved.version) || (saved.version as number) < 1) {
    throw new TypeError('It has no format version, so it is damaged or is not a number-sheet document.');
  }
  if ((saved.version as number) > NEWEST_VERSION) {
    throw new RangeError(
      `It is in format version ${saved.version}, newer than version ${NEWEST_VERSION}, which this release reads.`,
    );
  }
  if (saved.version === 1) checkMembers(saved, VERSION_1_MEMBERS);
}

function recordsOf(list: unknown, member: string): JsonObject[] {
  if (Array.isArray(list) && list.every(isRecord)) return list;
  throw new TypeError(`It is damaged: "${member}" must be a list of objects.`);
}

/** The formulas are not checked here, but by `addNames`. */
function namesOf(saved: unknown, member: string, sheet: number | undefined): DefinedName[] {
  if (!isRecord(saved)) throw new TypeError(`It is damaged: "${member}" must be an object.`);
  return Object.entries(saved).map(([name, formula]) => ({ name, sheet, formula: formula as string }));
}

/** Returns false if the range is bad. `addTable` checks the rest. */
function addSavedTable({ workbook, id }: SheetModel, saved: JsonObject): boolean {
  const { name, range, hasHeader = true, hasTotals = false, columns, style } = saved;
  const area = typeof range === 'string' && parseArea(range);
  checkMembers(saved, TABLE_MEMBERS);
  if (area) workbook.addTable({ name, sheet: id, area, hasHeader, hasTotals, columns, style } as Table);
  return !!area;
}

/** `cells` has lists that run down from a cell, as in `{ "A1": [1, 2, "=A1+A2"] }`. */
function* readCells(model: SheetModel, cells: unknown): Steps {
  const lists: [start: Area, list: unknown[]][] = [];
  loadRanges(cells, 'cells', (area, list) => {
    const isValid = Array.isArray(list) && sizeOf(area) === 1;
    if (isValid) lists.push([area, list]);
    return isValid;
  });
  const total = lists.reduce((count, [, list]) => count + list.length, 0);
  let done = 0;
  for (const [{ top, left }, list] of lists) {
    for (let down = 0; down < list.length; down++) {
      model.setSaved(top + down, left, list[down] as SavedCell);
      if (++done % CELLS_PER_STEP === 0) yield done / total;
    }
  }
}

/** Only the first sheet may lack a name. Members not listed here are fields of range state, such as formats. */
function planSheet(saved: JsonObject, index: number): SheetPlan {
  const { name, hidden = false, cells, localNames = {}, tables = [], ...fields } = saved;
  return {
    tab: {
      name: (index ? name : (name ?? FIRST_SHEET_NAME)) as string,
      hidden: checkBoolean('hidden', hidden),
    },
    read(model) {
      model.rangeState = RangeState.load(fields, model);
      model.workbook.addNames(namesOf(localNames, 'localNames', model.id));
      loadList(tables, 'tables', (table) => isRecord(table) && addSavedTable(model, table));
      return readCells(model, cells);
    },
  };
}

function* readDocument(workbook: WorkbookModel, saved: unknown, keptId: number | undefined): Steps {
  checkVersion(saved);
  const { moreSheets = [], names = {}, arithmetic = 'binary', iteration, ...firstSheet } = saved;
  delete firstSheet.version;
  const plans = [firstSheet, ...recordsOf(moreSheets, 'moreSheets')].map(planSheet);
  const tabs = plans.map(({ tab }) => tab);
  const firstVisible = tabs.find(({ hidden }) => !hidden);
  // `resetSheets` gives the id that it is passed to the first visible tab, and matches the other tabs by name.
  const isKeptByName = tabs.some(
    (tab) =>
      tab !== firstVisible &&
      typeof tab.name === 'string' &&
      findSheet(workbook.structure, tab.name)?.id === keptId,
  );
  const models = workbook.resetSheets(tabs, isKeptByName ? undefined : keptId);
  workbook.setStructure({
    ...workbook.structure,
    arithmetic: checkArithmetic(arithmetic),
    iteration: iteration === undefined ? undefined : checkIteration(iteration),
  });
  workbook.addNames(namesOf(names, 'names', undefined));
  for (const [index, { tab, read }] of plans.entries()) {
    try {
      for (const progress of read(models[index])) yield (index + progress) / plans.length;
    } catch (cause) {
      if (plans.length === 1) throw cause;
      throw new Error(`In the sheet ${show(tab.name)}: ${(cause as Error).message}`, { cause });
    }
  }
}

/**
 * Loads a document into a scratch workbook, or inside a transaction. The page may hold the sheet with `keptId`, so that
 * object is reused: for the document's sheet of the same name, or else for its first visible one.
 */
export function* fillFromDocument(
  workbook: WorkbookModel,
  saved: SheetDocument | string,
  keptId?: number,
): Steps {
  try {
    yield* readDocument(workbook, typeof saved === 'string' ? parseJson(saved) : saved, keptId);
  } catch (cause) {
    throw new Error(`The document cannot be opened. ${(cause as Error).message}`, { cause });
  }
}

/** Replaces a workbook's content as one action, or as part of the one under way. If it throws, nothing has changed. */
export function loadDocument(workbook: WorkbookModel, saved: SheetDocument | string, keptId?: number): void {
  const runToEnd = (): unknown => [...fillFromDocument(workbook, saved, keptId)];
  if (workbook.isInAction) workbook.batch(runToEnd);
  else workbook.transact('load', runToEnd);
}
