// Builds a lazy `Mask` for an operator or IF. Each builder returns undefined if the array must be materialized.
import { DIVISION_BY_ZERO } from '../../arithmetic/operations.js';
import type { Summary } from '../../arithmetic/summary.js';
import { cachedSummary } from '../../caches/range-index.js';
import { type Comparable, comparing } from '../../compare.js';
import { MAX_ARRAY_CELLS } from '../../limits.js';
import { type Operand, ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import type { AccessMethod, Clause } from './condition.js';
import { Mask } from './mask.js';
import { projectConstant, projectGrid, type Projection, projectProduct, projectRatio } from './projection.js';

/** A smaller array is faster to materialize than to query. */
const MIN_CELLS = 64;
/** Limits a mask's clauses and grids: one that REDUCE extends repeatedly would cost more at each step. */
const MAX_PARTS = 16;
/** From about here, integers have a 16th digit, and the comparison operators disagree with an index's keys. */
const MAX_OPERAND = 9e14;

export function sameSize(first: ValueGrid, second: ValueGrid): boolean {
  return first.rows === second.rows && first.columns === second.columns;
}

export function canBeMasked(range: ValueGrid): boolean {
  const cells = range.rows * range.columns;
  return cells >= MIN_CELLS && cells <= MAX_ARRAY_CELLS && !(range instanceof Mask);
}

function maskOf(clauses: readonly Clause[], projection: Projection, otherwise: Value): Mask | undefined {
  return clauses.length + projection.grids.length > MAX_PARTS || projection.name.length > MAX_PARTS ** 2
    ? undefined
    : new Mask(clauses, projection, otherwise);
}

/** The mask for `range op operand`. `holds` is the operator, as a test of the comparison's sign. */
export function maskOfComparison(
  range: ValueGrid,
  operand: Value,
  holds: (order: number) => boolean,
): Mask | undefined {
  if (!canBeMasked(range)) return undefined;
  if (operand instanceof CellError || (typeof operand === 'number' && Math.abs(operand) > MAX_OPERAND))
    return undefined;
  if (cachedSummary(range).error) return undefined;
  const [below, same, above] = [-1, 0, 1].map(holds);
  // A blank equals 0, "" and FALSE, so no single key finds those operands.
  const byEquality: AccessMethod = operand ? 'key' : 'test';
  const isEquality = below === above;
  const access: AccessMethod = operand === null ? 'test' : isEquality && same ? byEquality : 'order';
  const compare = comparing(holds);
  const condition = {
    name: `${below} ${same} ${above} ${typeof operand} ${operand}`,
    test: (value: Value) => compare(value as Comparable, operand),
    operand,
    access,
    negatedAccess: isEquality && !same ? byEquality : access,
  };
  return new Mask([{ range, condition }], projectConstant(true), false);
}

/** Maps a mask with a constant projection, as in `--mask`, `mask+0` and `1/mask`. */
export function mapMask(mask: Mask, apply: (value: Value) => Value): Mask | undefined {
  const { constant } = mask;
  return constant === undefined
    ? undefined
    : new Mask(mask.clauses, projectConstant(apply(constant)), apply(mask.otherwise));
}

function holdsOnlyNumbers({ count, filled }: Summary): boolean {
  return count === filled;
}

/** Expresses an operand as a numeric projection that is 0 outside some clauses, if possible. */
function factorOf(
  operand: Operand,
  size: ValueGrid,
): { clauses: readonly Clause[]; projection: Projection } | undefined {
  if (typeof operand === 'number') return { clauses: [], projection: projectConstant(operand) };
  if (!(operand instanceof ValueGrid) || !sameSize(operand, size)) return undefined;
  if (!(operand instanceof Mask)) {
    return holdsOnlyNumbers(cachedSummary(operand))
      ? { clauses: [], projection: projectGrid(operand) }
      : undefined;
  }
  const { otherwise, constant, projection } = operand;
  const isNumeric =
    constant === undefined
      ? projection.grids.every((grid) => holdsOnlyNumbers(cachedSummary(grid)))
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
    projectProduct(first.projection, second.projection, arithmetic),
    0,
  );
}

function isNeverZero(operand: Operand): boolean {
  if (!(operand instanceof ValueGrid)) return !!operand;
  const { count, min, max } = cachedSummary(operand);
  return count === operand.rows * operand.columns && (min > 0 || max < 0);
}

/** `mask/range`, or `range/mask`, whose #DIV/0! errors AGGREGATE is commonly used to skip. */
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
    projectRatio(dividend.projection, divisor.projection, arithmetic),
    dividesMask ? 0 : DIVISION_BY_ZERO,
  );
}

export function maskOfIf(condition: ValueGrid, then: Operand, otherwise: Operand): Mask | undefined {
  if (!(condition instanceof Mask) || !condition.isCondition || otherwise instanceof ValueGrid)
    return undefined;
  const { clauses } = condition;
  otherwise ??= 0;
  if (!(then instanceof ValueGrid)) return new Mask(clauses, projectConstant(then ?? 0), otherwise);
  if (!sameSize(then, condition)) return undefined;
  if (then instanceof Mask) {
    return then.otherwise === otherwise
      ? maskOf([...clauses, ...then.clauses], then.projection, otherwise)
      : undefined;
  }
  // Calculates the whole range, as materializing would, so that both ways find the same cycles.
  cachedSummary(then);
  return new Mask(clauses, projectGrid(then), otherwise);
}
