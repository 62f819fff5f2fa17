import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { Proposal } from '../types.js';
import type { Settings, WorkbookState } from '../workbook/workbook-state.js';
import { changesValues, proposal } from './changes.js';
import { History, invertStep, type Step } from './history.js';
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

/** Asked before an action takes effect; returning false drops the action. `edits` is the action as a patch. */
export type Approve = (proposal: Proposal, edits: Patch) => boolean;

interface Terms {
  source: string;
  approve?: Approve;
  /** In milliseconds. */
  timeLimit: number;
  /** Notes the finished step in the history. */
  remember(step: Step): void;
}

/** The only way to change a workbook: each change is one recalculation, one event and one undo step. */
export class Transactions {
  /** Grows with each change of the document. */
  revision: number = 0;
  /** What the latest action entered. */
  lastEdits: Patch | undefined;
  readonly history: History = new History();
  readonly subscribers: Subscribers = new Subscribers();

  #state: WorkbookState;
  readonly #settings: Settings;
  readonly #recordings = new Set<Recording>();
  /** The action whose edits are running. */
  #action: { recording: Recording; effects: Effect[]; shifts: SheetShift[] } | undefined;
  #proposed: ProposedAction | undefined;
  /** In milliseconds, for the next action. */
  #timeLimit: number = Infinity;

  constructor(state: WorkbookState, settings: Settings) {
    this.#state = state;
    this.#settings = settings;
  }

  /** For reading cells, layouts and the outline. Its calculator may be ahead of them: see `liveState`. */
  get state(): WorkbookState {
    return this.#state;
  }

  /** For writing and calculating. An action that awaits approval has to make way for that. */
  get liveState(): WorkbookState {
    this.#withdrawProposal();
    return this.#state;
  }

  get isInAction(): boolean {
    return !!this.#action;
  }

  /** That of the action whose edits are running. */
  get actionRecording(): Recording | undefined {
    return this.#action?.recording;
  }

  /** Brings the results up to date. Those from before a proposed action are so already. */
  recalculate(): void {
    if (!this.#proposed) this.#state.calculator.recalculate();
  }

  /** Runs `edits` as one action, or as part of the one under way. Returns whether that ended in a change. */
  transact(source: string, edits: () => void, approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#action) {
      edits();
      return false;
    }
    const timeLimit = this.#takeTimeLimit();
    return this.#commit(edits, { source, approve, timeLimit, remember: (step) => this.history.record(step) });
  }

  /**
   * The action that `act` begins with is taken back, with a `CalculationTimeout`, if it calculates for longer than
   * this. Neither the wait for approval nor what listeners do counts.
   */
  withTimeLimit<T>(milliseconds: number, act: () => T): T {
    this.#timeLimit = milliseconds;
    try {
      return act();
    } finally {
      this.#timeLimit = Infinity;
    }
  }

  /** Runs a part of an action. If it throws, it takes back its own edits. */
  attempt(edits: () => void): void {
    this.#refuseWhileCalculating();
    const recording = this.record();
    const { shifts } = this.#action!;
    const shiftsBefore = shifts.length;
    try {
      edits();
    } catch (error) {
      shifts.length = shiftsBefore;
      this.#rollBack(recording);
      throw error;
    } finally {
      this.close(recording);
    }
  }

  travel(direction: 'undo' | 'redo', approve?: Approve): boolean {
    this.#refuseWhileCalculating();
    if (this.#action) throw new Error(`Cannot ${direction} inside a batch.`);
    const timeLimit = this.#takeTimeLimit();
    const isUndo = direction === 'undo';
    const recorded = isUndo ? this.history.lastDone : this.history.lastUndone;
    if (!recorded) return false;
    const step = isUndo ? invertStep(recorded) : recorded;
    if (approve && !isEmpty(step.patch) && !this.#ask(direction, step.patch, approve)) return false;
    const remember = (): void => this.history.move(isUndo ? -1 : 1);
    this.#commit(() => this.#redo(step), { source: direction, timeLimit, remember });
    return true;
  }

  /** Makes something outside the document a part of the action under way. It is applied once that is approved. */
  remember(effect: Effect): void {
    this.#action!.effects.push(effect);
  }

  noteShift(shift: SheetShift): void {
    this.#action!.shifts.push(shift);
  }

  /** What the action under way has entered. */
  editsSoFar(): Patch {
    return editsOf(this.#action!.recording.read());
  }

  /** Starts a recording that follows new sheets, until it is given to `close`. */
  record(): Recording {
    const recording = new Recording(this.liveState);
    this.#recordings.add(recording);
    return recording;
  }

  close(recording: Recording): void {
    recording.close();
    this.#recordings.delete(recording);
  }

  setStructure(structure: WorkbookStructure): void {
    for (const recording of this.#recordings) recording.followSheets(structure);
    this.#state.setStructure(structure);
  }

  /** Makes a state that was filled and calculated elsewhere this workbook's, as part of the action under way. */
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

  #commit(edits: () => void, terms: Terms): boolean {
    const { source, approve, timeLimit, remember } = terms;
    const inTime = <T>(work: () => T): T => this.#state.calculator.withDeadline(timeLimit, work);
    const recording = this.record();
    let step: Step;
    let results: Patch;
    try {
      step = inTime(() => this.#run(edits, recording));
      if (approve && !isEmpty(step.patch)) {
        const isApproved = this.#propose(source, step.patch, approve, recording);
        // A listener that needed the calculator has had the action withdrawn.
        if (!this.#recordings.has(recording))
          return isApproved && this.#commit(() => this.#redo(step), { ...terms, approve: undefined });
      }
      inTime(() =>
        hasEntries(step.patch) ? this.#state.calculator.recalculateWithVolatile() : this.recalculate(),
      );
      results = recording.readResults();
    } catch (error) {
      if (this.#recordings.has(recording)) this.#rollBack(recording);
      throw error;
    } finally {
      this.close(recording);
    }
    const { patch, effects } = step;
    const isEdit = !isEmpty(patch);
    const isChange = isEdit || results.sheets.some(changesValues);
    if (isEdit || effects.length) remember(step);
    if (isEdit) this.revision++;
    if (isChange) this.lastEdits = patch;
    for (const effect of effects) effect.apply();
    for (const shift of step.shifts) this.subscribers.shifts.emit(shift);
    if (isChange) this.subscribers.tell(source, patch, results, this.#settings);
    return isChange;
  }

  #run(edits: () => void, recording: Recording): Step {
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

  /** An action is also dropped when `approve` itself edits the sheet, since it was planned for the old content. */
  #ask(source: string, edits: Patch, approve: Approve): boolean {
    const { revision } = this;
    return approve(proposal(source, edits, this.#settings), edits) && revision === this.revision;
  }

  /** Asks about an action that has run. */
  #propose(source: string, edits: Patch, approve: Approve, recording: Recording): boolean {
    this.#proposed = new ProposedAction(this.#state, recording);
    this.#proposed.hide();
    let isApproved = false;
    try {
      return (isApproved = this.#ask(source, edits, approve));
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
    this.close(recording);
  }

  #redo({ patch, effects, shifts }: Step): void {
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
