import { type CustomFunction, declareCustomFunction } from '../formula/custom-function.js';
import { tokenize } from '../formula/syntax/tokenize.js';
import {
  type Arithmetic,
  findSheet,
  firstVisibleSheet,
  type Iteration,
} from '../formula/workbook-structure.js';
import { checkFunction, checkInteger, checkIteration, show } from './arguments.js';
import { loadDocument } from './document/load-document.js';
import { saveDocument } from './document/save-document.js';
import type { SheetDocument } from './document/types.js';
import { attach, WORKBOOK_MODEL, workbookModelOf } from './model-of.js';
import type { SheetModel } from './sheet-model.js';
import { type Sheet, sheetFor } from './sheet.js';
import type { ChangeDetail, SheetOptions } from './types.js';
import { createWorkbookModel } from './workbook/create-model.js';
import { withoutName } from './workbook/defined-names.js';
import { defineName } from './workbook/edit-names.js';
import { moveSheet, removeSheet } from './workbook/edit-sheets.js';
import { freeSheetName } from './workbook/sheet-names.js';
import type { WorkbookModel } from './workbook/workbook-model.js';

export interface WorkbookName {
  name: string;
  formula: string;
  /** The sheet that the name is scoped to. Absent for a workbook-level name. */
  sheet?: string;
}

const WORKBOOKS = new WeakMap<WorkbookModel, Workbook>();

/** Returns the same `Workbook` for a model every time. */
export function workbookFor(workbook: WorkbookModel): Workbook {
  if (!WORKBOOKS.has(workbook))
    WORKBOOKS.set(workbook, attach(Object.create(Workbook.prototype) as Workbook, WORKBOOK_MODEL, workbook));
  return WORKBOOKS.get(workbook)!;
}

function findModel(workbook: WorkbookModel, nameOrIndex: string | number): SheetModel {
  const { structure } = workbook;
  const sheet =
    typeof nameOrIndex === 'string' ? findSheet(structure, nameOrIndex) : structure.sheets[nameOrIndex];
  if (sheet) return workbook.model(sheet.id);
  const names = structure.sheets.slice(0, 10).map(({ name }) => show(name));
  const rest = structure.sheets.length > names.length ? ' and more' : '';
  throw new RangeError(`The workbook has no sheet ${show(nameOrIndex)}. It has ${names.join(', ')}${rest}.`);
}

/**
 * Sheets that share their calculation, names, functions, history and document. Each call that changes it is one
 * recalculation, one event and one undo step. A call with a bad argument throws, and changes nothing.
 */
export class Workbook {
  /** Starts with one sheet, `Sheet1`. */
  constructor(options?: SheetOptions) {
    const workbook = createWorkbookModel(options);
    WORKBOOKS.set(workbook, attach(this, WORKBOOK_MODEL, workbook));
  }

  /** Stops reactive frameworks, such as Vue, from wrapping this object in a proxy. */
  get [Symbol.toStringTag](): string {
    return 'Workbook';
  }

  /** In tab order, hidden sheets included. */
  get sheets(): readonly Sheet[] {
    return workbookModelOf(this).models.map(sheetFor);
  }

  get names(): readonly WorkbookName[] {
    const workbook = workbookModelOf(this);
    return workbook.structure.names.map(({ name, formula, sheet }) =>
      sheet === undefined ? { name, formula } : { name, formula, sheet: workbook.model(sheet).name },
    );
  }

  /** The constructor's option, or else the document's setting. */
  get arithmetic(): Arithmetic {
    return workbookModelOf(this).arithmetic;
  }

  /** While this is set, circular formulas are recalculated until they converge. */
  get iteration(): Iteration | null {
    const { iteration } = workbookModelOf(this).structure;
    return iteration ? { ...iteration } : null;
  }

  set iteration(given: Partial<Iteration> | null) {
    const workbook = workbookModelOf(this);
    const iteration = given === null ? undefined : checkIteration(given);
    workbook.transact('api', () => workbook.setStructure({ ...workbook.structure, iteration }));
  }

  /** Takes a name in any case, or a zero-based index. Throws if there is no such sheet. */
  sheet(nameOrIndex: string | number): Sheet {
    return sheetFor(findModel(workbookModelOf(this), nameOrIndex));
  }

  /** Adds an empty sheet before `index`, or at the end. */
  addSheet(name?: string, index?: number): Sheet {
    const workbook = workbookModelOf(this);
    let added!: SheetModel;
    if (index !== undefined) checkInteger('index', index, 0, workbook.structure.sheets.length);
    workbook.transact(
      'api',
      () => (added = workbook.addSheet(name ?? freeSheetName(workbook.structure), index)),
    );
    return sheetFor(added);
  }

  /** References to the sheet become `#REF!`. */
  removeSheet(nameOrIndex: string | number): void {
    const model = findModel(workbookModelOf(this), nameOrIndex);
    model.workbook.batch(() => removeSheet(model));
  }

  /** Moves a sheet so that it has this index afterwards. */
  moveSheet(nameOrIndex: string | number, index: number): void {
    const model = findModel(workbookModelOf(this), nameOrIndex);
    checkInteger('index', index, 0, model.workbook.structure.sheets.length - 1);
    model.workbook.batch(() => moveSheet(model, index));
  }

  /**
   * Names a range, a constant or a formula, such as `=Rates!$B$2`. `null` removes the name. An address with no sheet
   * before it is on the name's own sheet, or else on the first visible one.
   */
  defineName(name: string, formula: string | null, options?: { sheet?: string }): void {
    const workbook = workbookModelOf(this);
    const sheet = options?.sheet === undefined ? undefined : findModel(workbook, options.sheet).id;
    workbook.transact('api', () => {
      if (formula === null) workbook.setStructure(withoutName(workbook.structure, name, sheet));
      else defineName(workbook, { name, formula, sheet }, sheet ?? firstVisibleSheet(workbook.structure).id);
    });
  }

  /** Makes several edits one recalculation, event and undo step. If `edits` throws, they are rolled back. */
  batch(edits: () => void): void {
    checkFunction('A batch', edits);
    workbookModelOf(this).batch(edits);
  }

  /** Returns whether there was a step to undo. */
  undo(): boolean {
    return workbookModelOf(this).undo();
  }

  redo(): boolean {
    return workbookModelOf(this).redo();
  }

  /** Calls the listener after each change of any sheet, until the returned function is called. */
  subscribe(listener: (detail: ChangeDetail) => void): () => void {
    checkFunction('A listener', listener);
    return workbookModelOf(this).subscribe(listener);
  }

  /** Adds a function to this workbook alone. It overrides a built-in function of the same name. */
  defineFunction(name: string, implementation: CustomFunction): void {
    const [token] = typeof name === 'string' ? tokenize(`${name}(`) : [];
    if (token?.type !== 'function' || token.text !== name) {
      throw new TypeError(
        `${show(name)} cannot name a function: use a letter, then letters, digits, "_" or ".".`,
      );
    }
    checkFunction(`The implementation of ${name}`, implementation);
    workbookModelOf(this).define(declareCustomFunction(name.toUpperCase(), implementation));
  }

  toJSON(): SheetDocument {
    return saveDocument(workbookModelOf(this));
  }

  /** Replaces the content, as one undo step. The first visible `Sheet` object is reused, and others by name. */
  load(saved: SheetDocument | string): void {
    loadDocument(workbookModelOf(this), saved);
  }
}
