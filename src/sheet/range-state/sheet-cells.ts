import type { Area, Position } from '../../formula/area.js';
import { Grid, type Operand } from '../../formula/grid.js';
import type { Outline } from '../../formula/outline.js';
import type { Visitor } from '../../formula/sheet-reader.js';
import type { Value } from '../../formula/value.js';
import type { Entry } from '../entries/entry.js';
import type { Layout } from './sheet-layout.js';

/** What it takes to work out how a sheet's cells look. A `Model` is one. */
export interface SheetCells {
  readonly id: number;
  readonly layout: Layout;
  readonly store: { chunksIn(area: Area): object[] };
  readonly book: {
    readonly revision: number;
    /** Is another object after each change, also one that only calculated anew. */
    readonly lastEdits: object | undefined;
    readonly outline: Outline;
    readonly calculator: {
      evaluateAsReference(sheet: number, formula: string, origin: Position, at: Position): Operand;
    };
  };
  value(row: number, column: number): Value;
  entry(row: number, column: number): Entry;
  each(area: Area, visit: Visitor): void;
}

/** What a formula that was written for `origin` gives in a cell. Of an array, that is its first value. */
export function evaluateAt(sheet: SheetCells, formula: string, origin: Position, at: Position): Value {
  const result = sheet.book.calculator.evaluateAsReference(sheet.id, formula, origin, at);
  return result instanceof Grid ? result.at(0, 0) : result;
}
