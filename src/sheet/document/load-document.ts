import { parseArea } from '../../formula/address.js';
import { limitText, MAX_FILE_BYTES } from '../../formula/limits.js';
import { type DefinedName, findSheet, type SheetOutline, type Table } from '../../formula/outline.js';
import { checkArithmetic, checkBoolean, checkIteration, show } from '../arguments.js';
import type { Model } from '../model.js';
import { isRecord, loadList, loadRanges } from '../range-state/maps/saved-ranges.js';
import { Layout } from '../range-state/sheet-layout.js';
import type { Book } from '../workbook/book.js';
import { FIRST_SHEET_NAME } from '../workbook/sheet-names.js';
import type { SheetDocument } from './types.js';

const NEWEST_VERSION = 2;
const VERSION_1_MEMBERS = ['version', 'cells', 'formats', 'widths'];

type Members = Record<string, unknown>;

function parseJson(text: string): unknown {
  if (text.length > MAX_FILE_BYTES)
    throw new RangeError(`It is larger than ${limitText(MAX_FILE_BYTES / 1e6)} MB.`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new SyntaxError(`It is damaged, or is not JSON (${(error as Error).message}).`);
  }
}

function refuseMember(name: string | undefined): void {
  if (name !== undefined) throw new TypeError(`It is damaged: ${show(name)} is not part of the format.`);
}

function checkVersion(saved: unknown): asserts saved is Members {
  if (!isRecord(saved) || !Number.isInteger(saved.version) || (saved.version as number) < 1) {
    throw new TypeError('It has no format version, so it is damaged or is not a number-sheet document.');
  }
  if ((saved.version as number) > NEWEST_VERSION) {
    throw new RangeError(
      `It is in format version ${saved.version}, newer than version ${NEWEST_VERSION}, which this release reads.`,
    );
  }
  if (saved.version === 1) refuseMember(Object.keys(saved).find((name) => !VERSION_1_MEMBERS.includes(name)));
}

function recordsOf(list: unknown, member: string): Members[] {
  if (Array.isArray(list) && list.every(isRecord)) return list;
  throw new TypeError(`It is damaged: "${member}" must be a list of objects.`);
}

/** The book checks the names and their formulas. */
function namesOf(saved: unknown, member: string, sheet: number | undefined): DefinedName[] {
  if (!isRecord(saved)) throw new TypeError(`It is damaged: "${member}" must be an object.`);
  return Object.entries(saved).map(([name, formula]) => ({ name, sheet, formula: formula as string }));
}

/** The book checks all but the range. */
function readTable({ book, id }: Model, saved: Members): boolean {
  const { name, range, hasHeader = true, hasTotals = false, columns, style, ...unknown } = saved;
  const area = typeof range === 'string' && parseArea(range);
  refuseMember(Object.keys(unknown)[0]);
  if (area) book.addTable({ name, sheet: id, area, hasHeader, hasTotals, columns, style } as Table);
  return !!area;
}

/** Takes a sheet's members apart: what its tab needs, and a function that reads the rest. */
function planSheet(saved: Members, index: number): { tab: Omit<SheetOutline, 'id'>; read(model: Model): void } {
  const { name, hidden = false, cells, localNames = {}, tables = [], ...rangeState } = saved;
  return {
    tab: {
      name: (index ? name : (name ?? FIRST_SHEET_NAME)) as string,
      hidden: checkBoolean('hidden', hidden),
    },
    read(model) {
      model.layout = Layout.load(rangeState, model);
      model.book.addNames(namesOf(localNames, 'localNames', model.id));
      loadList(tables, 'tables', (table) => isRecord(table) && readTable(model, table));
      loadRanges(cells, 'cells', ({ top, left, bottom, right }, list) => {
        if (!Array.isArray(list) || top !== bottom || left !== right) return false;
        for (let down = 0; down < list.length; down++) model.setSaved(top + down, left, list[down]);
      });
    },
  };
}

function readDocument(book: Book, saved: unknown, held: number | undefined): void {
  checkVersion(saved);
  const { moreSheets = [], names = {}, arithmetic = 'binary', iteration, ...first } = saved;
  delete first.version;
  const plans = [first, ...recordsOf(moreSheets, 'moreSheets')].map(planSheet);
  const tabs = plans.map(({ tab }) => tab);
  const stays = ({ name }: (typeof tabs)[number]): boolean =>
    typeof name === 'string' && findSheet(book.outline, name)?.id === held;
  const keepsItsName = tabs.filter((tab) => tab !== tabs.find(({ hidden }) => !hidden)).some(stays);
  const models = book.resetSheets(tabs, keepsItsName ? undefined : held);
  book.setOutline({
    ...book.outline,
    arithmetic: checkArithmetic(arithmetic),
    iteration: iteration === undefined ? undefined : checkIteration(iteration),
  });
  book.addNames(namesOf(names, 'names', undefined));
  plans.forEach(({ tab, read }, index) => {
    try {
      read(models[index]);
    } catch (cause) {
      if (plans.length === 1) throw cause;
      throw new Error(`In the sheet ${show(tab.name)}: ${(cause as Error).message}`, { cause });
    }
  });
}

/**
 * Replaces a workbook's content, as one action, or throws and changes nothing. The sheet whose id is `held` stays
 * in the workbook: under its name if the document has that, and else as the first visible one.
 */
export function loadDocument(book: Book, saved: SheetDocument | string, held?: number): void {
  const read = (): void => {
    try {
      readDocument(book, typeof saved === 'string' ? parseJson(saved) : saved, held);
    } catch (cause) {
      throw new Error(`The document cannot be opened. ${(cause as Error).message}`, { cause });
    }
  };
  if (book.isInAction) book.batch(read);
  else book.transact('load', read);
}
