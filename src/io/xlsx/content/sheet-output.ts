import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Scope } from '../formulas/scope.js';
import { spellText } from '../formulas/spell-formula.js';
import type { PackageWriter } from '../package/package-writer.js';
import type { StyleWriter } from '../styles/style-writer.js';
import type { Losses } from '../write/losses.js';

/** What the writers of a worksheet's kinds of content work with. */
export interface SheetOutput {
  readonly model: SheetModel;
  /** Counted from 1, to name the sheet's parts by. */
  readonly number: number;
  /** That of the worksheet's own part. */
  readonly path: string;
  readonly parts: PackageWriter;
  readonly styles: StyleWriter;
  readonly scope: Scope;
  readonly losses: Losses;
}

/** A rule's formula as a file spells it. Throws if Excel cannot hold it. */
export function spellRuleFormula({ scope, model }: SheetOutput, formula: string): string {
  const spelt = spellText(formula, { scope, home: model.id, isRule: true });
  if (spelt === undefined) throw new RangeError(`Excel cannot hold ${formula}.`);
  return spelt;
}

export function spellConstant(value: number | string | boolean): string {
  return typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value}`;
}

/** A rule's constant, or its formula if it starts with `=`. */
export function spellOperand(output: SheetOutput, operand: number | string | boolean): string {
  if (typeof operand !== 'string') return `${operand}`.toUpperCase();
  return spellRuleFormula(output, operand[0] === '=' ? operand : `=${quoteText(operand)}`);
}
