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
import { withNames } from './names.js';
import { checkSheets, FIRST_SHEET_NAME } from './sheet-names.js';
import { Upkeep } from './upkeep.js';
import { type Settings, WorkbookState } from './workbook-state.js';

/** Runs at the end of an action, and may add to it in answer to what was entered. */
export type FollowEntries = (workbook: WorkbookModel, entered: Patch) => void;

function emptyStructure(sheets: readonly SheetTab[]): WorkbookStructure {
  return { sheets, names: [], tables: [], arithmetic: 'binary', iteration: undefined };
}

/**
 * A workbook for the element and the file readers: it owns the sheets, and holds the calculation and the history
 * that they share. The writers are only for use inside a transaction.
 */
export class WorkbookModel {
  readonly settings: Settings;
  readonly #transactions: Transactions;
  readonly #followEntries: FollowEntries;
  readonly #upkeep: Upkeep;
  readonly #models = new Map<number, SheetModel>();
  /** The book that this one is a draft for, or that has adopted it. They draw their ids from one count. */
  readonly #owner: WorkbookModel;
  #lastId: number = 0;

  readonly #loadSubscriber: LoadSubscriber = {
    specialistLoaded: () => {
      this.transact('api', () => this.calculator.functionsChanged());
    },
  };

  constructor(settings: Settings, followEntries: FollowEntries, draftFor?: WorkbookModel) {
    const sheets = draftFor?.structure.sheets ?? [{ id: 0, name: FIRST_SHEET_NAME, hidden: false }];
    this.settings = settings;
    this.#followEntries = followEntries;
    this.#owner = draftFor ?? this;
    const state = new WorkbookState(emptyStructure(sheets), settings, this.#owner.#loadSubscriber);
    this.#transactions = new Transactions(state, settings);
    this.#upkeep = new Upkeep(this.#transactions, (entered) => followEntries(this, entered));
  }

  get structure(): WorkbookStructure {
    return this.#transactions.state.structure;
  }

  get calculator(): Calculator {
    return this.#transactions.liveState.calculator;
  }

  /** In the order of their tabs. */
  get models(): SheetModel[] {
    return this.structure.sheets.map(({ id }) => this.model(id));
  }

  get arithmetic(): Arithmetic {
    return this.settings.arithmetic ?? this.structure.arithmetic;
  }

  get customFunctions(): ReadonlyMap<string, Declaration> {
    return this.#transactions.state.calculator.customFunctions;
  }

  /** Grows with each change of the document. */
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

  /** What the latest action entered. */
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

  /** With the id of a sheet, the listener hears only of that one. */
  subscribe(listener: (detail: ChangeDetail) => void, sheet?: number): () => void {
    return this.#transactions.subscribers.subscribe(listener, sheet);
  }

  /** The listener hears of each insert and delete that has taken effect, by undo too. */
  subscribeToShifts(listener: (shift: SheetShift) => void): () => void {
    return this.#transactions.subscribers.shifts.add(listener);
  }

  /** Notes that the action under way has inserted or deleted rows or columns. */
  noteShift(shift: SheetShift): void {
    this.#transactions.noteShift(shift);
  }

  /** Runs `edits` as one action, or as part of the one under way. Returns whether that ended in a change. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    return this.#transactions.transact(
      source,
      this.isInAction ? edits : () => this.#upkeep.watchAction(edits),
      approve,
    );
  }

  /** Like `transact`, but when it throws inside another action it takes back its own edits. */
  batch(edits: () => void): void {
    if (this.isInAction) this.restructure(() => this.#transactions.attempt(() => this.#upkeep.watch(edits)));
    else this.transact('api', edits);
  }

  /** Runs edits that move cells about, or replace them all, and so are not taken for something that was entered. */
  restructure(edits: () => void): void {
    this.#upkeep.overlook(edits);
  }

  /** See `Transactions.withTimeLimit`. */
  withTimeLimit<T>(milliseconds: number, act: () => T): T {
    return this.#transactions.withTimeLimit(milliseconds, act);
  }

  undo(approve?: Approve): boolean {
    return this.#transactions.travel('undo', approve);
  }

  redo(approve?: Approve): boolean {
    return this.#transactions.travel('redo', approve);
  }

  forgetHistory(): void {
    this.#transactions.history.clear();
    this.#transactions.lastEdits = undefined;
  }

  /** Makes something outside the document a part of the action under way, and of its undo step. */
  remember(effect: Effect): void {
    this.#transactions.remember(effect);
  }

  /** What the action under way has entered. */
  editsSoFar(): Patch {
    return this.#transactions.editsSoFar();
  }

  define(declaration: Declaration): void {
    this.transact('api', () => this.calculator.define(declaration));
  }

  /** Sets the page's choice, which holds whatever the document says. It is no undo step. */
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

  /** Each takes the place of a name that is spelt alike and has the same scope. Throws if one is bad. */
  addNames(names: readonly DefinedName[]): void {
    this.setStructure(withNames(this.structure, names));
  }

  /** Throws if it is bad, or meets another. */
  addTable(table: Table): void {
    const { structure } = this;
    this.setStructure({ ...structure, tables: [...structure.tables, checkTable(table, structure)] });
  }

  /**
   * Empties the workbook and gives it these sheets. Pages hold on to sheets, so the one that is `kept` becomes the
   * first visible one, and any other stays if its name does.
   */
  resetSheets(
    sheets: readonly Omit<SheetTab, 'id'>[] = [{ name: FIRST_SHEET_NAME, hidden: false }],
    kept: number = firstVisibleSheet(this.structure).id,
  ): SheetModel[] {
    checkSheets(sheets);
    const firstVisible = sheets.find(({ hidden }) => !hidden);
    const idOf = (sheet: Omit<SheetTab, 'id'>): number => {
      if (sheet === firstVisible) return kept;
      const id = findSheet(this.structure, sheet.name)?.id;
      return id === undefined || id === kept ? ++this.#owner.#lastId : id;
    };
    // What is written next replaces the content, and is no entry for the upkeep to answer.
    this.#upkeep.finish();
    for (const model of this.models) model.reset();
    this.setStructure(
      emptyStructure(sheets.map((sheet) => ({ id: idOf(sheet), name: sheet.name, hidden: sheet.hidden }))),
    );
    return this.models;
  }

  /** An empty workbook with this one's settings and functions, to be filled outside any transaction, and adopted. */
  draft(): WorkbookModel {
    const draft = new WorkbookModel(this.settings, this.#followEntries, this);
    for (const declaration of this.customFunctions.values()) draft.calculator.define(declaration);
    return draft;
  }

  /** Replaces the content with a draft's, results and all. The draft is of no use afterwards. */
  adopt(draft: WorkbookModel): void {
    this.#upkeep.finish();
    // The page may have gone on while the draft was filled.
    for (const [name, declaration] of this.customFunctions) {
      if (draft.customFunctions.get(name) !== declaration) draft.calculator.define(declaration);
    }
    draft.setStructure(draft.structure);
    this.#transactions.adopt(draft.#transactions.state);
    for (const model of this.#models.values()) model.refresh();
  }
}
