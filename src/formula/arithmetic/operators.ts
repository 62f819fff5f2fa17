import { toNumber, toText } from '../coerce.js';
import { compareNumbers, comparing } from '../compare.js';
import type { Context } from '../context.js';
import { broadcast } from '../evaluation/broadcast.js';
import {
  mapMask,
  maskOfComparison,
  maskOfProduct,
  maskOfQuotient,
} from '../functions/query/mask-builders.js';
import { Mask } from '../functions/query/mask.js';
import { combineSparse, mapSparse } from '../functions/query/sparse-mask.js';
import { normalizeResult } from '../result.js';
import { type Operand, unwrap, ValueGrid } from '../value-grid.js';
import { asCellError, CellError, fail, type Value } from '../value.js';
import { add, divide, DIVISION_BY_ZERO, multiply } from './operations.js';
import { recordDateText, recordProduct, recordQuotient, recordSum } from './temporal.js';

export type BinaryOperator = (left: Operand, right: Operand, context: Context) => Operand;

type ValueOperator = (left: Value, right: Value, context: Context) => Value;

/** Returns an operator's result as a `Mask`, a lazy array, if it can be one. */
type ToMask = (left: Operand, right: Operand, context: Context) => ValueGrid | undefined;

/** Extends an operator on single values to arrays. A thrown `CellError` becomes the result. */
function lifted(apply: ValueOperator, toMask?: ToMask): BinaryOperator {
  const onValues: ValueOperator = (left, right, context) => {
    try {
      return normalizeResult(apply(left, right, context));
    } catch (thrown) {
      return asCellError(thrown);
    }
  };
  const onArrays: BinaryOperator = (left, right, context) => {
    const asMask = (): Operand | undefined => toMask?.(left, right, context);
    let result: Operand | undefined;
    if (left instanceof Mask && right instanceof Mask) {
      result = asMask() ?? combineSparse(left, right, (first, second) => onValues(first, second, context));
    } else if (left instanceof Mask && !(right instanceof ValueGrid)) {
      const map = (value: Value): Value => onValues(value, right, context);
      result = mapMask(left, map) ?? asMask() ?? mapSparse(left, map);
    } else if (right instanceof Mask && !(left instanceof ValueGrid)) {
      const map = (value: Value): Value => onValues(left, value, context);
      result = mapMask(right, map) ?? asMask() ?? mapSparse(right, map);
    } else {
      result = asMask();
    }
    return (
      result ?? broadcast([left, right], (values) => normalizeResult(apply(values[0], values[1], context)))
    );
  };
  return (left, right, context) =>
    left instanceof ValueGrid || right instanceof ValueGrid
      ? onArrays(unwrap(left), unwrap(right), context)
      : onValues(left, right, context);
}

function onNumbers(
  apply: (left: number, right: number, context: Context) => number | CellError,
  toMask?: ToMask,
): BinaryOperator {
  // An error is returned, not thrown: a column of them is common, and throwing is slow.
  const general = lifted((left, right, context) => {
    if (left instanceof CellError) return left;
    const number = toNumber(left);
    if (right instanceof CellError) return right;
    const other = toNumber(right);
    if (context.dates) {
      recordDateText(context.dates, left, number);
      recordDateText(context.dates, right, other);
    }
    return apply(number, other, context);
  }, toMask);
  return (left, right, context) =>
    typeof left === 'number' && typeof right === 'number'
      ? normalizeResult(apply(left, right, context))
      : general(left, right, context);
}

function comparison(holds: (order: number) => boolean): BinaryOperator {
  const test = comparing(holds);
  const general = lifted(
    (left, right) =>
      left instanceof CellError ? left : right instanceof CellError ? right : test(left, right),
    (left, right) => {
      if (left instanceof ValueGrid)
        return right instanceof ValueGrid ? undefined : maskOfComparison(left, right, holds);
      return right instanceof ValueGrid ? maskOfComparison(right, left, (order) => holds(-order)) : undefined;
    },
  );
  return (left, right, context) =>
    typeof left === 'number' && typeof right === 'number'
      ? holds(compareNumbers(left, right))
      : general(left, right, context);
}

function sum(left: number, right: number, { arithmetic, dates }: Context): number {
  const result = add(left, right, arithmetic);
  if (dates) recordSum(dates, result, left, right, false);
  return result;
}

function difference(left: number, right: number, { arithmetic, dates }: Context): number {
  const result = add(left, -right, arithmetic);
  if (dates) recordSum(dates, result, left, right, true);
  return result;
}

function product(left: number, right: number, { arithmetic, dates }: Context): number {
  const result = multiply(left, right, arithmetic);
  if (dates) recordProduct(dates, result, left, right);
  return result;
}

function quotient(left: number, right: number, { arithmetic, dates }: Context): number | CellError {
  if (right === 0) return DIVISION_BY_ZERO;
  const result = divide(left, right, arithmetic);
  if (dates) recordQuotient(dates, result, left, right);
  return result;
}

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent === 0) fail('#NUM!', 'Zero to the power of zero has no value.');
  if (base === 0 && exponent < 0) throw DIVISION_BY_ZERO;
  // `**` is inexact for some powers of ten; parsing is not.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return +`1e${exponent}`;
  // Excel takes odd roots of negative numbers.
  return base < 0 && Math.abs((1 / exponent) % 2) === 1 ? -((-base) ** exponent) : base ** exponent;
}

const negation = onNumbers((number) => -number);

export function negate(operand: Operand, context: Context): Operand {
  return negation(operand, 0, context);
}

export const BINARY_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  '+': onNumbers(sum),
  '-': onNumbers(difference),
  '*': onNumbers(product, (left, right, { arithmetic }) => maskOfProduct(left, right, arithmetic)),
  '/': onNumbers(quotient, (left, right, { arithmetic }) => maskOfQuotient(left, right, arithmetic)),
  '^': lifted((left, right) => power(toNumber(left), toNumber(right))),
  '&': lifted((left, right) => toText(left) + toText(right)),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '>': comparison((order) => order > 0),
  '<=': comparison((order) => order <= 0),
  '>=': comparison((order) => order >= 0),
};
