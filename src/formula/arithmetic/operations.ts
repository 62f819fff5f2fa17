// Basic operations in binary or decimal arithmetic. Callers rule out a divisor of 0.
import { CellError } from '../value.js';
import type { Arithmetic } from '../workbook-structure.js';
import {
  type BigDecimal,
  bigProduct,
  bigProductOf,
  bigQuotient,
  bigRemainder,
  bigSum,
  toBigDecimal,
  toDouble,
} from './big-decimal.js';
import { isExact, LONG, MAX_PLACES, placesOf, POWERS_OF_TEN, UNITS_LIMIT, unitsOf } from './scaled.js';
import { addAndSnap } from './snap-to-zero.js';

export const DIVISION_BY_ZERO: CellError = new CellError(
  '#DIV/0!',
  'The formula divides by zero or by an empty cell.',
);

type Operation = (left: number, right: number) => number;

interface Strategies {
  /** The fallback for an operand of over 15 significant digits. */
  binary: Operation;
  /** In fixed point (see scaled.ts). Returns NaN where a double would be inexact, and `big` takes over. */
  scaled(left: number, leftPlaces: number, right: number, rightPlaces: number): number;
  big(left: BigDecimal, right: BigDecimal): number;
}

/** Builds an operation that is exact on the decimals that its operands print as, and rounds once. */
function decimalOperation({ binary, scaled, big }: Strategies): Operation {
  return (left, right) => {
    const leftPlaces = placesOf(left);
    const rightPlaces = leftPlaces === LONG ? LONG : placesOf(right);
    if (rightPlaces === LONG) return binary(left, right);
    if (leftPlaces >= 0 && rightPlaces >= 0) {
      const result = scaled(unitsOf(left, leftPlaces), leftPlaces, unitsOf(right, rightPlaces), rightPlaces);
      if (!Number.isNaN(result)) return result;
    }
    const bigLeft = toBigDecimal(left);
    const bigRight = toBigDecimal(right);
    return bigLeft && bigRight ? big(bigLeft, bigRight) : binary(left, right);
  };
}

/** Scales both operands to the same decimal places. `scale` is ten to the power of those places. */
function aligned(apply: (left: number, right: number, scale: number) => number): Strategies['scaled'] {
  return (left, leftPlaces, right, rightPlaces) => {
    const places = Math.max(leftPlaces, rightPlaces);
    left *= POWERS_OF_TEN[places - leftPlaces];
    right *= POWERS_OF_TEN[places - rightPlaces];
    return isExact(Math.abs(left) + Math.abs(right)) ? apply(left, right, POWERS_OF_TEN[places]) : NaN;
  };
}

function binaryRemainder(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  return rest && rest < 0 !== divisor < 0 ? rest + divisor : rest;
}

const anyDecimalSum = decimalOperation({
  binary: addAndSnap,
  scaled: aligned((left, right, scale) => (left + right) / scale),
  big: (left, right) => toDouble(bigSum(left, right)),
});

/** Amounts of money nearly always fit one of a few scales, which saves finding each operand's decimal places. */
function decimalSum(left: number, right: number): number {
  const size = Math.max(Math.abs(left), Math.abs(right));
  const scale = size < UNITS_LIMIT / 1e7 ? 1e7 : size < UNITS_LIMIT / 1e5 ? 1e5 : 1e2;
  const leftUnits = Math.round(left * scale);
  const rightUnits = Math.round(right * scale);
  const fits = size * scale < UNITS_LIMIT && leftUnits / scale === left && rightUnits / scale === right;
  return fits ? (leftUnits + rightUnits) / scale : anyDecimalSum(left, right);
}

const decimalProduct = decimalOperation({
  binary: (left, right) => left * right,
  scaled(left, leftPlaces, right, rightPlaces) {
    const places = leftPlaces + rightPlaces;
    return places <= MAX_PLACES && isExact(left * right) ? (left * right) / POWERS_OF_TEN[places] : NaN;
  },
  big: (left, right) => toDouble(bigProduct(left, right)),
});

const decimalQuotient = decimalOperation({
  binary: (left, right) => left / right,
  scaled: aligned((left, right) => left / right),
  big: bigQuotient,
});

const decimalRemainder = decimalOperation({
  binary: binaryRemainder,
  scaled: aligned((left, right, scale) => binaryRemainder(left, right) / scale),
  big: (left, right) => toDouble(bigRemainder(left, right)),
});

export function add(left: number, right: number, arithmetic: Arithmetic): number {
  return arithmetic === 'decimal' ? decimalSum(left, right) : addAndSnap(left, right);
}

export function multiply(left: number, right: number, arithmetic: Arithmetic): number {
  return arithmetic === 'decimal' ? decimalProduct(left, right) : left * right;
}

export function divide(dividend: number, divisor: number, arithmetic: Arithmetic): number {
  return arithmetic === 'decimal' ? decimalQuotient(dividend, divisor) : dividend / divisor;
}

/** The result has the sign of the divisor. */
export function remainder(dividend: number, divisor: number, arithmetic: Arithmetic): number {
  return (arithmetic === 'decimal' ? decimalRemainder : binaryRemainder)(dividend, divisor);
}

/** Decimal arithmetic rounds the product once, at the end. */
export function multiplyAll(factors: readonly number[], arithmetic: Arithmetic): number {
  const exact = arithmetic === 'decimal' && bigProductOf(factors);
  return exact ? toDouble(exact) : factors.reduce((product, factor) => product * factor, 1);
}
