import { stringifyAddress } from '../../address.js';
import { areaOf, boundingBox, contains, intersect } from '../../area.js';
import type { BinaryOperator } from '../../arithmetic/operators.js';
import type { Context } from '../../context.js';
import { Union } from '../../union.js';
import { type Operand, Reference, ValueGrid } from '../../value-grid.js';
import { CellError } from '../../value.js';

const DIFFERENT_SHEETS = new CellError('#VALUE!', 'The ranges must be on one sheet.');
const NO_INTERSECTION = new CellError(
  '#NULL!',
  'The ranges on either side of the space share no cell. Is a comma missing?',
);

function notReference(operand: Operand): CellError {
  return operand instanceof CellError
    ? operand
    : new CellError('#VALUE!', 'A reference is needed here, not a value.');
}

function partsOf(operand: Operand): readonly Reference[] | undefined {
  if (operand instanceof Reference) return [operand];
  return operand instanceof Union && !operand.spansSheets ? operand.parts : undefined;
}

/** `apply` gets the ranges of each side, all on one sheet. */
function onReferences(
  apply: (left: readonly Reference[], right: readonly Reference[]) => Operand,
): BinaryOperator {
  return (leftOperand, rightOperand) => {
    const left = partsOf(leftOperand);
    const right = partsOf(rightOperand);
    if (!left || !right) return notReference(left ? rightOperand : leftOperand);
    return left[0].sheet === right[0].sheet ? apply(left, right) : DIFFERENT_SHEETS;
  };
}

export const REFERENCE_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  ':': onReferences((left, right) =>
    Reference.dynamic(left[0].sheet, right.reduce(boundingBox, left.reduce(boundingBox, left[0]))),
  ),
  ',': onReferences((left, right) => new Union([...left, ...right], false)),
  ' ': onReferences((left, right) => {
    const parts = left
      .flatMap((first) => right.flatMap((second) => intersect(first, second) ?? []))
      .map((area) => new Reference(left[0].sheet, area));
    return parts.length > 1 ? new Union(parts, false) : (parts[0] ?? NO_INTERSECTION);
  }),
};

/** `A1#`: the whole array that starts in a cell. */
export function spilledRange(operand: Operand): Operand {
  if (!(operand instanceof Reference)) return notReference(operand);
  const { sheet, top, left } = operand;
  const area = sheet.spillOf(top, left);
  return area
    ? new Reference(sheet, area)
    : new CellError('#REF!', `No array starts in ${stringifyAddress(top, left)}.`);
}

/** `@`: the cell of a range in the formula's row or column, or the first element of an array. */
export function implicitIntersection(operand: Operand, context: Context): Operand {
  if (!(operand instanceof Reference)) return operand instanceof ValueGrid ? operand.at(0, 0) : operand;
  const row = operand.rows === 1 ? operand.top : context.row;
  const column = operand.columns === 1 ? operand.left : context.column;
  return contains(operand, row, column)
    ? new Reference(operand.sheet, areaOf(row, column))
    : new CellError('#VALUE!', 'The range after @ has no cell in line with this one.');
}
