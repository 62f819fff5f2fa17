import { shiftPoint } from '../../../format/decimal.js';
import { areaOf } from '../../../formula/area.js';
import { readBoolean } from '../../../formula/coerce.js';
import { FULL_WIDTH } from '../../../formula/reading/normalize-characters.js';
import { readNumber } from '../../../formula/reading/read-number.js';
import { inspectFormula } from '../../../formula/syntax/formula.js';
import { type Token, tokenize } from '../../../formula/syntax/tokenize.js';
import { sameName } from '../../../formula/workbook-structure.js';
import { isPercentFormat, timeTraitsOf } from '../../display/format-traits.js';
import { widenColumns } from '../../display/widen-columns.js';
import type { SheetModel } from '../../sheet-model.js';
import { isVerbatim, temporalOf } from '../entry.js';
import { normalizeFormula } from '../formulas/normalize-formula.js';
import type { InputWarning } from '../input-warning.js';
import { isFormulaText, numberInput, TEXT_FORMAT } from '../read-input.js';
import { inheritedFormat } from './inherited-format.js';
import { valueWarning } from './value-warning.js';

const NO_UNIT = /^[^%\p{Sc}()]*$/u;

/** Matches `+A1*2` and `-SUM(A:A)`, as Lotus and keypad users type them, but not `-dash` or `+1 555 0100`. */
function isSignedFormula(text: string, model: SheetModel): boolean {
  if (!/^[-+]/.test(text)) return false;
  const formula = normalizeFormula(`=${text}`, model);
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

/** Converts the full-width characters of an East Asian input method to ASCII, except in quoted text. */
function toHalfWidth(formula: string): string {
  return formula
    .split(/(["＂”“][^"＂”“]*["＂”“])/)
    .map((part, index) =>
      index % 2 ? `"${part.slice(1, -1)}"` : part.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC')),
    )
    .join('');
}

/** Whether a cell has a time format, or lies below a typed time. */
function isAmongTimes(model: SheetModel, row: number, column: number): boolean {
  const time = timeTraitsOf(model.format(row, column));
  if (time) return time.kind !== 'date';
  const above = row > 0 && model.entry(row - 1, column);
  return isVerbatim(above) && temporalOf(above) === 'duration';
}

function isBareNumber(text: string, locale: string): boolean {
  return NO_UNIT.test(text) && readNumber(text, locale) !== undefined;
}

/** Infers the input that a user means, with a warning if the text is ambiguous. */
export function readUserInput(
  model: SheetModel,
  row: number,
  column: number,
  text: string,
): { input: string; warning?: InputWarning } {
  const format = model.format(row, column);
  if (format === TEXT_FORMAT) return { input: text };
  if (text[0] === '＝') text = toHalfWidth(text);
  if (isSignedFormula(text, model)) text = `=${text}`;
  if (isFormulaText(text)) {
    const warnings: InputWarning[] = [];
    return { input: normalizeFormula(text, model, warnings), warning: warnings[0] };
  }
  if (isPercentFormat(format) && isBareNumber(text, model.locale)) return { input: `${text.trim()}%` };
  if (isAmongTimes(model, row, column) && isBareNumber(text, model.locale) && /[1-9]/.test(text)) {
    return { input: text, warning: (strings) => strings.numberAmongTimes(text) };
  }
  return { input: text, warning: valueWarning(text.trim(), model.locale) };
}

/** Enters a user's text with Excel's conveniences: an inherited format and a wider column. Needs a transaction. */
export function enterUserInput(
  model: SheetModel,
  row: number,
  column: number,
  text: string,
): InputWarning | undefined {
  const { input, warning } = readUserInput(model, row, column, text);
  model.setInput(row, column, input);
  const cell = areaOf(row, column);
  const format = model.format(row, column) ? undefined : inheritedFormat(model, row, column);
  if (format) model.setFormat(cell, format);
  // An unformatted date from a formula can be shown in a shorter form.
  if (model.format(row, column) || !isFormulaText(input)) widenColumns(model, cell);
  return warning;
}

/** The editor's initial text, which `enterUserInput` reads back as the same value. */
export function inputToEdit(model: SheetModel, row: number, column: number): string {
  const { input, value, format } = model.cell(row, column);
  if (typeof value === 'number' && isPercentFormat(format) && isBareNumber(input, model.locale)) {
    return `${numberInput(shiftPoint(value, 2), model.locale)}%`;
  }
  return format !== TEXT_FORMAT && isSignedFormula(input, model) ? `'${input}` : input;
}
