import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { Proposal } from '../types.js';
import type { WorkbookSettings, WorkbookState } from '../workbook/workbook-state.js';
import { changesValues, proposal } from './changes.js';
import { History, invertStep, type UndoStep } from './history.js';
import {
  applyEntries,
  editsOf,
  type Effect,
  hasEntries,
  invert,
  isEmpty,
  type Patch,
  type SheetShift,
} from './patch.js';
import { ProposedAction } from './proposed-action.js';
import { Recording } from './recording.js';
import { Subscribers } from './subscribers.js';

/** Called before an action takes effect; returning false cancels the action. */
export type Approve = (proposal: Proposal, edits: Patch) => boolean;

interface CommitOptions {
  source: string;
  approve?: Approve;
  /** In milliseconds. */
  timeLimit: number;
  onCommit(step: UndoStep): void;
}

/** The only way to change a workbook: each change is one recalculation, one event and one undo step. */
export class Transactions {
  /** Increases with each change to the document. */
  revision: number = 0;
  /** The latest action's patch, without recalculated results. */
  lastEdits: Patch | undefined;
  readonly history: History = new History();
  readonly subscribers: Subscribers = new Subscribers();

  #state: WorkbookState;
  readonly #settings: WorkbookSettings;
  readonly #recordings = new Set<Recording>();
  /** The action whose edits are running. */
  #action: { recording: Recording; effects: Effect[]; shifts: SheetShift[] } | undefined;
  #proposed: ProposedAction | undefined;
  /** In milliseconds, for the next action. */
  #timeLimit: number = Infinity;

  constructor(state: WorkbookState, settings: WorkbookSettings) {
    this.#state = state;
    this.#settings = settings;
  }

  /** For reading cells, range state and structure. During a proposal its calculator is ahead of them. */
  get state(): WorkbookState {
    return this.#state;
  }

  /** For writing and calculating. Reading this rolls back an action that awaits approval. */
  get liveState(): WorkbookState {
    this.#withdrawProposal();
    return this.#state;
  }

  get isInAction(): boolean {
    return !!this.#action;
  }

  get actionRecording(): Recording | undefined {
    return this.#action?.recording;
  }

