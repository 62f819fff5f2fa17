import { cached } from '../../format/cache.js';
import type { Area, Position } from '../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../formula/limits.js';
import type { Visitor } from '../../formula/sheet-reader.js';
import { type Operand, ValueGrid } from '../../formula/value-grid.js';
import type { Value } from '../../formula/value.js';
import type { WorkbookStructure } from '../../formula/workbook-structure.js';
import type { Entry } from '../entries/entry.js';
import { rebaseFormula } from './maps/held-formulas.js';
import type { RangeState } from './range-state.js';

/** What it takes to work out how a sheet's cells look. A `Model` is one. */
export interface SheetCells {
  readonly id: number;
  readonly rangeState: RangeState;
  readonly store: { chunksIn(area: Area): object[] };
  readonly workbook: {
    readonly revision: number;
    /** Is another object after each change, also one that only calculated anew. */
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

/** Seen from here no reference wraps round an edge, so one text, compiled once, serves all of a rule's cells. */
const MIDDLE: Position = { row: MAX_ROWS / 2, column: MAX_COLUMNS / 2 };

const seenFromMiddle = cached((formula) => rebaseFormula(formula, { row: 0, column: 0 }, MIDDLE), 2_000);

/** What a formula that was written for `origin` gives in a cell. Of an array, that is its first value. */
export function evaluateAt(sheet: SheetCells, formula: string, origin: Position, at: Position): Value {
  const result = sheet.workbook.calculator.evaluateAsReference(sheet.id, formula, origin, at);
  return result instanceof ValueGrid ? result.at(0, 0) : result;
}

/** What a rule's formula, which is stored as seen from A1, gives in a cell. */
export function ruleOperandAt(sheet: SheetCells, formula: string, at: Position): Operand {
  return sheet.workbook.calculator.evaluateAsReference(sheet.id, seenFromMiddle(formula), MIDDLE, at);
}

/** The same, but of an array its first value. */
export function ruleValueAt(sheet: SheetCells, formula: string, at: Position): Value {
  return evaluateAt(sheet, seenFromMiddle(formula), MIDDLE, at);
}
