import { stringifyAddress } from '../address.js';
import { areaOf, contains, enclose, intersect } from '../area.js';
import type { Context } from '../context.js';
import { Grid, type Operand, Reference } from '../grid.js';
import type { BinaryOperator } from '../arithmetic/operators.js';
import { CellError } from '../value.js';

function notReference(operand: Operand): CellError {
  return operand instanceof CellError
    ? operand
    : new CellError('#VALUE!', 'A reference is needed here, not a value.');
}

function onReferences(
  apply: (left: Reference, right: Reference, context: Context) => Operand,
): BinaryOperator {
  return (left, right, context) => {
    if (!(left instanceof Reference)) return notReference(left);
    return right instanceof Reference ? apply(left, right, context) : notReference(right);
  };
}

export const REFERENCE_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  ':': onReferences((left, right, context) => Reference.watched(context, enclose(left, right))),
  ' ': onReferences((left, right, context) => {
    const area = intersect(left, right);
    return area
      ? new Reference(context, area)
      : new CellError('#NULL!', 'The ranges on either side of the space share no cell. Is a comma missing?');
  }),
};

/** `A1#`: the whole array that starts in a cell. */
export function spilledRange(operand: Operand, context: Context): Operand {
  if (!(operand instanceof Reference)) return notReference(operand);
  const area = context.spillOf(operand.top, operand.left);
  return area
    ? new Reference(context, area)
    : new CellError('#REF!', `No array starts in ${stringifyAddress(operand.top, operand.left)}.`);
}

/** `@`: the cell of a range that is in line with the formula, or the first element of an array. */
export function implicitIntersection(operand: Operand, context: Context): Operand {
  if (!(operand instanceof Reference)) return operand instanceof Grid ? operand.at(0, 0) : operand;
  const row = operand.rows === 1 ? operand.top : context.row;
  const column = operand.columns === 1 ? operand.left : context.column;
  return contains(operand, row, column)
    ? new Reference(context, areaOf(row, column))
    : new CellError('#VALUE!', 'The range after @ has no cell in line with this one.');
}