  /** Skipped during a proposal, since the old results in view are up to date. */
  recalculate(): void {
    if (!this.#proposed) this.#state.calculator.recalculate();
  }

  /** Runs `edits` as one action and returns whether anything changed. A nested call joins in, and returns false. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#action) {
      edits();
      return false;
    }
    const timeLimit = this.#takeTimeLimit();
    return this.#commit(edits, { source, approve, timeLimit, onCommit: (step) => this.history.record(step) });
  }

  /** Rolls back the first action in `act`, with a `CalculationTimeout`, if its calculation alone takes longer. */
  withTimeLimit<T>(milliseconds: number, act: () => T): T {
    this.#timeLimit = milliseconds;
    try {
      return act();
    } finally {
      this.#timeLimit = Infinity;
    }
  }

  /** Runs part of an action under a savepoint: if `edits` throws, only its own changes are rolled back. */
  attempt(edits: () => void): void {
    this.#refuseWhileCalculating();
    const recording = this.startRecording();
    const { shifts } = this.#action!;
    const shiftsBefore = shifts.length;
    try {
      edits();
    } catch (error) {
      shifts.length = shiftsBefore;
      this.#rollBack(recording);
      throw error;
    } finally {
      this.stopRecording(recording);
    }
  }

  undoOrRedo(direction: 'undo' | 'redo', approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#action) throw new Error(`Cannot ${direction} inside a batch.`);
    const timeLimit = this.#takeTimeLimit();
    const isUndo = direction === 'undo';
    const recorded = isUndo ? this.history.lastDone : this.history.lastUndone;
    if (!recorded) return false;
    const step = isUndo ? invertStep(recorded) : recorded;
    if (approve && !isEmpty(step.patch) && !this.#requestApproval(direction, step.patch, approve))
      return false;
    const onCommit = (): void => this.history.move(isUndo ? -1 : 1);
    this.#commit(() => this.#replay(step), { source: direction, timeLimit, onCommit });
    return true;
  }

  /** Adds an effect to the current action. It is applied on commit. */
  addEffect(effect: Effect): void {
    this.#action!.effects.push(effect);
  }

  recordShift(shift: SheetShift): void {
    this.#action!.shifts.push(shift);
  }

  editsSoFar(): Patch {
    return editsOf(this.#action!.recording.read());
  }

  /** The recording also covers sheets that are added before `stopRecording`. */
  startRecording(): Recording {
    const recording = new Recording(this.liveState);
    this.#recordings.add(recording);
    return recording;
  }

  stopRecording(recording: Recording): void {
    recording.close();
    this.#recordings.delete(recording);
  }

  setStructure(structure: WorkbookStructure): void {
    for (const recording of this.#recordings) recording.addSheets(structure);
    this.#state.setStructure(structure);
  }

  /** Swaps in a state that was filled and calculated elsewhere, as part of the current action. */
  adopt(state: WorkbookState): void {
    for (const recording of this.#recordings) recording.continueIn(state);
    this.#state = state;
  }

  #refuseWhileCalculating(): void {
    if (this.#state.calculator.busy)
      throw new Error('A function cannot change the sheet that is calling it.');
  }

  #takeTimeLimit(): number {
    const limit = this.#timeLimit;
    this.#timeLimit = Infinity;
    return limit;
  }

  #commit(edits: () => void, options: CommitOptions): boolean {
    const { source, approve, timeLimit, onCommit } = options;
    const inTime = <T>(work: () => T): T => this.#state.calculator.withDeadline(timeLimit, work);
    const recording = this.startRecording();
    let step: UndoStep;
    let results: Patch;
    try {
      step = inTime(() => this.#run(edits, recording));
      if (approve && !isEmpty(step.patch)) {
        const isApproved = this.#propose(source, step.patch, approve, recording);
        // The approver read `liveState`, which rolled the action back.
        if (!this.#recordings.has(recording))
          return isApproved && this.#commit(() => this.#replay(step), { ...options, approve: undefined });
      }
      inTime(() =>
        hasEntries(step.patch) ? this.#state.calculator.recalculateWithVolatile() : this.recalculate(),
      );
      results = recording.readResults();
    } catch (error) {
      if (this.#recordings.has(recording)) this.#rollBack(recording);
      throw error;
    } finally {
      this.stopRecording(recording);
    }
    const { patch, effects } = step;
    const isEdit = !isEmpty(patch);
    const isChange = isEdit || results.sheets.some(changesValues);
    if (isEdit || effects.length) onCommit(step);
    if (isEdit) this.revision++;
    if (isChange) this.lastEdits = patch;
    for (const effect of effects) effect.apply();
    for (const shift of step.shifts) this.subscribers.shifts.emit(shift);
    if (isChange) this.subscribers.notify(source, patch, results, this.#settings);
    return isChange;
  }

  #run(edits: () => void, recording: Recording): UndoStep {
    const effects: Effect[] = [];
    const shifts: SheetShift[] = [];
    this.#action = { recording, effects, shifts };
    try {
      edits();
      return { patch: this.editsSoFar(), effects, shifts };
    } finally {
      this.#action = undefined;
    }
  }

  /** Also false if `approve` itself edits the workbook, since the action was planned for the old content. */
  #requestApproval(source: string, edits: Patch, approve: Approve): boolean {
    const { revision } = this;
    return approve(proposal(source, edits, this.#settings), edits) && revision === this.revision;
  }

  /** Requests approval for an action that has run, and hides its changes meanwhile. */
  #propose(source: string, edits: Patch, approve: Approve, recording: Recording): boolean {
    this.#proposed = new ProposedAction(this.#state, recording);
    this.#proposed.hide();
    let isApproved = false;
    try {
      return (isApproved = this.#requestApproval(source, edits, approve));
    } finally {
      if (!isApproved) this.#withdrawProposal();
      else this.#proposed?.show();
      this.#proposed = undefined;
    }
  }

  #withdrawProposal(): void {
    if (!this.#proposed) return;
    const { recording } = this.#proposed;
    this.#proposed.show();
    this.#proposed = undefined;
    this.#rollBack(recording);
    this.stopRecording(recording);
  }

  #replay({ patch, effects, shifts }: UndoStep): void {
    this.#apply(patch);
    this.#action!.effects.push(...effects);
    this.#action!.shifts.push(...shifts);
  }

  #rollBack(recording: Recording): void {
    this.#apply(invert(editsOf(recording.read())));
    this.recalculate();
  }

  #apply({ sheets, structureBefore, structureAfter }: Patch): void {
    if (structureBefore !== structureAfter) this.setStructure(structureAfter);
    for (const { sheet, pairs, rangeStateAfter } of sheets) {
      applyEntries(pairs, this.#state.sheet(sheet).store);
      this.#state.setRangeState(sheet, rangeStateAfter);
    }
  }
}
