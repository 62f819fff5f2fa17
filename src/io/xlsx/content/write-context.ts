import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { serializeText } from '../formulas/serialize-formula.js';
import type { SymbolTable } from '../formulas/symbol-table.js';
import type { PackageWriter } from '../package/package-writer.js';
import type { StyleWriter } from '../styles/style-writer.js';
import type { ExportReport } from '../write/export-report.js';

/** Shared by the writers of one worksheet. */
export interface WriteContext {
  readonly model: SheetModel;
  /** One-based, as in the names of the sheet's parts. */
  readonly sheetNumber: number;
  readonly partPath: string;
  readonly parts: PackageWriter;
  readonly styles: StyleWriter;
  readonly symbols: SymbolTable;
  readonly report: ExportReport;
}

/** Throws if Excel cannot hold the formula. */
export function ruleFormulaText({ symbols, model }: WriteContext, formula: string): string {
  const text = serializeText(formula, { symbols, sheetId: model.id, isRule: true });
  if (text === undefined) throw new RangeError(`Excel cannot hold ${formula}.`);
  return text;
}

export function constantText(value: number | string | boolean): string {
  return typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value}`;
}

/** An operand is a constant, or a formula if it starts with `=`. */
export function operandText(context: WriteContext, operand: number | string | boolean): string {
  if (typeof operand !== 'string') return `${operand}`.toUpperCase();
  return ruleFormulaText(context, operand[0] === '=' ? operand : `=${quoteText(operand)}`);
}
