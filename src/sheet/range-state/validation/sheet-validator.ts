import type { Area } from '../../../formula/area.js';
import type { SheetModel } from '../../sheet-model.js';
import { type Chunk, CHUNK_SIZE, EMPTY } from '../../storage/chunk.js';
import type { RangeState } from '../range-state.js';
import { CellValidator, hasFormulas } from './cell-validator.js';
import { findMissing } from './find-missing.js';
import type { Rule, Violation } from './types.js';

/** A pass validates this many cells however slow the machine is, which covers any sheet the size of a form. */
const MIN_CELLS_PER_PASS = 2000;
/** The time budget of a pass. The first pass after a change has a larger one for chunks with no cached result. */
const PASS_MILLISECONDS = 12;
const NEW_CELLS_MILLISECONDS = 1000;

interface ChunkResult {
  violation: Violation | undefined;
  /** The `#version` that the result is valid for. Set only if a rule has formulas, and so reads other cells. */
  version?: number;
}

function earlier(first: Violation | undefined, second: Violation | undefined): Violation | undefined {
  return !first || (second && (second.row - first.row || second.column - first.column) < 0) ? second : first;
}

/**
 * Finds a sheet's first invalid cell, incrementally. Chunks are copy-on-write, so results are cached by chunk. Only
 * rules with formulas are revalidated after every change, which takes a large sheet several passes.
 */
export class SheetValidator {
  /** Whether the latest pass ran out of time, and so may have used stale results. */
  isUnfinished: boolean = false;
  readonly #model: SheetModel;
  #rangeState?: RangeState;
  #areas: [Area, Rule][] = [];
  #results = new WeakMap<Chunk, ChunkResult>();
  #version: number = 0;
  #lastEdits?: object;
  #validator: CellValidator;

  constructor(model: SheetModel) {
    this.#model = model;
    this.#validator = new CellValidator(model);
  }

  /** Runs one pass. Unless `isThorough`, the pass has a time budget. */
  firstViolation(isThorough?: boolean): Violation | undefined {
    const model = this.#model;
    this.isUnfinished = false;
    if (model.rangeState.get('validations').cells.isEmpty) return undefined;
    const isFirstPass = this.#invalidate();
    const start = Date.now();
    let validated = 0;
    let first: Violation | undefined;
    for (const [area, rule] of this.#areas) {
      if (first && first.row < area.top) continue;
      if (rule.required) first = earlier(first, findMissing(model, area, rule));
      for (const chunk of model.store.chunksIn(area)) {
        if (first && first.row < chunk.top) continue;
        let result = this.#results.get(chunk);
        if (!result || (result.version ?? this.#version) !== this.#version) {
          const limit = isFirstPass && !result ? NEW_CELLS_MILLISECONDS : PASS_MILLISECONDS;
          const hasBudget = isThorough || validated < MIN_CELLS_PER_PASS || Date.now() - start < limit;
          validated += chunk.filled;
          if (hasBudget) result = this.#validateChunk(chunk);
          else this.isUnfinished = true;
        }
        first = earlier(first, result?.violation);
      }
    }
    return first;
  }

  /** Invalidates stale results. Returns whether the workbook has changed since the last pass. */
  #invalidate(): boolean {
    const { rangeState, workbook, store } = this.#model;
    const previous = this.#rangeState;
    workbook.calculator.recalculate();
    store.freeze();
    if (
      previous?.get('validations') !== rangeState.get('validations') ||
      previous.get('formats') !== rangeState.get('formats')
    ) {
      this.#areas = rangeState.get('validations').cells.areas();
      this.#results = new WeakMap();
    }
    this.#rangeState = rangeState;
    if (this.#lastEdits === workbook.lastEdits && previous === rangeState) return false;
    this.#lastEdits = workbook.lastEdits;
    this.#validator = new CellValidator(this.#model);
    this.#version++;
    return true;
  }

  #validateChunk(chunk: Chunk): ChunkResult {
    const { top, column, kinds } = chunk;
    const { cells } = this.#model.rangeState.get('validations');
    const result: ChunkResult = { violation: undefined };
    for (const [part, rule] of cells.areas({
      top,
      left: column,
      bottom: top + CHUNK_SIZE - 1,
      right: column,
    })) {
      if (hasFormulas(rule)) result.version = this.#version;
      for (let row = part.top; row <= part.bottom && !result.violation; row++)
        if (kinds[row - top] !== EMPTY) result.violation = this.#validator.validate(row, column, rule);
    }
    this.#results.set(chunk, result);
    return result;
  }
}
