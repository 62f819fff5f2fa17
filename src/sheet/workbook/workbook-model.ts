import type { Area } from '../../formula/area.js';
import type { Declaration } from '../../formula/declaration.js';
import type { LoadSubscriber } from '../../formula/specialist/registry.js';
import {
  type Arithmetic,
  type DefinedName,
  findSheet,
  firstVisibleSheet,
  type SheetTab,
  type Table,
  type WorkbookStructure,
} from '../../formula/workbook-structure.js';
import type { Calculator } from '../calculation/calculator.js';
import { editedArea, type Effect, hasEntries, type Patch, type SheetShift } from '../history/patch.js';
import { type Approve, Transactions } from '../history/transactions.js';
import { SheetModel } from '../sheet-model.js';
import { checkTable } from '../tables/check-table.js';
import type { ChangeDetail } from '../types.js';
import { withNames } from './defined-names.js';
import { checkSheets, FIRST_SHEET_NAME } from './sheet-names.js';
import { TableTrigger } from './table-trigger.js';
import { type WorkbookSettings, WorkbookState } from './workbook-state.js';

/** Runs at the end of an action, and may add edits in response to its entries. */
export type TableUpdater = (workbook: WorkbookModel, entered: Patch) => void;

function emptyStructure(sheets: readonly SheetTab[]): WorkbookStructure {
  return { sheets, names: [], tables: [], arithmetic: 'binary', iteration: undefined };
}

/** The internal API behind a `Workbook`: sheets, calculation and history. Writes require a transaction. */
export class WorkbookModel {
  readonly settings: WorkbookSettings;
  readonly #transactions: Transactions;
  readonly #updateTables: TableUpdater;
  readonly #trigger: TableTrigger;
  readonly #models = new Map<number, SheetModel>();
  /** The workbook that this is a draft for, or else itself. Sheet ids come from the owner's counter. */
  readonly #owner: WorkbookModel;
  #lastId: number = 0;

