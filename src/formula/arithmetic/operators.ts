import { broadcast } from '../evaluation/broadcast.js';
import { toNumber, toText } from '../coerce.js';
import { compareNumbers, compareValues } from '../compare.js';
import type { Context } from '../context.js';
import { Grid, type Operand } from '../grid.js';
import { checkResult } from '../result.js';
import { caught, CellError, fail, type Value } from '../value.js';

export type BinaryOperator = (left: Operand, right: Operand, context: Context) => Operand;

type ValueOperator = (left: Value, right: Value, context: Context) => Value;

/** Extends an operator on single values to arrays, and turns what it throws into its result. */
function lifted(apply: ValueOperator): BinaryOperator {
  return (left, right, context) => {
    if (left instanceof Grid || right instanceof Grid) {
      return broadcast([left, right], (values) => checkResult(apply(values[0], values[1], context)));
    }
    try {
      return checkResult(apply(left, right, context));
    } catch (thrown) {
      return caught(thrown);
    }
  };
}

function arithmetic(
  apply: (left: number, right: number, context: Context) => number | CellError,
): BinaryOperator {
  // An error is returned, not thrown: a column of them is common, and throwing is slow.
  const general = lifted((left, right, context) => {
    if (left instanceof CellError) return left;
    const number = toNumber(left);
    return right instanceof CellError ? right : apply(number, toNumber(right), context);
  });
  return (left, right, context) =>
    typeof left === 'number' && typeof right === 'number'
      ? checkResult(apply(left, right, context))
      : general(left, right, context);
}

function comparison(holds: (order: number) => boolean): BinaryOperator {
  const general = lifted((left, right) =>
    left instanceof CellError ? left : right instanceof CellError ? right : holds(compareValues(left, right)),
  );
  return (left, right, context) =>
    typeof left === 'number' && typeof right === 'number'
      ? holds(compareNumbers(left, right))
      : general(left, right, context);
}

/** A date moved by some days is a date, and a time of day stays one while it is within the day. */
function moveDate(context: Context, from: number, by: number, result: number): void {
  const dates = context.dates!;
  if (dates.has(from) && (from >= 1 || result < 1) && (by < 1 || !dates.has(by))) context.markDate(result);
}

function add(left: number, right: number, context: Context): number {
  const sum = left + right;
  if (context.dates) {
    moveDate(context, left, right, sum);
    moveDate(context, right, left, sum);
  }
  return sum;
}

function subtract(left: number, right: number, context: Context): number {
  if (context.dates) moveDate(context, left, right, left - right);
  return left - right;
}

const DIVISION_BY_ZERO = new CellError('#DIV/0!', 'The formula divides by zero or by an empty cell.');

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent === 0) fail('#NUM!', 'Zero to the power of zero has no value.');
  if (base === 0 && exponent < 0) throw DIVISION_BY_ZERO;
  // `**` is inexact for some powers of ten; reading the decimal is not.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return +`1e${exponent}`;
  // Excel takes odd roots of negative numbers.
  return base < 0 && Math.abs((1 / exponent) % 2) === 1 ? -((-base) ** exponent) : base ** exponent;
}

export const BINARY_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  '+': arithmetic(add),
  '-': arithmetic(subtract),
  '*': arithmetic((left, right) => left * right),
  '/': arithmetic((left, right) => (right === 0 ? DIVISION_BY_ZERO : left / right)),
  '^': lifted((left, right) => power(toNumber(left), toNumber(right))),
  '&': lifted((left, right) => toText(left) + toText(right)),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '>': comparison((order) => order > 0),
  '<=': comparison((order) => order <= 0),
  '>=': comparison((order) => order >= 0),
};
