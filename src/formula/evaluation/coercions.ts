// How an operand becomes the argument for each type of parameter.
import { toBoolean, toNumber, toText } from '../coerce.js';
import type { Parameter, ParameterType } from '../declaration.js';
import { Lambda } from '../lambda.js';
import { Union } from '../union.js';
import { Matrix, type Operand, Reference, toGrid, type ValueGrid } from '../value-grid.js';
import { CellError, fail, type Value } from '../value.js';

export type Coercion = (operand: unknown) => unknown;

function notError<T extends Operand>(operand: T): T {
  if (operand instanceof CellError) throw operand;
  return operand;
}

const unchanged = (operand: unknown): unknown => operand;

function toWholeGrid(operand: Operand): ValueGrid {
  return toGrid(notError(operand));
}

function toList(operand: Operand): ValueGrid {
  if (!(operand instanceof Union)) return toWholeGrid(operand);
  const values: Value[] = [];
  for (const part of operand.parts) part.each((value) => void values.push(value));
  return values.length ? new Matrix(values.length, 1, values) : toGrid(null);
}

function toReference(operand: Operand): Operand {
  return notError(operand) instanceof Reference
    ? operand
    : fail('#VALUE!', 'A range of cells is needed, not a value.');
}

export function toLambda(operand: Operand): Lambda {
  if (operand instanceof Lambda) return operand;
  notError(operand);
  fail('#VALUE!', "A LAMBDA or a function's name is needed, not a value.");
}

type Coercions = Partial<Record<ParameterType, (operand: never) => unknown>>;

const SINGLE_VALUES: Coercions = {
  number: toNumber,
  integer: (value: Value) => Math.trunc(toNumber(value)),
  text: toText,
  boolean: toBoolean,
  value: notError,
  any: unchanged,
};

const WHOLE_OPERANDS: Coercions = {
  grid: toWholeGrid,
  place: toWholeGrid,
  whole: (operand: Operand) => (operand instanceof Union ? operand : notError(operand)),
  list: toList,
  reference: toReference,
  function: toLambda,
};

export function takesSingleValue(parameter: Parameter): boolean {
  return parameter.type in SINGLE_VALUES;
}

export function coercionFor({ type, emptyIsAbsent }: Parameter): Coercion {
  const coerce = (SINGLE_VALUES[type] ?? WHOLE_OPERANDS[type] ?? unchanged) as Coercion;
  return emptyIsAbsent ? (operand) => (operand === undefined ? operand : coerce(operand)) : coerce;
}
