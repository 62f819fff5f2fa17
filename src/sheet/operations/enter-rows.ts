import { LAST_COLUMN, LAST_ROW, type Position } from '../../formula/area.js';
import { MAX_FILLED_CELLS, MAX_FORMULA_LENGTH } from '../../formula/limits.js';
import { checkInput, refuseOffSheet, show } from '../arguments.js';
import { normalizeFormula } from '../entries/formulas/normalize-formula.js';
import { TEXT_FORMAT } from '../entries/read-input.js';
import type { SheetModel } from '../sheet-model.js';
import { type Chunk, CHUNK_SIZE, NUMBER, OFFSET_MASK } from '../storage/chunk.js';
import { refuseFilledCells } from '../storage/store.js';
import type { Input } from '../types.js';

type Rows = readonly (readonly Input[])[];

/** Throws before anything is written, so that a bad call fails fast and leaves a batch unchanged. */
export function checkRows(model: SheetModel, { row: top, column: left }: Position, rows: Rows): void {
  const refuseRows = (value: unknown): never => {
    throw new TypeError(`setRange takes an array of rows, each an array of inputs, not ${show(value)}.`);
  };
  if (!Array.isArray(rows)) refuseRows(rows);
  if (top + rows.length - 1 > LAST_ROW) refuseOffSheet();
  let total = 0;
  for (let down = 0; down < rows.length; down++) {
    const inputs = rows[down];
    if (!Array.isArray(inputs)) refuseRows(inputs);
    if (left + inputs.length - 1 > LAST_COLUMN) refuseOffSheet();
    total += inputs.length;
  }
  const nearLimit = model.filledCount + total > MAX_FILLED_CELLS;
  // A top-level action is rolled back if it fails later, so it can skip this pass.
  if (!nearLimit && !model.workbook.isInAction) return;
  let filled = model.filledCount;
  rows.forEach((inputs, down) => {
    for (let across = 0; across < inputs.length; across++) {
      const input = inputs[across];
      checkInput(input, top + down, left + across);
      if (!nearLimit || input === null || input === '' || model.isFilled(top + down, left + across)) continue;
      if (++filled > MAX_FILLED_CELLS) refuseFilledCells();
    }
  });
}

/** Input rows that lie within one chunk's height. */
interface RowBlock {
  readonly top: number;
  readonly left: number;
  readonly rows: Rows;
}

/** Counts the inputs from index `first` down that repeat the formula above them and go into empty cells. */
function countFilledDown(
  model: SheetModel,
  { top, left, rows }: RowBlock,
  across: number,
  first: number,
): number {
  const column = left + across;
  const formula = model.store.formulaAt(top + first - 1, column);
  if (!formula?.fitsAt(top + rows.length - 1, column)) return 0;
  const { kinds } = model.store.chunkAt(top, column);
  const formats = model.rangeState.get('formats');
  let down = first;
  for (; down < rows.length; down++) {
    const row = top + down;
    const input = rows[down][across];
    if (typeof input !== 'string' || input.length > MAX_FORMULA_LENGTH || kinds[row & OFFSET_MASK]) break;
    if (!formula.matches(input, row, column)) break;
    if (formats.at(row, column) === TEXT_FORMAT || normalizeFormula(input, model) !== input) break;
  }
  return down - first;
}

/** Numbers and filled-down formulas bypass `setInput` if their cells are empty. */
function enterColumn(model: SheetModel, block: RowBlock, across: number): void {
  const { store } = model;
  const { top, rows } = block;
  const column = block.left + across;
  let chunk: Chunk | undefined;
  let added = 0;
  for (let down = 0; down < rows.length; down++) {
    const inputs = rows[down];
    if (across >= inputs.length) continue;
    const input = inputs[across];
    const row = top + down;
    const offset = row & OFFSET_MASK;
    if (Number.isFinite(input) && !(chunk ??= store.writableAt(top, column)).kinds[offset]) {
      chunk.numbers[offset] = (input as number) + 0;
      chunk.kinds[offset] = NUMBER;
      added++;
      continue;
    }
    const count =
      typeof input === 'string' && input[0] === '=' ? countFilledDown(model, block, across, down) : 0;
    if (count) store.fillDown(column, row, row + count - 1);
    else model.setInput(row, column, input);
    down += Math.max(count - 1, 0);
  }
  if (chunk) store.adjustFilled(chunk, added);
}

/** Copies a column into `numbers`. Returns false at the first input that is not a finite number. */
function readNumbers(rows: Rows, across: number, numbers: Float64Array): boolean {
  for (let down = 0; down < rows.length; down++) {
    const input = rows[down][across];
    // `Number.isFinite` would box each number until V8 has fully optimized the loop.
    if (typeof input !== 'number' || !(input > -Infinity && input < Infinity)) return false;
    // Adding zero turns -0 into 0.
    numbers[down] = input + 0;
  }
  return true;
}

function widthOf(rows: Rows): number {
  let width = 0;
  for (let down = 0; down < rows.length; down++) width = Math.max(width, rows[down].length);
  return width;
}

const NUMBERS = new Float64Array(CHUNK_SIZE);

function enterBlock(model: SheetModel, block: RowBlock): void {
  const { top, left, rows } = block;
  for (let across = 0, width = widthOf(rows); across < width; across++) {
    const isAllNumbers = rows.length === CHUNK_SIZE && readNumbers(rows, across, NUMBERS);
    if (isAllNumbers) model.store.writeNumbers(top, left + across, NUMBERS);
    else enterColumn(model, block, across);
  }
}

/** Enters rows that have passed `checkRows`, as if they were typed. */
export function enterRows(model: SheetModel, { row: top, column: left }: Position, rows: Rows): void {
  for (let row = top, end; row < top + rows.length; row = end) {
    end = (row | OFFSET_MASK) + 1;
    enterBlock(model, { top: row, left, rows: rows.slice(row - top, end - top) });
  }
}
