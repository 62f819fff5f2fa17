// Where operators and IF give a `Mask`. Each function gives nothing if the array has to be written out instead.
import { DIVISION_BY_ZERO } from '../../arithmetic/operations.js';
import type { Summary } from '../../arithmetic/summary.js';
import { cachedSummary } from '../../caches/range-index.js';
import { type Comparable, comparing } from '../../compare.js';
import { MAX_ARRAY_CELLS } from '../../limits.js';
import { type Operand, ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { type Choice, constantChoice, gridChoice, productChoice, quotientChoice } from './choice.js';
import type { Access, Clause } from './condition.js';
import { Mask } from './mask.js';

/** A smaller array is written out faster than its rule is looked up. */
const MIN_CELLS = 64;
/** A mask that REDUCE keeps extending would cost more at each step. */
const MAX_PARTS = 16;
/** From about here, whole numbers have a 16th digit, and the comparison operators part ways with an index's keys. */
const LARGEST_OPERAND = 9e14;

export function haveOneSize(first: ValueGrid, second: ValueGrid): boolean {
  return first.rows === second.rows && first.columns === second.columns;
}

/** Whether a mask may have a clause on this range. */
export function canBeMasked(range: ValueGrid): boolean {
  const cells = range.rows * range.columns;
  return cells >= MIN_CELLS && cells <= MAX_ARRAY_CELLS && !(range instanceof Mask);
}

function maskOf(clauses: readonly Clause[], choice: Choice, otherwise: Value): Mask | undefined {
  return clauses.length + choice.grids.length > MAX_PARTS || choice.name.length > MAX_PARTS ** 2
    ? undefined
    : new Mask(clauses, choice, otherwise);
}

/** `range op value`, where `holds` says which signs of their order make it true. */
export function maskOfComparison(
  range: ValueGrid,
  operand: Value,
  holds: (order: number) => boolean,
): Mask | undefined {
  if (!canBeMasked(range)) return undefined;
  if (operand instanceof CellError || (typeof operand === 'number' && Math.abs(operand) > LARGEST_OPERAND))
    return undefined;
  if (cachedSummary(range).error) return undefined;
  const [below, same, above] = [-1, 0, 1].map(holds);
  // A blank equals 0, "" and FALSE, so those are no single key.
  const byEquality: Access = operand ? 'key' : 'test';
  const isEquality = below === above;
  const access: Access = operand === null ? 'test' : isEquality && same ? byEquality : 'order';
  const compare = comparing(holds);
  const condition = {
    name: `${below} ${same} ${above} ${typeof operand} ${operand}`,
    test: (value: Value) => compare(value as Comparable, operand),
    operand,
    access,
    oppositeAccess: isEquality && !same ? byEquality : access,
  };
  return new Mask([{ range, condition }], constantChoice(true), false);
}

/** An operator on a mask of two values, and a single value: `--mask`, `mask+0`, `1/mask`. */
export function mapMask(mask: Mask, apply: (value: Value) => Value): Mask | undefined {
  const { constant } = mask;
  return constant === undefined
    ? undefined
    : new Mask(mask.clauses, constantChoice(apply(constant)), apply(mask.otherwise));
}

function holdsOnlyNumbers({ count, filled }: Summary): boolean {
  return count === filled;
}

/** An operand as a factor that is 0 wherever it does not meet some clauses. */
function factorOf(
  operand: Operand,
  size: ValueGrid,
): { clauses: readonly Clause[]; choice: Choice } | undefined {
  if (typeof operand === 'number') return { clauses: [], choice: constantChoice(operand) };
  if (!(operand instanceof ValueGrid) || !haveOneSize(operand, size)) return undefined;
  if (!(operand instanceof Mask)) {
    return holdsOnlyNumbers(cachedSummary(operand))
      ? { clauses: [], choice: gridChoice(operand) }
      : undefined;
  }
  const { otherwise, constant, choice } = operand;
  const isNumeric =
    constant === undefined
      ? choice.grids.every((grid) => holdsOnlyNumbers(cachedSummary(grid)))
      : typeof constant === 'number' || typeof constant === 'boolean';
  return isNumeric && (otherwise === 0 || otherwise === false) ? operand : undefined;
}

export function maskOfProduct(left: Operand, right: Operand, arithmetic: Arithmetic): Mask | undefined {
  const size = left instanceof Mask ? left : right instanceof Mask ? right : undefined;
  const first = size && factorOf(left, size);
  const second = first && factorOf(right, size);
  if (!second) return undefined;
  return maskOf(
    [...first.clauses, ...second.clauses],
    productChoice(first.choice, second.choice, arithmetic),
    0,
  );
}

function isNeverZero(operand: Operand): boolean {
  if (!(operand instanceof ValueGrid)) return !!operand;
  const { count, min, max } = cachedSummary(operand);
  return count === operand.rows * operand.columns && (min > 0 || max < 0);
}

/** `mask/range`, and `range/mask`, which leaves errors for AGGREGATE to skip. */
export function maskOfQuotient(left: Operand, right: Operand, arithmetic: Arithmetic): Mask | undefined {
  const dividesMask = left instanceof Mask;
  const mask = dividesMask ? left : right;
  if (
    !(mask instanceof Mask) ||
    (dividesMask ? right instanceof Mask || !isNeverZero(right) : !mask.isCondition)
  )
    return undefined;
  const dividend = factorOf(left, mask);
  const divisor = dividend && factorOf(right, mask);
  if (!divisor) return undefined;
  return maskOf(
    mask.clauses,
    quotientChoice(dividend.choice, divisor.choice, arithmetic),
    dividesMask ? 0 : DIVISION_BY_ZERO,
  );
}

/** IF over an array of conditions. */
export function maskOfChoice(condition: ValueGrid, then: Operand, otherwise: Operand): Mask | undefined {
  if (!(condition instanceof Mask) || !condition.isCondition || otherwise instanceof ValueGrid)
    return undefined;
  const { clauses } = condition;
  otherwise ??= 0;
  if (!(then instanceof ValueGrid)) return new Mask(clauses, constantChoice(then ?? 0), otherwise);
  if (!haveOneSize(then, condition)) return undefined;
  if (then instanceof Mask) {
    return then.otherwise === otherwise
      ? maskOf([...clauses, ...then.clauses], then.choice, otherwise)
      : undefined;
  }
  // Calculates the whole of a range, as writing it out would, so that the same formulas are in a cycle.
  cachedSummary(then);
  return new Mask(clauses, gridChoice(then), otherwise);
}
