import { parseArea } from '../../formula/address.js';
import { type Area, sizeOf } from '../../formula/area.js';
import { limitText, MAX_FILE_BYTES } from '../../formula/limits.js';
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
    throw new RangeError(`It is larger than ${limitText(MAX_FILE_BYTES / 1e6)} MB.`);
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

/** `addNames` checks the names and their formulas. */
function namesOf(saved: unknown, member: string, sheet: number | undefined): DefinedName[] {
  if (!isRecord(saved)) throw new TypeError(`It is damaged: "${member}" must be an object.`);
  return Object.entries(saved).map(([name, formula]) => ({ name, sheet, formula: formula as string }));
}

/** Returns false if the range is bad. `addTable` checks the rest. */
function readTable({ workbook, id }: SheetModel, saved: JsonObject): boolean {
  const { name, range, hasHeader = true, hasTotals = false, columns, style } = saved;
  const area = typeof range === 'string' && parseArea(range);
  checkMembers(saved, TABLE_MEMBERS);
  if (area) workbook.addTable({ name, sheet: id, area, hasHeader, hasTotals, columns, style } as Table);
  return !!area;
}

function* readCells(model: SheetModel, cells: unknown): Steps {
  const lists: [start: Area, list: unknown[]][] = [];
  loadRanges(cells, 'cells', (area, list) => {
    if (!Array.isArray(list) || sizeOf(area) > 1) return false;
    lists.push([area, list]);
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
      loadList(tables, 'tables', (table) => isRecord(table) && readTable(model, table));
      return readCells(model, cells);
    },
  };
}

function* readDocument(workbook: WorkbookModel, saved: unknown, keptId: number | undefined): Steps {
  checkVersion(saved);
  const { moreSheets = [], names = {}, arithmetic = 'binary', iteration, ...first } = saved;
  delete first.version;
  const plans = [first, ...recordsOf(moreSheets, 'moreSheets')].map(planSheet);
  const tabs = plans.map(({ tab }) => tab);
  const firstVisible = tabs.find(({ hidden }) => !hidden);
  const keepsItsName = tabs.some(
    (tab) =>
      tab !== firstVisible &&
      typeof tab.name === 'string' &&
      findSheet(workbook.structure, tab.name)?.id === keptId,
  );
  const models = workbook.resetSheets(tabs, keepsItsName ? undefined : keptId);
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
 * Loads a document into a draft, or inside a transaction. The sheet with `keptId` survives: under its name if the
 * document has that name, and otherwise as the first visible sheet.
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

/** Replaces a workbook's content as one action, or throws and changes nothing. */
export function loadDocument(workbook: WorkbookModel, saved: SheetDocument | string, keptId?: number): void {
  const read = (): unknown => [...fillFromDocument(workbook, saved, keptId)];
  if (workbook.isInAction) workbook.batch(read);
  else workbook.transact('load', read);
}
