import { cached } from '../../format/cache.js';
import type { Area, Position } from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Visitor } from '../../formula/sheet-reader.js';
import { type Operand, ValueGrid } from '../../formula/value-grid.js';
import type { Value } from '../../formula/value.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { Entry } from '../entries/entry.js';
import { rebaseFormula } from './maps/rule-formulas.js';
import type { RangeState } from './range-state.js';

/** The part of a `SheetModel` that looks, links and rules read. */
export interface ReadonlySheet {
  readonly id: number;
  readonly rangeState: RangeState;
  readonly store: { chunksIn(area: Area): object[] };
  readonly workbook: {
    readonly revision: number;
    /** A new object after each change, even a mere recalculation. */
    readonly lastEdits: object | undefined;
    readonly structure: WorkbookStructure;
    readonly calculator: {
      evaluateAsReference(sheet: number, formula: string, origin: Position, at: Position): Operand;
    };
  };
  value(row: number, column: number): Value;
  entry(row: number, column: number): Entry;
  each(area: Area, visit: Visitor): void;
}

/** Relative to this cell no reference wraps round an edge, so one compiled text serves all of a rule's cells. */
const MIDDLE: Position = { row: MAX_ROWS / 2, column: MAX_COLUMNS / 2 };

const rebaseToMiddle = cached((formula) => rebaseFormula(formula, { row: 0, column: 0 }, MIDDLE), 2_000);

/** Evaluates a formula that was written for `origin` in the cell `at`. An array gives its first value. */
export function evaluateAt(sheet: ReadonlySheet, formula: string, origin: Position, at: Position): Value {
  const result = sheet.workbook.calculator.evaluateAsReference(sheet.id, formula, origin, at);
  return result instanceof ValueGrid ? result.at(0, 0) : result;
}

/** Evaluates a rule's formula, which is stored relative to A1, in a cell. */
export function ruleResultAt(sheet: ReadonlySheet, formula: string, at: Position): Operand {
  return sheet.workbook.calculator.evaluateAsReference(sheet.id, rebaseToMiddle(formula), MIDDLE, at);
}

/** Like `ruleResultAt`, but an array gives its first value. */
export function ruleValueAt(sheet: ReadonlySheet, formula: string, at: Position): Value {
  return evaluateAt(sheet, rebaseToMiddle(formula), MIDDLE, at);
}
