import type { Area } from '../../../formula/area.js';
import type { SheetModel } from '../../sheet-model.js';
import { type Chunk, CHUNK_SIZE, EMPTY } from '../../storage/chunk.js';
import type { RangeState } from '../range-state.js';
import { findMissing } from './find-missing.js';
import { hasFormulas, Judge } from './judge.js';
import type { Breach, Rule } from './types.js';

/** So many cells are judged in a pass however slow the machine is, which covers any sheet the size of a form. */
const ASSURED_CELLS = 2000;
/** How long a pass may go on, and how long the first one after a change may for the cells that are new. */
const PASS_MILLISECONDS = 12;
const NEW_CELLS_MILLISECONDS = 1000;

interface Verdict {
  breach: Breach | undefined;
  /** The round in which it was reached, if it rests on other cells too. */
  round?: number;
}

function earlier(first: Breach | undefined, second: Breach | undefined): Breach | undefined {
  return !first || (second && (second.row - first.row || second.column - first.column) < 0) ? second : first;
}

/**
 * Finds the first cell of a sheet that breaks its rule. A chunk is copied before it is written, so its verdict keeps,
 * and a change costs what it touched. Only rules with formulas have to be asked again, which a large sheet does in
 * several passes.
 */
export class Audit {
  /** Whether the latest pass left verdicts that may be out of date. */
  isUnfinished: boolean = false;
  readonly #model: SheetModel;
  #rangeState?: RangeState;
  #areas: [Area, Rule][] = [];
  #verdicts = new WeakMap<Chunk, Verdict>();
  #round: number = 0;
  /** What the latest change of the workbook entered. */
  #lastEdits?: object;
  #judge: Judge;

  constructor(model: SheetModel) {
    this.#model = model;
    this.#judge = new Judge(model);
  }

  /** One pass. Unless it is to be `isThorough`, it may stop short. */
  firstBreach(isThorough?: boolean): Breach | undefined {
    const model = this.#model;
    this.isUnfinished = false;
    if (model.rangeState.get('validations').cells.isEmpty) return undefined;
    const isFirstPass = this.#followChanges();
    const start = Date.now();
    let judged = 0;
    let first: Breach | undefined;
    for (const [area, rule] of this.#areas) {
      if (first && first.row < area.top) continue;
      if (rule.required) first = earlier(first, findMissing(model, area, rule));
      for (const chunk of model.store.chunksIn(area)) {
        if (first && first.row < chunk.top) continue;
        let verdict = this.#verdicts.get(chunk);
        if (!verdict || (verdict.round ?? this.#round) !== this.#round) {
          const limit = isFirstPass && !verdict ? NEW_CELLS_MILLISECONDS : PASS_MILLISECONDS;
          const isDue = isThorough || judged < ASSURED_CELLS || Date.now() - start < limit;
          judged += chunk.filled;
          if (isDue) verdict = this.#judgeChunk(chunk);
          else this.isUnfinished = true;
        }
        first = earlier(first, verdict?.breach);
      }
    }
    return first;
  }

  /** Returns whether there were any. */
  #followChanges(): boolean {
    const { rangeState, workbook, store } = this.#model;
    const known = this.#rangeState;
    workbook.calculator.recalculate();
    store.freeze();
    if (
      known?.get('validations') !== rangeState.get('validations') ||
      known.get('formats') !== rangeState.get('formats')
    ) {
      this.#areas = rangeState.get('validations').cells.areas();
      this.#verdicts = new WeakMap();
    }
    this.#rangeState = rangeState;
    if (this.#lastEdits === workbook.lastEdits && known === rangeState) return false;
    this.#lastEdits = workbook.lastEdits;
    this.#judge = new Judge(this.#model);
    this.#round++;
    return true;
  }

  #judgeChunk(chunk: Chunk): Verdict {
    const { top, column, kinds } = chunk;
    const { cells } = this.#model.rangeState.get('validations');
    const verdict: Verdict = { breach: undefined };
    for (const [part, rule] of cells.areas({
      top,
      left: column,
      bottom: top + CHUNK_SIZE - 1,
      right: column,
    })) {
      if (hasFormulas(rule)) verdict.round = this.#round;
      for (let row = part.top; row <= part.bottom && !verdict.breach; row++)
        if (kinds[row - top] !== EMPTY) verdict.breach = this.#judge.breachAt(row, column, rule);
    }
    this.#verdicts.set(chunk, verdict);
    return verdict;
  }
}
