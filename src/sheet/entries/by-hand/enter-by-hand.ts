import { shiftPoint } from '../../../format/decimal.js';
import { areaOf } from '../../../formula/area.js';
import { readBoolean } from '../../../formula/coerce.js';
import { FULL_WIDTH } from '../../../formula/reading/plain-characters.js';
import { readNumber } from '../../../formula/reading/read-number.js';
import { inspectFormula } from '../../../formula/syntax/formula.js';
import { type Token, tokenize } from '../../../formula/syntax/tokenize.js';
import { sameName } from '../../../formula/workbook-structure.js';
import { isPercentFormat, timeShapeOf } from '../../display/format-traits.js';
import { widenColumns } from '../../display/widen-columns.js';
import type { SheetModel } from '../../sheet-model.js';
import { isTyped, timeKindOf } from '../entry.js';
import { settleFormula } from '../formulas/settle-formula.js';
import type { Note } from '../notes.js';
import { isFormulaText, numberInput, TEXT_FORMAT } from '../read-input.js';
import { inheritedFormat } from './inherited-format.js';
import { noteOnValue } from './note-on-value.js';

/** Digits and their marks, with no unit. */
const BARE_NUMBER = /^[^%\p{Sc}()]*$/u;

/** `+A1*2` and `-SUM(A:A)`, as people type who learnt on Lotus or use the keypad. `-dash` and `+1 555 0100` are text. */
function isSignedFormula(text: string, model: SheetModel): boolean {
  if (!/^[-+]/.test(text)) return false;
  const formula = settleFormula(`=${text}`, model);
  const { error, functions } = inspectFormula(formula);
  if (error || !functions.every((name) => model.declarationOf(name))) return false;
  const tokens = tokenize(formula);
  // Words parse as names, and the spaces between them as intersections: "- A1 is due".
  const isKnown = ({ type, text }: Token): boolean =>
    type !== 'name' ||
    readBoolean(text) !== undefined ||
    model.workbook.structure.names.some(({ name }) => sameName(name, text));
  return tokens.every(isKnown) && tokens.some(({ type }) => type === 'reference' || type === 'function');
}

/** A formula that was typed with an East Asian input method on. What is in quotes stays as it is. */
function withNarrowSyntax(formula: string): string {
  return formula
    .split(/(["＂”“][^"＂”“]*["＂”“])/)
    .map((part, index) =>
      index % 2 ? `"${part.slice(1, -1)}"` : part.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC')),
    )
    .join('');
}

/** Whether a cell is formatted for times, or continues a column of typed ones. */
function isAmongTimes(model: SheetModel, row: number, column: number): boolean {
  const shape = timeShapeOf(model.format(row, column));
  if (shape) return shape.kind !== 'date';
  const above = row > 0 && model.entry(row - 1, column);
  return isTyped(above) && timeKindOf(above) === 'duration';
}

function isBareNumber(text: string, locale: string): boolean {
  return BARE_NUMBER.test(text) && readNumber(text, locale) !== undefined;
}

/** The input that a person means by what they typed in a cell, and what they should be told of it. */
export function readByHand(
  model: SheetModel,
  row: number,
  column: number,
  text: string,
): { input: string; note?: Note } {
  const format = model.format(row, column);
  if (format === TEXT_FORMAT) return { input: text };
  if (text[0] === '＝') text = withNarrowSyntax(text);
  if (isSignedFormula(text, model)) text = `=${text}`;
  if (isFormulaText(text)) {
    const notes: Note[] = [];
    return { input: settleFormula(text, model, notes), note: notes[0] };
  }
  if (isPercentFormat(format) && isBareNumber(text, model.locale)) return { input: `${text.trim()}%` };
  if (isAmongTimes(model, row, column) && isBareNumber(text, model.locale) && /[1-9]/.test(text)) {
    return { input: text, note: (strings) => strings.numberAmongTimes(text) };
  }
  return { input: text, note: noteOnValue(text.trim(), model.locale) };
}

/**
 * Enters what a person typed, as `readByHand` reads it. A formula takes the format of what it refers to, and a column
 * makes room for a date or a formatted number. Call it inside a transaction.
 */
export function enterByHand(model: SheetModel, row: number, column: number, text: string): Note | undefined {
  const { input, note } = readByHand(model, row, column, text);
  model.setInput(row, column, input);
  const cell = areaOf(row, column);
  const format = model.format(row, column) ? undefined : inheritedFormat(model, row, column);
  if (format) model.setFormat(cell, format);
  // A date that a formula gives has its shorter forms.
  if (model.format(row, column) || !isFormulaText(input)) widenColumns(model, cell);
  return note;
}

/** What the editor starts with: a text that gives the same value when it is entered by hand. */
export function inputToEdit(model: SheetModel, row: number, column: number): string {
  const { input, value, format } = model.cell(row, column);
  if (typeof value === 'number' && isPercentFormat(format) && isBareNumber(input, model.locale)) {
    return `${numberInput(shiftPoint(value, 2), model.locale)}%`;
  }
  return format !== TEXT_FORMAT && isSignedFormula(input, model) ? `'${input}` : input;
}
