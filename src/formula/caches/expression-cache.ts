// Calculating once what many formulas have in common. In `=SUMPRODUCT(($B$1:$B$999=B2)*$A$1:$A$999)` filled down,
// rows with the same B2 have the same result, and in `=MATCH(A2,TRIM($B$1:$B$999),0)` all have the same array.
import type { Area } from '../area.js';
import type { Lazy } from '../declaration.js';
import { ValueGrid, type Operand, Reference } from '../value-grid.js';
import { CellError, type Temporal, type Value } from '../value.js';

/** Something that an expression's result depends on, as text. It is `undefined` for a cell not yet calculated. */
export type InputKey = () => string | undefined;

/** What a part of a formula depends on, besides the values in the ranges that it names. */
export class Footprint {
  readonly inputs: InputKey[] = [];
  /** Whether it names a range that stays the same down a column. Nothing else is likely to be worth sharing. */
  hasFixedRange: boolean = false;
  /** Whether its inputs are all that it depends on. */
  isComplete: boolean = true;

  include(other: Footprint): void {
    this.hasFixedRange ||= other.hasFixedRange;
    this.isComplete &&= other.isComplete && this.inputs.length + other.inputs.length <= MAX_INPUTS;
    if (!this.isComplete) return;
    // A name's inputs come again each time it is used.
    for (const input of other.inputs) if (!this.inputs.includes(input)) this.inputs.push(input);
  }
}

interface Result {
  readonly operand: Operand;
  readonly dates: ReadonlyMap<number, Temporal> | undefined;
}

/** The results of one expression by its inputs. Of arrays, which may be large, only the latest is kept. */
export interface Results {
  readonly byKey: Map<string, Result>;
  arrayKey: string | undefined;
}

/** What sharing needs of the runtime. */
export interface SharingState {
  /** By expression. It is emptied whenever a cell changes, other than by being calculated. */
  readonly sharedResults: Map<Lazy, Results>;
  /** Grows each time that happens. */
  readonly changes: number;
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

function keep(results: Results, key: string, result: Result): void {
  if (results.byKey.size === MAX_RESULTS) results.byKey.clear();
  if (result.operand instanceof ValueGrid) {
    if (results.arrayKey !== undefined) results.byKey.delete(results.arrayKey);
    results.arrayKey = key;
  }
  results.byKey.set(key, result);
}

/** Lets formulas with equal inputs share an expression's result, for as long as it proves costly. */
export function cacheExpression(evaluate: Lazy, footprint: Footprint, state: SharingState): Lazy {
  if (!footprint.isComplete || !footprint.hasFixedRange) return evaluate;
  const inputs = [...footprint.inputs];
  let isCostly = false;

  const calculate = (): Result => {
    const { sharedResults, changes, dynamicReads, work } = state;
    // The result must be the same for every formula, whatever dates each has met.
    state.dates = undefined;
    const operand = evaluate();
    const result = { operand, dates: datesIn(operand, state.dates) };
    isCostly = state.work - work >= MIN_WORK && state.dynamicReads === dynamicReads;
    const key = isCostly && state.changes === changes ? keyOf(inputs) : undefined;
    if (key === undefined) return result;
    if (!sharedResults.has(evaluate)) sharedResults.set(evaluate, { byKey: new Map(), arrayKey: undefined });
    keep(sharedResults.get(evaluate)!, key, result);
    return result;
  };

  return () => {
    const outerDates = state.dates;
    const key = isCostly ? keyOf(inputs) : undefined;
    const known = key === undefined ? undefined : state.sharedResults.get(evaluate)?.byKey.get(key);
    const { operand, dates } = known ?? calculate();
    // Whatever takes an array may have to go through it.
    if (known && operand instanceof ValueGrid && !(operand instanceof Reference))
      state.work += operand.rows * operand.columns;
    state.dates = outerDates;
    dates?.forEach((kind, serial) => state.markDate(serial, kind));
    return operand;
  };
}

/** Those of the dates that were met which a result may hold. */
function datesIn(
  operand: Operand,
  dates: Map<number, Temporal> | undefined,
): Map<number, Temporal> | undefined {
  if (!dates || operand instanceof ValueGrid) return dates;
  const kind = dates.get(operand as number);
  return kind && new Map([[operand as number, kind]]);
}
