import { clamp } from '../../../formula/clamp.js';
import { MAX_COLUMN_WIDTH } from '../../../sheet/arguments.js';
import { lookAt } from '../../../sheet/range-state/look/look-at.js';
import { mergeDecorations } from '../decoration.js';
import { CELL_CHROME } from '../text/metrics.js';
import type { CellPlan } from './cell-plan.js';
import type { CellRect } from './cell-rect.js';
import { overflowText } from './overflow-text.js';
import type { PaintPass } from './paint-pass.js';
import { type TextBox, textBoxOf, typesetLine, typesetLines } from './text-box.js';
import { MIN_AUTHORED_SCALE, typesetNumber, typesetPlainNumber } from './typeset-number.js';

/** In characters. No screen shows more of a line. */
const MEASURED_LENGTH = 600;

/** A cell's width in characters; undefined if its column's stored width applies. */
function charactersOf(pass: PaintPass, { column, merge, width }: CellRect): number | undefined {
  if (!merge || merge.left === merge.right) return pass.draggedWidth(column);
  return clamp(Math.floor((width - CELL_CHROME) / pass.metrics.font.characterWidth), 1, MAX_COLUMN_WIDTH);
}

function typesetText(pass: PaintPass, plan: CellPlan, box: TextBox, text: string): void {
  const hasLines = box.wraps || text.includes('\n');
  if (hasLines) typesetLines(pass, plan, box, text);
  else typesetLine(pass, plan, box, '', box.minSize);
  if (box.wraps) return;
  const measured = text.slice(0, MEASURED_LENGTH);
  const isCut = overflowText(pass, plan, measured, box);
  if (isCut && !hasLines && pass.metrics.hasOwnFont)
    typesetLine(pass, plan, box, measured, box.font.size * MIN_AUTHORED_SCALE);
}

function typesetPlain(pass: PaintPass, plan: CellPlan, text: string): void {
  const { value } = plan.cell;
  if (typeof value === 'number') return typesetPlainNumber(pass, plan, text);
  if (typeof value !== 'string') return;
  if (text.includes('\n')) plan.classes += ' lines';
  overflowText(pass, plan, text.slice(0, MEASURED_LENGTH));
}

function typeset(pass: PaintPass, plan: CellPlan, text: string): void {
  const { value } = plan.cell;
  const box = textBoxOf(pass, plan);
  if (!box) typesetPlain(pass, plan, text);
  else if (typeof value === 'string' || plan.decoration?.text !== undefined)
    typesetText(pass, plan, box, text);
  else if (typeof value === 'number') typesetNumber(pass, plan, box);
  else typesetLine(pass, plan, box, text, box.minSize);
}

/** Works out what a cell shows, and typesets its text so that no digit is cut off. */
export function planCell(pass: PaintPass, rect: CellRect): CellPlan {
  const { model, widget } = pass;
  const { row, column } = rect;
  const look = lookAt(model, row, column);
  const cell = model.cell(row, column, charactersOf(pass, rect), look.format);
  const decoration = widget.contributions.join(mergeDecorations, 'decorateCell', cell);
  const plan: CellPlan = { rect, look, decoration, cell, classes: '' };
  const text = decoration?.text ?? cell.display;
  if (look.hidesValue) plan.isReduced = true;
  else if (text) typeset(pass, plan, text);
  return plan;
}