  readonly #loadSubscriber: LoadSubscriber = {
    specialistLoaded: () => {
      this.transact('api', () => this.calculator.functionsChanged());
    },
  };

  constructor(settings: WorkbookSettings, updateTables: TableUpdater, draftFor?: WorkbookModel) {
    const sheets = draftFor?.structure.sheets ?? [{ id: 0, name: FIRST_SHEET_NAME, hidden: false }];
    this.settings = settings;
    this.#updateTables = updateTables;
    this.#owner = draftFor ?? this;
    const state = new WorkbookState(emptyStructure(sheets), settings, this.#owner.#loadSubscriber);
    this.#transactions = new Transactions(state, settings);
    this.#trigger = new TableTrigger(this.#transactions, (entered) => updateTables(this, entered));
  }

  get structure(): WorkbookStructure {
    return this.#transactions.state.structure;
  }

  get calculator(): Calculator {
    return this.#transactions.liveState.calculator;
  }

  /** In tab order. */
  get models(): SheetModel[] {
    return this.structure.sheets.map(({ id }) => this.model(id));
  }

  get arithmetic(): Arithmetic {
    return this.settings.arithmetic ?? this.structure.arithmetic;
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.#transactions.state.calculator.customFunctions;
  }

  /** Increases with each change to the document. */
  get revision(): number {
    return this.#transactions.revision;
  }

  get canUndo(): boolean {
    return !!this.#transactions.history.lastDone;
  }

  get canRedo(): boolean {
    return !!this.#transactions.history.lastUndone;
  }

  get isInAction(): boolean {
    return this.#transactions.isInAction;
  }

  /** Whether the latest action changed any entry. */
  get didEdit(): boolean {
    const edits = this.#transactions.lastEdits;
    return !!edits && hasEntries(edits);
  }

  /** The latest action's patch, without recalculated results. */
  get lastEdits(): Patch | undefined {
    return this.#transactions.lastEdits;
  }

  /** The bounds of the entries that the latest action changed on a sheet. */
  lastEditedOn(id: number): Area | undefined {
    const edits = this.lastEdits?.sheets.find(({ sheet }) => sheet === id);
    return edits && editedArea(edits);
  }

  model(id: number): SheetModel {
    if (!this.#models.has(id)) this.#models.set(id, new SheetModel(this, id, this.#transactions));
    return this.#models.get(id)!;
  }

  declarationOf(name: string): Declaration | undefined {
    return this.#transactions.state.calculator.declarationOf(name);
  }

  /** With a sheet's id, reports only that sheet's changes. */
  subscribe(listener: (detail: ChangeDetail) => void, sheet?: number): () => void {
    return this.#transactions.subscribers.subscribe(listener, sheet);
  }

  /** Reports each committed insert and delete, also from undo. */
  subscribeToShifts(listener: (shift: SheetShift) => void): () => void {
    return this.#transactions.subscribers.shifts.add(listener);
  }

  recordShift(shift: SheetShift): void {
    this.#transactions.recordShift(shift);
  }

  /** Runs `edits` as one action and returns whether anything changed. A nested call joins in, and returns false. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    return this.#transactions.transact(
      source,
      this.isInAction ? edits : () => this.#trigger.trackAction(edits),
      approve,
    );
  }

  /** Like `transact`, but a nested batch that throws rolls back its own edits. */
  batch(edits: () => void): void {
    if (this.isInAction)
      this.withoutTableUpdates(() => this.#transactions.attempt(() => this.#trigger.trackBatch(edits)));
    else this.transact('api', edits);
  }

  /** Runs edits that move or replace cells, which tables must not react to as new entries. */
  withoutTableUpdates(edits: () => void): void {
    this.#trigger.untracked(edits);
  }

  withTimeLimit<T>(milliseconds: number, act: () => T): T {
    return this.#transactions.withTimeLimit(milliseconds, act);
  }

  undo(approve?: Approve): boolean {
    return this.#transactions.undoOrRedo('undo', approve);
  }

  redo(approve?: Approve): boolean {
    return this.#transactions.undoOrRedo('redo', approve);
  }

  clearHistory(): void {
    this.#transactions.history.clear();
    this.#transactions.lastEdits = undefined;
  }

  /** Adds a change outside the document to the current action and its undo step. */
  addEffect(effect: Effect): void {
    this.#transactions.addEffect(effect);
  }

  /** The current action's patch, without recalculated results. */
  editsSoFar(): Patch {
    return this.#transactions.editsSoFar();
  }

  define(declaration: Declaration): void {
    this.transact('api', () => this.calculator.define(declaration));
  }

  /** Overrides the document's arithmetic, without an undo step. */
  setArithmetic(arithmetic: Arithmetic | undefined): void {
    if (arithmetic === this.settings.arithmetic) return;
    this.transact('api', () => {
      this.settings.arithmetic = arithmetic;
      this.#transactions.revision++;
      this.setStructure(this.structure);
    });
  }

  setStructure(structure: WorkbookStructure): void {
    if (structure.sheets !== this.structure.sheets) checkSheets(structure.sheets);
    this.#transactions.setStructure(structure);
  }

  addSheet(name: string, index: number = this.structure.sheets.length): SheetModel {
    const { structure } = this;
    const sheet = { id: ++this.#owner.#lastId, name, hidden: false };
    const sheets = [...structure.sheets.slice(0, index), sheet, ...structure.sheets.slice(index)];
    this.setStructure({ ...structure, sheets });
    return this.model(sheet.id);
  }

  /** Replaces any name with the same scope and spelling. Throws if one is invalid. */
  addNames(names: readonly DefinedName[]): void {
    this.setStructure(withNames(this.structure, names));
  }

  /** Throws if the table is invalid or overlaps another. */
  addTable(table: Table): void {
    const { structure } = this;
    this.setStructure({ ...structure, tables: [...structure.tables, checkTable(table, structure)] });
  }

  /** Replaces all sheets with empty ones. The first visible one gets the id `kept`; others reuse ids by name. */
  resetSheets(
    sheets: readonly Omit<SheetTab, 'id'>[] = [{ name: FIRST_SHEET_NAME, hidden: false }],
    kept: number = firstVisibleSheet(this.structure).id,
  ): SheetModel[] {
    checkSheets(sheets);
    const firstVisible = sheets.find(({ hidden }) => !hidden);
    // Ids are reused because pages hold `Sheet` objects.
    const idOf = (sheet: Omit<SheetTab, 'id'>): number => {
      if (sheet === firstVisible) return kept;
      const id = findSheet(this.structure, sheet.name)?.id;
      return id === undefined || id === kept ? ++this.#owner.#lastId : id;
    };
    // Tables must not react to the content that is written next.
    this.#trigger.flush();
    for (const model of this.models) model.reset();
    this.setStructure(
      emptyStructure(sheets.map((sheet) => ({ id: idOf(sheet), name: sheet.name, hidden: sheet.hidden }))),
    );
    return this.models;
  }

  /** An empty workbook with the same settings and functions, to fill outside a transaction and then `adopt`. */
  draft(): WorkbookModel {
    const draft = new WorkbookModel(this.settings, this.#updateTables, this);
    for (const declaration of this.customFunctions.values()) draft.calculator.define(declaration);
    return draft;
  }

  /** Replaces the content with a draft's, results included. The draft is unusable afterwards. */
  adopt(draft: WorkbookModel): void {
    this.#trigger.flush();
    // Functions and settings may have changed while the draft was filled.
    for (const [name, declaration] of this.customFunctions) {
      if (draft.customFunctions.get(name) !== declaration) draft.calculator.define(declaration);
    }
    draft.setStructure(draft.structure);
    this.#transactions.adopt(draft.#transactions.state);
    for (const model of this.#models.values()) model.refresh();
  }
}
