// Memoization of common subexpressions. In `=SUMPRODUCT(($B$1:$B$999=B2)*$A$1:$A$999)` filled down, rows with the
// same B2 have the same result, and in `=MATCH(A2,TRIM($B$1:$B$999),0)` all rows have the same array.
import type { Area } from '../area.js';
import type { Lazy } from '../declaration.js';
import { type Operand, Reference, ValueGrid } from '../value-grid.js';
import { CellError, type Temporal, type Value } from '../value.js';
import type { ScratchCache } from './scratch-cache.js';

/** Gives one input of an expression as a part of its cache key, or `undefined` for a cell not yet calculated. */
export type InputKey = () => string | undefined;

/** What an expression depends on, besides the values in the ranges that it names. */
export class Footprint {
  readonly inputs: InputKey[] = [];
  /** Only an expression over a range that stays the same down a column is likely to be worth caching. */
  hasFixedRange: boolean = false;
  /** Whether `inputs` and the fixed ranges decide the result. */
  isComplete: boolean = true;

  include(other: Footprint): void {
    this.hasFixedRange ||= other.hasFixedRange;
    this.isComplete &&= other.isComplete && this.inputs.length + other.inputs.length <= MAX_INPUTS;
    if (!this.isComplete) return;
    // A defined name's inputs come again each time it is used.
    for (const input of other.inputs) if (!this.inputs.includes(input)) this.inputs.push(input);
  }
}

interface Result {
  readonly operand: Operand;
  readonly dates: ReadonlyMap<number, Temporal> | undefined;
}

/** The results of one expression by its inputs. Arrays may be large, so only the one under `arrayKey` is kept. */
interface Results {
  readonly byKey: Map<string, Result>;
  arrayKey: string | undefined;
}

/** What caching an expression needs of the runtime. */
export interface ExpressionCacheState {
  readonly scratch: ScratchCache;
  /** Grows with each cell that is read, and each element of an array that is made. */
  work: number;
  /** Grows whenever a formula comes to depend on cells that its text does not name. */
  readonly dynamicReads: number;
  dates: Map<number, Temporal> | undefined;
  markDate(serial: number, kind?: Temporal): void;
}

const MAX_INPUTS = 32;
const MAX_RESULTS = 65_536;
/** Less work than this costs no more than finding a result does. */
const MIN_WORK = 48;

export function valueKey(value: Value, temporal: Temporal | undefined): string {
  if (typeof value === 'string') return `"${value.length}"${value}`;
  return value instanceof CellError
    ? value.code + valueKey(value.message, undefined)
    : `${value}${temporal ?? ''}`;
}

export function areaKey({ top, left, bottom, right }: Area): string {
  return `${top}:${left}:${bottom}:${right}`;
}

function keyOf(inputs: readonly InputKey[]): string | undefined {
  let key = '';
  for (const input of inputs) {
    const part = input();
    if (part === undefined) return undefined;
    key += `${part};`;
  }
  return key;
}

const createResults = (): Results => ({ byKey: new Map(), arrayKey: undefined });

function store(results: Results, key: string, result: Result): void {
  if (results.byKey.size === MAX_RESULTS) results.byKey.clear();
  if (result.operand instanceof ValueGrid) {
    if (results.arrayKey !== undefined) results.byKey.delete(results.arrayKey);
    results.arrayKey = key;
  }
  results.byKey.set(key, result);
}

/** Wraps an expression so that formulas with equal inputs share its result, for as long as it proves costly. */
export function cacheExpression(evaluate: Lazy, footprint: Footprint, state: ExpressionCacheState): Lazy {
  if (!footprint.isComplete || !footprint.hasFixedRange) return evaluate;
  const inputs = [...footprint.inputs];
  const { scratch } = state;
  let isCostly = false;

  const calculate = (): Result => {
    const { dynamicReads, work } = state;
    const { generation } = scratch;
    // The result must be the same for every formula, whatever dates each has met.
    state.dates = undefined;
    const operand = evaluate();
    const result = { operand, dates: datesIn(operand, state.dates) };
    isCostly = state.work - work >= MIN_WORK && state.dynamicReads === dynamicReads;
    const key = isCostly && scratch.generation === generation ? keyOf(inputs) : undefined;
    if (key !== undefined) store(scratch.get(evaluate, createResults), key, result);
    return result;
  };

  return () => {
    const outerDates = state.dates;
    const key = isCostly ? keyOf(inputs) : undefined;
    const known = key === undefined ? undefined : scratch.get(evaluate, createResults).byKey.get(key);
    const { operand, dates } = known ?? calculate();
    // A cached array still counts as work, since the expression around it may have to go through it.
    if (known && operand instanceof ValueGrid && !(operand instanceof Reference))
      state.work += operand.rows * operand.columns;
    state.dates = outerDates;
    dates?.forEach((kind, serial) => state.markDate(serial, kind));
    return operand;
  };
}

/** Narrows the dates that an expression has met to those that its result may hold. */
function datesIn(
  operand: Operand,
  dates: Map<number, Temporal> | undefined,
): Map<number, Temporal> | undefined {
  if (!dates || operand instanceof ValueGrid) return dates;
  const kind = dates.get(operand as number);
  return kind && new Map([[operand as number, kind]]);
}
